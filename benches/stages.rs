//! Each stage, on the sentences of the test cases. A row named `to …` includes the stages before it.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use linga::cli::stages;
use linga::{Options, Tagger, Ties, Until, Worker};

fn sample() -> String {
    let cases = std::fs::read_to_string("tests/cases/homographs.jsonl").unwrap();
    let text = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["text"].as_str().unwrap().to_owned();
    cases.lines().map(text).collect::<Vec<_>>().join(" ")
}

fn tag(worker: &mut Worker, text: &str, until: Until, ties: Ties) {
    let mut options = Options::default();
    (options.until, options.ties) = (until, ties);
    let mut sentences = worker.tag_with(text, &options);
    while black_box(sentences.next_sentence()).is_some() {}
}

fn bench(criterion: &mut Criterion) {
    criterion.bench_function("load the pack", |b| b.iter(Tagger::new));
    let (tagger, text) = (Tagger::new(), sample());
    let mut worker = tagger.worker();
    let mut group = criterion.benchmark_group("stages");
    group.throughput(Throughput::Elements(stages::segment(&tagger, &text) as u64));
    group.bench_function("segmentation", |b| b.iter(|| stages::segment(&tagger, &text)));
    group.bench_function("to lookup, cold", |b| {
        b.iter(|| tag(&mut tagger.worker(), &text, Until::Lookup, Ties::Context))
    });
    for (name, until, ties) in [
        ("to lookup", Until::Lookup, Ties::Context),
        ("to constraints", Until::Constraints, Ties::Context),
        ("to order", Until::Priorities, Ties::Order),
        ("to pairs", Until::Priorities, Ties::Pairs),
        ("to context", Until::Priorities, Ties::Context),
    ] {
        group.bench_function(name, |b| b.iter(|| tag(&mut worker, &text, until, ties)));
    }
    group.finish();

    let mut sentences = worker.tag("Os moradores do bairro pediram à câmara novas escolas e um jardim junto ao rio.");
    let (sentence, mut out) = (sentences.next_sentence().unwrap(), Vec::new());
    let mut group = criterion.benchmark_group("writers");
    group.throughput(Throughput::Elements(sentence.words().len() as u64));
    for (name, write) in [("conllu", stages::write_conllu as fn(&_, &mut _)), ("json", stages::write_json)] {
        group.bench_function(name, |b| {
            b.iter(|| {
                out.clear();
                write(&sentence, &mut out);
            });
        });
    }
    group.finish();
}

criterion_group!(benches, bench);
criterion_main!(benches);
