// The analysed text, and the chosen word. That word is the only tab stop, and it stays chosen over a redraw.

import { destination } from "./arrows.js";
import { byId } from "./dom.js";
import { sharedEnds } from "./lists.js";
import { sentenceNode, signature } from "./sentence.js";

const list = byId("sentences");
let analysis, listeners;
let signatures = [];
/** The button of each of the analysis's words, and the index of the chosen one. */
let [buttons, chosen] = [[], 0];
/** Where the user last chose a word: `{text, start, part}`, where `part` counts within a contraction. */
let choice = null;

function markChosen(isOn) {
  if (buttons[chosen]) Object.assign(buttons[chosen], { tabIndex: isOn ? 0 : -1, ariaCurrent: isOn ? "true" : null });
}

function choose(index) {
  markChosen(false);
  chosen = index;
  markChosen(true);
  listeners.onChoose(analysis?.words[chosen], buttons[chosen]);
}

function chooseForUser(index) {
  const word = analysis.words[index];
  choice = { text: analysis.text, start: word.start, part: word.parent.words.indexOf(word) };
  choose(index);
}

/** The index of the word at an offset, or else of the next word, or else of the last. */
function wordAt(offset) {
  const index = analysis.words.findIndex((word) => word.end > offset);
  return index < 0 ? analysis.words.length - 1 : index;
}

/** The user's word, wherever the edits since have moved it. */
function followChoice() {
  const { text, start, part } = choice;
  const { head, tail } = sharedEnds(text, analysis.text);
  const first = wordAt(
    start >= text.length - tail ? start + analysis.text.length - text.length : Math.min(start, head),
  );
  return first + Math.min(part, analysis.words[first].parent.words.length - 1);
}

/** A word that shows what the panel is for: the first that could have been a form of another word. */
function firstAmbiguous() {
  const hasRival = (word) => word.removed.some(({ lemma, upos }) => upos !== "PROPN" && lemma !== word.lemma);
  return Math.max(analysis.words.findIndex(hasRival), 0);
}

/** Replaces only the sentences that changed, so that a long text redraws quickly and keeps its place on the screen. */
function redraw(sentences) {
  const fresh = sentences.map(signature);
  const { head, tail } = sharedEnds(signatures, fresh);
  const old = [...list.children];
  const firstKept = old[old.length - tail] ?? null;
  for (const sentence of sentences.slice(head, fresh.length - tail))
    list.insertBefore(sentenceNode(sentence), firstKept);
  for (const node of old.slice(head, old.length - tail)) node.remove();
  signatures = fresh;
}

/** Shows an analysis, or nothing if it is null. */
export function draw(next) {
  const hadFocus = list.contains(document.activeElement);
  markChosen(false);
  analysis = next;
  redraw(analysis?.sentences ?? []);
  buttons = [...list.querySelectorAll(".word")];
  if (buttons.length && choice) chooseForUser(followChoice());
  else choose(buttons.length && firstAmbiguous());
  if (hadFocus && !list.contains(document.activeElement))
    (buttons[chosen] ?? byId("text")).focus({ preventScroll: true });
}

export function forgetChoice() {
  choice = null;
}

export const focusChosen = () => buttons[chosen]?.focus();

export const focusFirstFinding = () => list.querySelector(".finding")?.focus();

/** Chooses the word at an offset of the text, and gives it the focus without scrolling. */
export function focusAt(offset) {
  chooseForUser(wordAt(offset));
  buttons[chosen].focus({ preventScroll: true });
}

function onClick({ target, detail }) {
  const correction = target.closest(".correction");
  if (correction) {
    const index = [...list.querySelectorAll(".finding")].indexOf(correction.closest(".finding"));
    return listeners.onCorrect(analysis.findings[index], correction.value);
  }
  const button = target.closest(".word") ?? target.closest(".token")?.querySelector(".word");
  if (!button) return;
  chooseForUser(buttons.indexOf(button));
  button.focus({ preventScroll: true });
  listeners.onOpen({ byKeyboard: detail === 0 });
}

function onKey(event) {
  if (!event.target.matches(".word") || event.altKey || event.metaKey) return;
  const index = destination(event.key, buttons, buttons.indexOf(event.target));
  if (index === undefined) return;
  event.preventDefault();
  chooseForUser(index);
  focusChosen();
}

/** `onChoose(word, button)` follows the chosen word, `onOpen` a click on it, and `onCorrect` one on a correction. */
export function start(callbacks) {
  listeners = callbacks;
  list.addEventListener("click", onClick);
  list.addEventListener("keydown", onKey);
}
