//! The likeliest chains against a list of all chains.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::api::testing::{product, seeded, sentence, sources, tagger};
use crate::pack::tagset::Category;
use crate::pipeline::options::Options;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn nbest_lists_the_likeliest_of_all_chains(counts in vec(vec(0..500u32, 5), 5), text in sentence(6), nbest in 1..20usize) {
        let row = |(first, n): (&str, &Vec<u32>)| format!("{first} A={} B={} C={} D={} END={}\n", n[0], n[1], n[2], n[3], n[4]);
        let table: String = ["START", "A", "B", "C", "D"].into_iter().zip(&counts).map(row).collect();
        let tagger = tagger(&sources(&[("priorities", "pairs.txt", &table)]));
        let (pairs, mut worker) = (&tagger.pack.pairs, tagger.worker());
        let mut sentences = worker.tag_with(&text, &Options { nbest, ..Options::default() });
        let sentence = sentences.next_sentence().unwrap();

        let mut choices = Vec::new();
        for word in sentence.words() {
            let mut own: Vec<_> = word.entry().readings.iter().map(|r| (r.category, r.share / pairs.share(r.category))).collect();
            own.dedup_by_key(|choice| choice.0);
            choices.push(own);
        }
        let score = |path: &[(Category, f32)]| {
            let steps = path.iter().chain(&[(Category::END, 1.0)]);
            steps.fold((Category::START, 1.0), |(from, score), &(to, fit)| (to, score * f64::from(pairs.next(from, to) * fit))).1
        };
        let names = |path: &[(Category, f32)]| path.iter().map(|step| tagger.pack.tagset.name(step.0)).collect::<Vec<_>>();
        let mut all: Vec<_> = product(&choices).iter().map(|path| (score(path), names(path))).collect();
        all.sort_by(|a, b| b.0.total_cmp(&a.0));
        let total: f64 = all.iter().map(|chain| chain.0).sum();

        let chains: Vec<_> = sentence.chains().collect();
        prop_assert_eq!(chains.len(), nbest.min(all.len()));
        for (rank, (probability, categories)) in chains.iter().enumerate() {
            // Chains that tie may come in either order, so the chain and its rank are checked apart.
            let own = all.iter().find(|chain| chain.1 == *categories).unwrap();
            prop_assert!((probability * total / own.0 - 1.0).abs() < 1e-4);
            prop_assert!((probability * total / all[rank].0 - 1.0).abs() < 1e-4);
            prop_assert!(chains[..rank].iter().all(|earlier| earlier.1 != *categories));
        }
    }
}
