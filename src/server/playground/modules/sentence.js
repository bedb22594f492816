// Draws one sentence: its tokens with their lemmas and classes, and under them its findings.

import { isPunctuation } from "./analysis.js";
import { coloured, element, portuguese, span, spoken } from "./dom.js";
import { language, say } from "./language.js";

/** A class with a longer name gets a wider box, so that it takes two lines and not four. */
const LONG_CLASS = 20;

/** A word's button. As part of a token it shows its form beside its lemma, if they differ: "a → o" in "da". */
function wordButton(word) {
  const isPart = word.parent.words.length > 1;
  const isLemma = word.form.toLowerCase() === word.lemma.toLowerCase();
  const isMark = isPunctuation(word.parent);
  const part = isPart && !isLemma && portuguese("", word.form, element("span", { ariaHidden: "true" }, " → "));
  const label = !(isPart && isLemma) && spoken(`${say().lemma}: `);
  const button = element(
    "button",
    { type: "button", className: "word", tabIndex: -1 },
    !isPart && portuguese("form", word.form),
    !isMark && span("gloss", part, label, portuguese("lemma", word.lemma)),
    isMark
      ? spoken(word.category_name)
      : span(word.category_name.length > LONG_CLASS ? "class long" : "class", word.category_name),
    word.isUnsure && element("span", { className: "doubt", ariaHidden: "true", title: say().unsure }, "?"),
    word.isUnsure && spoken(`(${say().unsure})`),
    word.parent.isWrong && spoken(`(${say().inError})`),
  );
  return coloured(button, word.upos);
}

function tokenNode({ text, words, isWrong }) {
  const node = element("div", { className: isWrong ? "token wrong" : "token" });
  if (words.length === 1) {
    node.append(wordButton(words[0]));
  } else {
    Object.assign(node, { role: "group", ariaLabel: text }).classList.add("split");
    node.append(portuguese("form", text), span("parts", ...words.map(wordButton)));
  }
  return node;
}

function findingNode({ text, message, suggestions }) {
  const correction = (value) => {
    const properties = { type: "button", className: "pill correction", value, ariaLabel: say().correctTo(value) };
    return element("button", properties, value ? portuguese("", value) : say().correctTo(value));
  };
  return element(
    "div",
    { className: "finding", role: "group", ariaLabel: say().finding, tabIndex: -1 },
    element("p", { lang: "pt" }, element("u", {}, text), " ", span("message", message)),
    suggestions.length > 0 && span("choices", ...suggestions.map(correction)),
  );
}

/** Runs of tokens that stay on one line: punctuation does not wrap away from the word that it touches. */
function runs(tokens) {
  const found = [];
  for (const [at, token] of tokens.entries()) {
    const isJoined = tokens[at - 1]?.end === token.start && [tokens[at - 1], token].some(isPunctuation);
    if (isJoined) found.at(-1).push(token);
    else found.push([token]);
  }
  return found;
}

export function sentenceNode({ tokens, findings }) {
  const runNode = (run) =>
    run.length > 1 ? element("div", { className: "joined" }, ...run.map(tokenNode)) : tokenNode(run[0]);
  const line = element("div", { className: "tokens" }, ...runs(tokens).map(runNode));
  return element("div", { className: "sentence" }, line, ...findings.map(findingNode));
}

/** All that `sentenceNode` shows. Sentences with the same signature look the same. */
export function signature({ tokens, findings }) {
  const word = (word) => [word.form, word.lemma, word.upos, word.category_name, word.isUnsure];
  return JSON.stringify([
    language(),
    tokens.map(({ text, isWrong, words }) => [text, isWrong, words.map(word)]),
    findings.map(({ text, message, suggestions }) => [text, message, suggestions]),
  ]);
}
