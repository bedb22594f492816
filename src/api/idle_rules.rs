//! Finds the user's rules that can never act, which are nearly always mistakes.

use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Accents, Reading, Role, Setting};
use crate::pack::Pack;
use crate::pack::grammar::automaton::Check;
use crate::pack::grammar::condition::{Subject, Test};
use crate::pack::grammar::rule::Tier;
use crate::pack::grammar::{Constraint, RuleSet};
use crate::pack::tagset::Category;

/// A warning for each such rule.
pub fn warnings(pack: &Pack) -> Vec<String> {
    let rules = pack.grammar.tier(Tier::User);
    let warning = |index: usize| {
        let own = rules.constraints.iter().filter(|constraint| constraint.rule as usize == index);
        let cause = match rules.can_act(index) {
            true => own.map(|constraint| obstacle(pack, rules, constraint)).reduce(|a, b| b.and(a))??,
            false => "no reading can pass one of its tests".to_owned(),
        };
        let rule = &rules.rules[index];
        Some(format!("{}:{}: rule {} can never act: {cause}", rule.file, rule.line, rule.id))
    };
    (0..rules.rules.len()).filter_map(warning).collect()
}

/// Why a constraint cannot act on the words that it names, if it cannot.
fn obstacle(pack: &Pack, rules: &RuleSet, constraint: &Constraint) -> Option<String> {
    let tests = |checks: &[Check]| checks.iter().map(|check| rules.signatures.test(check.test())).collect::<Vec<_>>();
    let removes = rules.signatures.test(constraint.removes as usize);
    let target = obstacle_at(pack, &tests(&constraint.checks), Some(removes));
    let contexts = [&constraint.left, &constraint.right].into_iter().filter_map(|context| {
        let at = |position: usize| obstacle_at(pack, &tests(&context.positions[position].checks), None);
        let obstacles: Vec<_> = (0..context.positions.len()).map(at).collect();
        let is_blocked = !context.can_match(|position| obstacles[position].is_none());
        obstacles.into_iter().flatten().next().filter(|_| is_blocked)
    });
    target.into_iter().chain(contexts).next()
}

/// Why none of the forms that an element names can match it. The element is a target if it `removes` something.
fn obstacle_at(pack: &Pack, tests: &[&Test], removes: Option<&Test>) -> Option<String> {
    let forms = tests.iter().copied().chain(removes).find_map(required_forms)?;
    let of_form = |form: &String| {
        let readings = every_reading(pack, form);
        let some = |test, wanted| readings.iter().any(|own| may_give(test, &own.subject(&pack.tagset), wanted));
        let mut classes: Vec<_> = readings.iter().map(|own| pack.tagset.name(own.category)).collect();
        classes.sort_unstable();
        classes.dedup();
        let classes = classes.join(", ");
        if readings.iter().all(|reading| reading.category == Category::FUSED) {
            let words = readings.first()?.lemma.replace('+', "\" and \"");
            Some(format!("{form:?} is split before the rules run; name its words, \"{words}\""))
        } else if !tests.iter().all(|test| some(test, true)) {
            Some(format!("no reading of {form:?} passes its test; the word may be {classes}"))
        } else if !some(removes?, false) {
            Some(format!("it would take every reading of {form:?} ({classes}); add the right one to a dictionary"))
        } else {
            (!some(removes?, true)).then(|| format!("{form:?} has no reading that it removes; it may be {classes}"))
        }
    };
    forms.iter().map(of_form).reduce(|a, b| b.and(a))?
}

/// The forms that a reading must have one of to pass.
fn required_forms(test: &Test) -> Option<&[String]> {
    match test {
        Test::Forms(forms) => Some(forms),
        Test::All(parts) => parts.iter().find_map(required_forms),
        _ => None,
    }
}

/// The readings that a form has in any sentence.
fn every_reading(pack: &Pack, form: &str) -> Vec<Reading> {
    let (lookup, bare) = (Lookup::new(pack), Setting { accents: Accents::Stripped, ..Setting::default() });
    let mut readings = lookup.entry(form, Setting::default()).readings;
    if readings.iter().any(|reading| reading.category != Category::FUSED) {
        readings.extend(lookup.entry(&text::capitalise(form), Setting::default()).readings);
        readings.extend(lookup.entry(&text::unaccent(form), bare).readings);
        readings.extend(lookup.entry(form, Setting { role: Role::Enclitic, ..bare }).readings);
    }
    readings
}

/// Whether a test may give `wanted`. A reading's marks depend on its sentence, so it is taken to have any.
fn may_give(test: &Test, subject: &Subject, wanted: bool) -> bool {
    match test {
        Test::Mark(_) => true,
        Test::Not(inner) => may_give(inner, subject, !wanted),
        Test::All(parts) | Test::Any(parts) if matches!(test, Test::All(_)) == wanted => {
            parts.iter().all(|part| may_give(part, subject, wanted))
        }
        Test::All(parts) | Test::Any(parts) => parts.iter().any(|part| may_give(part, subject, wanted)),
        leaf => leaf.holds(subject) == wanted,
    }
}
