//! The loop against brute force and against a plain statement of what it does.

use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::api::tagger::Tagger;
use crate::api::testing::{CATEGORIES, product, seeded, sentence, sources, tagger};
use crate::api::worker::Worker;
use crate::base::bits::ones;
use crate::lookup::entry::Reading;
use crate::pack::Pack;
use crate::pack::grammar;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::grammar::pattern::{Condition, Node, Removal};
use crate::pack::grammar::rule::{Draft, Tier};
use crate::pack::grammar::syntax::Parser;
use crate::pack::source::File;
use crate::pack::tagset::Category;
use crate::pipeline::options::{Options, Until};
use crate::pipeline::segment::Layout;

/// The values of the only variable that the patterns use.
const BINDINGS: [[(&str, &str); 1]; 2] = [[("g", "Fem")], [("g", "Masc")]];

/// What the loop did to a word.
#[derive(Debug, PartialEq)]
struct Outcome {
    alive: u64,
    /// For each reading that went, the rule and the pass.
    removed: Vec<(String, u32)>,
}

fn run(worker: &mut Worker, text: &str) -> (Vec<Vec<Reading>>, Vec<Outcome>) {
    let options = Options { layout: Layout::Lines, until: Until::Constraints, explain: true, ..Options::default() };
    let mut sentences = worker.tag_with(text, &options);
    let words = sentences.next_sentence().unwrap().words();
    words
        .map(|word| {
            let removed = word.removed().map(|gone| (gone.rule.to_owned(), gone.pass)).collect();
            (word.entry().readings.clone(), Outcome { alive: word.cohort().alive, removed })
        })
        .unzip()
}

/// The words' living readings, between the two edges.
fn slots<'a>(pack: &'a Pack, words: &'a [Vec<Reading>], alive: &[u64]) -> Vec<Vec<Subject<'a>>> {
    let edge = |category| vec![Subject { category, feats: "", form: "", lemma: "", marks: Marks::empty() }];
    let inner =
        words.iter().zip(alive).map(|(word, &alive)| ones(alive).map(|at| word[at].subject(&pack.tagset)).collect());
    [edge(Category::START)].into_iter().chain(inner).chain([edge(Category::END)]).collect()
}

/// Matches patterns by trying every way.
struct Matcher<'a> {
    slots: &'a [Vec<Subject<'a>>],
    binding: &'a [(&'a str, &'a str)],
}

impl Matcher<'_> {
    fn meets(&self, conditions: &[Condition], at: usize) -> bool {
        conditions.iter().all(|condition| {
            let test = condition.test.bind(self.binding);
            let mut results = self.slots[at].iter().map(|subject| test.holds(subject));
            if condition.certain { results.all(|holds| holds) } else { results.any(|holds| holds) }
        })
    }

    /// Where a match of `nodes` that starts at `at` may end.
    fn ends(&self, nodes: &[Node], at: usize) -> BTreeSet<usize> {
        let Some((first, rest)) = nodes.split_first() else { return [at].into() };
        self.ends_of(first, at).into_iter().flat_map(|next| self.ends(rest, next)).collect()
    }

    fn ends_of(&self, node: &Node, at: usize) -> BTreeSet<usize> {
        match node {
            Node::Word(conditions) => {
                (at < self.slots.len() && self.meets(conditions, at)).then_some(at + 1).into_iter().collect()
            }
            Node::Sequence(nodes) => self.ends(nodes, at),
            Node::Either(nodes) => nodes.iter().flat_map(|node| self.ends_of(node, at)).collect(),
            Node::Repeat { node: inner, optional, many } => {
                let mut ends = self.ends_of(inner, at);
                for next in ends.clone().into_iter().filter(|&next| *many && next > at) {
                    ends.extend(self.ends_of(node, next));
                }
                ends.extend(optional.then_some(at));
                ends
            }
        }
    }

    fn applies(&self, removal: &Removal, at: usize) -> bool {
        self.meets(&removal.conditions, at)
            && !self.ends(&removal.right, at + 1).is_empty()
            && (0..=at).any(|start| self.ends(&removal.left, start).contains(&at))
    }
}

/// Sweeps the words from left to right, trying every rule of the running tiers on each.
fn oracle(pack: &Pack, drafts: &[Draft], words: &[Vec<Reading>]) -> Vec<Outcome> {
    let mut alive: Vec<u64> = words.iter().map(|word| (1 << word.len()) - 1).collect();
    let mut removed = vec![Vec::new(); words.len()];
    // With `restarts`, a word's rules are tried from the first again after each removal.
    let mut sweep = |pass: u32, runs: &dyn Fn(Tier, &Removal) -> bool, restarts: bool| {
        let before = alive.clone();
        let all = drafts.iter().flat_map(|draft| draft.removals.iter().map(move |removal| (&draft.rule, removal)));
        let running = all.filter(|(rule, removal)| runs(rule.tier, removal));
        let tries: Vec<_> = running.flat_map(|found| BINDINGS.iter().map(move |binding| (found, binding))).collect();
        for word in 0..words.len() {
            let mut next = 0;
            while let Some(&((rule, removal), binding)) = tries.get(next) {
                next += 1;
                let test = removal.removes.bind(binding);
                let passing = ones(alive[word]).filter(|&at| test.holds(&words[word][at].subject(&pack.tagset)));
                let going = passing.fold(0, |mask, at| mask | 1 << at);
                if going != 0
                    && going != alive[word]
                    && (Matcher { slots: &slots(pack, words, &alive), binding }).applies(removal, word + 1)
                {
                    alive[word] &= !going;
                    removed[word].extend(ones(going).map(|_| (rule.id.clone(), pass)));
                    next = if restarts { 0 } else { next };
                }
            }
        }
        alive != before
    };
    let mut pass = 1;
    for last in Tier::ALL {
        let last = if last == Tier::Learned && pack.grammar.single_pass {
            let is_empty = |nodes: &[Node]| !(Matcher { slots: &[], binding: &BINDINGS[0] }).ends(nodes, 0).is_empty();
            let lone = sweep(pass, &|tier, own| tier == last && is_empty(&own.left) && is_empty(&own.right), true);
            pass += u32::from(sweep(pass, &|tier, _| tier != Tier::Written, false) || lone);
            Tier::User
        } else {
            last
        };
        while sweep(pass, &|tier, _| tier <= last, false) {
            pass += 1;
        }
    }
    alive.into_iter().zip(removed).map(|(alive, removed)| Outcome { alive, removed }).collect()
}

/// For each word, the readings that lie on a path that is `allowed`.
fn on_allowed_paths(pack: &Pack, words: &[Vec<Reading>], allowed: impl Fn(&[Vec<Subject>]) -> bool) -> Vec<u64> {
    let choices: Vec<Vec<u64>> = words.iter().map(|word| (0..word.len()).map(|at| 1 << at).collect()).collect();
    let paths = product(&choices).into_iter().filter(|path| allowed(&slots(pack, words, path)));
    paths.fold(vec![0; words.len()], |masks, path| masks.iter().zip(path).map(|(mask, bit)| mask | bit).collect())
}

fn test() -> impl Strategy<Value = String> {
    let leaves =
        ["A", "B", "C", "D", "Gender=Fem", "Gender=*", "Gender=$g", "Gender=!$g", "<l0>", "\"wa wce wf\"", "@initial"];
    select(leaves.to_vec()).prop_map(String::from).prop_recursive(2, 4, 2, |inner| {
        prop_oneof![
            inner.clone().prop_map(|test| format!("!({test})")),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a} | {b})")),
            (inner.clone(), inner).prop_map(|(a, b)| format!("{a} {b}")),
        ]
    })
}

fn certain() -> impl Strategy<Value = String> {
    prop_oneof![8 => test().prop_map(|test| format!("[{test}]")), 1 => select(vec!["[]", "[START]", "[END]"]).prop_map(String::from)]
}

fn any_word() -> impl Strategy<Value = String> {
    prop_oneof![
        3 => certain(),
        2 => test().prop_map(|test| format!("{{{test}}}")),
        1 => (test(), test()).prop_map(|(a, b)| format!("{{{a}}}&[{b}]")),
    ]
}

/// Up to two elements, made of `word` with groups and repetition.
fn context(word: impl Strategy<Value = String> + 'static) -> impl Strategy<Value = String> {
    let element = word.prop_recursive(2, 4, 2, |inner| {
        prop_oneof![
            2 => (inner.clone(), select(vec!["*", "+", "?"])).prop_map(|(a, sign)| format!("({a}){sign}")),
            1 => (inner.clone(), inner.clone(), inner).prop_map(|(a, b, c)| format!("({a} {b} | {c})")),
        ]
    });
    vec(element, 0..=2).prop_map(|elements| elements.join(" "))
}

fn impossible_sequence() -> impl Strategy<Value = String> {
    (context(certain()), test(), context(certain()))
        .prop_map(|(left, member, right)| format!("{left} [{member}] {right}"))
}

fn rule_file(prefix: &'static str) -> impl Strategy<Value = String> {
    let condition = prop_oneof![3 => Just(String::new()), 1 => any_word().prop_map(|word| format!("&{word}"))];
    let stated = (context(any_word()), select(vec!["keep", "remove"]), test(), condition, context(any_word()))
        .prop_map(|(left, verb, test, condition, right)| format!("do {left} {verb}[{test}]{condition} {right}"));
    let line = prop_oneof![2 => stated, 1 => impossible_sequence().prop_map(|sequence| format!("never {sequence}"))];
    vec((select(vec!["neighbors", "word", "negative"]), line), 1..10).prop_map(move |rules| {
        let rule =
            |(at, (stage, line)): (usize, &(&str, String))| format!("stage {stage}\nrule {prefix}{at}\n{line}\n");
        rules.iter().enumerate().map(rule).collect()
    })
}

/// Both rows of each category, some as the neighbours that are allowed and some as those that are not.
fn neighbor_table(forbidden: &[(&str, &str)], negated: u8) -> String {
    let mut table = String::new();
    for (row, (category, side)) in CATEGORIES.iter().flat_map(|&c| [(c, "left"), (c, "right")]).enumerate() {
        let all = CATEGORIES.into_iter().chain([if side == "left" { "START" } else { "END" }]);
        let (banned, allowed): (Vec<_>, Vec<_>) = all.partition(|&other| {
            forbidden.contains(&if side == "left" { (other, category) } else { (category, other) })
        });
        if allowed.is_empty() || (negated >> row & 1 == 1 && !banned.is_empty()) {
            table += &format!("{category} {side} not: {}\n", banned.join(" "));
        } else {
            table += &format!("{category} {side}: {}\n", allowed.join(" "));
        }
    }
    table
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn neighbor_tables_leave_just_the_readings_on_allowed_paths(
        forbidden in vec((select(vec!["START", "A", "B", "C", "D"]), select(vec!["A", "B", "C", "D", "END"])), 1..10),
        negated: u8,
        texts in vec(sentence(5), 6),
    ) {
        let tagger = tagger(&sources(&[("neighbor-tables", "written.txt", &neighbor_table(&forbidden, negated))]));
        let (pack, mut worker) = (&*tagger.pack, tagger.worker());
        for text in texts {
            let (words, outcomes) = run(&mut worker, &text);
            let name = |slot: &[Subject]| pack.tagset.name(slot[0].category);
            let wanted = on_allowed_paths(pack, &words, |path| {
                path.windows(2).all(|pair| !forbidden.contains(&(name(&pair[0]), name(&pair[1]))))
            });
            for (outcome, wanted) in outcomes.iter().zip(wanted) {
                prop_assert_ne!(outcome.alive, 0);
                prop_assert!(wanted == 0 || outcome.alive == wanted, "{text}: {outcome:?}, not {wanted:b}");
            }
        }
    }

    #[test]
    fn derived_rules_keep_every_reading_on_an_allowed_path(
        sequences in vec(impossible_sequence(), 1..4),
        texts in vec(sentence(4), 6),
    ) {
        let rules = format!("rule impossible\nnever {}", sequences.join("\nnever "));
        let tagger = tagger(&sources(&[("rules", "negative.rules", &rules)]));
        let (pack, mut worker) = (&*tagger.pack, tagger.worker());
        let parse = |text: &String| Parser::new(&pack.tagset).pattern(text).unwrap().into_iter().map(|item| item.node).collect();
        let patterns: Vec<Vec<Node>> = sequences.iter().map(parse).collect();
        for text in texts {
            let (words, outcomes) = run(&mut worker, &text);
            let wanted = on_allowed_paths(pack, &words, |slots| {
                BINDINGS.iter().all(|binding| {
                    let matcher = Matcher { slots, binding };
                    patterns.iter().all(|nodes| (0..slots.len()).all(|start| matcher.ends(nodes, start).is_empty()))
                })
            });
            for (outcome, wanted) in outcomes.iter().zip(wanted) {
                prop_assert_ne!(outcome.alive, 0);
                prop_assert_eq!(outcome.alive & wanted, wanted, "{}", text);
            }
        }
    }

    #[test]
    fn the_loop_does_what_a_plain_sweep_does(
        written in rule_file("written"),
        learned in rule_file("learned"),
        user in proptest::option::of(rule_file("user")),
        passes in select(vec!["", "passes 1\n"]),
        texts in vec(sentence(9), 8),
    ) {
        let sources = sources(&[("rules", "written.rules", &written), ("rules", "learned.rules", &format!("{passes}{learned}"))]);
        let user: Vec<_> = user.iter().map(|text| File { name: "user.rules", text }).collect();
        let mut pack = Pack::compile(&sources).unwrap();
        pack.customise(Vec::new(), &user).unwrap();
        let tagger = Tagger::from_pack(pack);
        let drafts = grammar::read(&sources, &user, &tagger.pack.tagset).unwrap();
        let mut worker = tagger.worker();
        for text in texts {
            let (words, outcomes) = run(&mut worker, &text);
            prop_assert!(outcomes.iter().all(|outcome| outcome.alive != 0));
            let options = Options { layout: Layout::Lines, until: Until::Constraints, ..Options::default() };
            let mut sentences = worker.tag_with(&text, &options);
            let untraced = sentences.next_sentence().unwrap().words().map(|word| word.cohort().alive);
            prop_assert!(untraced.eq(outcomes.iter().map(|outcome| outcome.alive)), "{}", text);
            prop_assert_eq!(outcomes, oracle(&tagger.pack, &drafts, &words), "{}", text);
        }
    }
}

#[test]
fn a_removal_wakes_a_distant_word_on_its_left() {
    let rules = "rule far\ndo remove[C] [D]* [A]\nrule near\ndo keep[A] [END]";
    let (_, outcomes) = run(&mut tagger(&sources(&[("rules", "a.rules", rules)])).worker(), "wef wf wf wf wae");
    assert_eq!(outcomes[4].removed, [("near".to_owned(), 1)]);
    assert_eq!(outcomes[0].removed, [("far".to_owned(), 2)]);
}
