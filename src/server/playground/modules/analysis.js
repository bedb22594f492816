// Tags and checks a text, and joins the two replies. Offsets count UTF-16 units, as JavaScript's strings do.
//
// An analysis has `text`, `sentences`, and flat lists of its `words` and `findings`. To the service's fields it adds:
//   on a sentence: `findings`, and `tokens`, each {text, start, end, words, isWrong}. "do" is one token of two words;
//   on a word: `sentence`, `parent` (its token) and `isUnsure`;
//   on a finding: `text`.

import { groups } from "./lists.js";
import { ask } from "./service.js";

/** With reasons, a reply has about a kilobyte for each word, and it is fetched again after each edit. */
const MOST_CHARACTERS = 50_000;
const LONGEST_WORD = 100;
/** Below this, about half of the words are wrong in something; see "Confidence" in docs/accuracy.md. */
const LOW_CONFIDENCE = 0.7;

/** As much of a text as the page analyses. A long one is cut between words, if there is a space near the limit. */
export function shownPart(text) {
  if (text.length <= MOST_CHARACTERS) return text;
  const from = MOST_CHARACTERS - LONGEST_WORD;
  const space = text.slice(from, MOST_CHARACTERS + 1).search(/\s\S*$/);
  return text.slice(0, space < 0 ? MOST_CHARACTERS : from + space);
}

export const isPunctuation = (token) => token.words[0].upos === "PUNCT";

function tokens(sentence) {
  return groups(sentence.words, (word) => word.start).map((words) => {
    const { token, form, start, end } = words[0];
    const isWrong = sentence.findings.some((finding) => finding.start < end && start < finding.end);
    const parent = { text: token ?? form, start, end, words, isWrong };
    for (const word of words) Object.assign(word, { sentence, parent, isUnsure: word.confidence < LOW_CONFIDENCE });
    return parent;
  });
}

export async function analyse(text, { language, spelling }, signal) {
  const [{ sentences }, { matches }] = await Promise.all([
    ask("v1/tag", { text, offsets: "utf16", explain_in: language }, signal),
    ask("v1/check", { text, offsets: "utf16", spelling }, signal),
  ]);
  const findings = matches.map((match) => ({ ...match, text: text.slice(match.start, match.end) }));
  const unplaced = [...findings];
  for (const sentence of sentences) {
    sentence.findings = [];
    while (unplaced[0]?.start < sentence.end) sentence.findings.push(unplaced.shift());
    sentence.tokens = tokens(sentence);
  }
  return { text, sentences, findings, words: sentences.flatMap((sentence) => sentence.words) };
}
