//! Puts a pattern into plain words, for the list of rules. The reasons for a removal are worded by the pack.

use super::condition::{Marks, Test};
use super::pattern::{Condition, Item, Node};
use crate::base::text;
use crate::pack::tagset::{Category, Tagset};

/// A longer list of words is cut short.
const MAX_LISTED: usize = 6;

/// What each mark says of a reading, by bit.
const MARKS: [&str; Marks::all().bits().count_ones() as usize] = [
    "with a capital",
    "at the start of the sentence",
    "attached to a verb",
    "with a pronoun attached",
    "in a contraction",
    "if that is a guess",
    "if that is by derivation",
    "if that takes accents which it lacks",
    "if it nearly always is one",
    "if it most often is one",
    "if it seldom is one",
    "if it rarely is one",
    "if it hardly ever is one",
    "as tagged",
    "written twice",
    "misspelt",
    "if that takes another spelling",
    "if that takes a capital which it lacks",
];

/// How often a rule was right in training.
pub fn record(right: u32, wrong: u32) -> String {
    let grouped = |number: u64| text::grouped(number, ",");
    format!("Right {} times of {}.", grouped(right.into()), grouped(u64::from(right) + u64::from(wrong)))
}

/// One sentence for a `do` or a `never` pattern.
pub fn pattern(items: &[Item], tagset: &Tagset) -> String {
    let run = |items: &[Item]| items.iter().map(|item| node(&item.node, tagset)).collect::<Vec<_>>().join(", then ");
    let target = items.iter().enumerate().find_map(|(at, item)| Some((at, item.removes.as_ref()?, &item.node)));
    let Some((at, removes, Node::Word(conditions))) = target else {
        return format!("This sequence does not occur: {}.", run(items));
    };
    let sides = [("after", &items[..at]), ("before", &items[at + 1..])];
    let sides = sides.iter().filter(|side| !side.1.is_empty()).map(|(word, items)| format!("{word} {}, ", run(items)));
    let subject = match &conditions[..] {
        [] => "a word".to_owned(),
        [Condition { test: Test::Forms(forms), .. }] => words(forms),
        _ => word(conditions, tagset),
    };
    let verdict = match removes {
        Test::Not(kept) => format!("is {}", test(kept, tagset)),
        _ => format!("is not {}", test(removes, tagset)),
    };
    crate::base::text::capitalise(&format!("{}{subject} {verdict}.", sides.collect::<Vec<_>>().join("and ")))
}

/// A category's meaning with its article, or else its name.
pub fn category(category: Category, tagset: &Tagset) -> String {
    let meaning = tagset.categories[category.index()].meaning.split([':', '(']).next().unwrap_or_default().trim();
    match (category, meaning.strip_prefix("other ").unwrap_or(meaning)) {
        (Category::START, _) => "the start of the sentence".to_owned(),
        (Category::END, _) => "the end of the sentence".to_owned(),
        (_, "") => format!("a word of category {}", tagset.name(category)),
        (_, "punctuation") => "punctuation".to_owned(),
        (_, noun) => format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" }),
    }
}

fn node(node: &Node, tagset: &Tagset) -> String {
    let each = |nodes: &[Node]| nodes.iter().map(|inner| self::node(inner, tagset)).collect::<Vec<_>>();
    match node {
        Node::Word(conditions) => word(conditions, tagset),
        Node::Sequence(nodes) => each(nodes).join(", then "),
        Node::Either(nodes) => each(nodes).join(" or "),
        Node::Repeat { node, optional, many } => {
            let (perhaps, more) = (if *optional { "perhaps " } else { "" }, if *many { " or several" } else { "" });
            format!("{perhaps}{}{more}", self::node(node, tagset))
        }
    }
}

fn word(conditions: &[Condition], tagset: &Tagset) -> String {
    let one = |condition: &Condition| match (&condition.test, condition.certain) {
        (Test::Not(inner), true) if matches!(&**inner, Test::Any(edges) if edges[0] == Test::Category(Category::START)) => {
            "any word".to_owned()
        }
        (Test::Mark(Marks::CAPITAL), _) => "a word with a capital".to_owned(),
        (Test::Not(inner), _) if **inner == Test::Mark(Marks::CAPITAL) => "no capital".to_owned(),
        (Test::Forms(_), _) | (_, true) => test(&condition.test, tagset),
        (Test::All(parts), _) if parts[1..] == [Test::Mark(Marks::LIKELIEST)] => {
            format!("a word that is most often {}", test(&parts[0], tagset))
        }
        (Test::All(parts), _) if parts[1..] == [Test::Mark(Marks::USUAL)] => {
            format!("a word that is nearly always {}", test(&parts[0], tagset))
        }
        (other, _) => format!("a word that may be {}", test(other, tagset)),
    };
    conditions.iter().map(one).collect::<Vec<_>>().join(" and also ")
}

fn test(test: &Test, tagset: &Tagset) -> String {
    match test {
        Test::Category(own) => category(*own, tagset),
        Test::Forms(forms) => words(forms),
        Test::Lemmas(lemmas) => format!("a form of {}", words(lemmas)),
        Test::Not(inner) if qualifier(test).is_none() => format!("anything but {}", self::test(inner, tagset)),
        Test::Any(parts) => either(parts.iter().map(|part| self::test(part, tagset)).collect()),
        Test::All(parts) => {
            let nouns = parts.iter().filter(|part| qualifier(part).is_none()).map(|part| self::test(part, tagset));
            let noun = nouns.reduce(|a, b| format!("{a} that is {b}")).unwrap_or_else(|| "a word".to_owned());
            parts.iter().filter_map(qualifier).fold(noun, |noun, qualifier| format!("{noun} {qualifier}"))
        }
        Test::Mark(Marks::USUAL) => "what it nearly always is".to_owned(),
        Test::Mark(Marks::LIKELIEST) => "what it most often is".to_owned(),
        Test::Mark(Marks::UNLIKELY) => "something that it seldom is".to_owned(),
        Test::Mark(Marks::RARE) => "something that it rarely is".to_owned(),
        Test::Mark(Marks::STRAY) => "something that it hardly ever is".to_owned(),
        _ => format!("a word {}", qualifier(test).unwrap_or_default()),
    }
}

/// The words for a test that narrows a noun, and is none itself.
fn qualifier(test: &Test) -> Option<String> {
    Some(match test {
        Test::Mark(bit) => MARKS[bit.bits().trailing_zeros() as usize].to_owned(),
        Test::Feature(name, Some(value)) => format!("with {name}={value}"),
        Test::Feature(name, None) => format!("with any {name}"),
        Test::Variable { feature, same: true, .. } => format!("with the same {feature}"),
        Test::Variable { feature, same: false, .. } => format!("with another {feature}"),
        Test::Not(inner) => format!("but not {}", qualifier(inner)?),
        _ => return None,
    })
}

fn words(list: &[String]) -> String {
    let shown = if list.len() > MAX_LISTED + 1 { MAX_LISTED } else { list.len() };
    let rest = (shown < list.len()).then(|| format!("one of {} other words", list.len() - shown));
    either(list[..shown].iter().map(|word| format!("“{word}”")).chain(rest).collect())
}

fn either(mut choices: Vec<String>) -> String {
    let last = choices.pop().unwrap_or_default();
    if choices.is_empty() { last } else { format!("{} or {last}", choices.join(", ")) }
}
