// The line under the text box: what was found, that the page is waiting, or what went wrong.

import { isPunctuation } from "./analysis.js";
import { byId } from "./dom.js";
import { say } from "./language.js";

/** A reply that comes sooner than this needs no sign of waiting. */
const PATIENCE_MS = 500;

let timer;

function show(state, ...sentences) {
  clearTimeout(timer);
  byId("notice").dataset.state = state;
  const text = sentences.filter(Boolean).join(" ");
  // A screen reader repeats the line whenever it is set.
  if (byId("status").textContent !== text) byId("status").textContent = text;
  byId("first-error").hidden = state !== "errors";
  if (state === "waiting") return;
  const retry = byId("retry");
  if (state !== "failed" && document.activeElement === retry) byId("text").focus({ preventScroll: true });
  retry.hidden = state !== "failed";
}

export function waiting() {
  clearTimeout(timer);
  timer = setTimeout(() => show("waiting", say().waiting), PATIENCE_MS);
}

export function summarize({ text, sentences, findings }, { spelling, isCut }) {
  const cut = isCut && say().cut([...text].length);
  if (!sentences.length) return show("empty", cut || say().empty);
  const tokens = sentences.flatMap((sentence) => sentence.tokens);
  const counts = say().counts(tokens.filter((token) => !isPunctuation(token)).length, sentences.length);
  const verdict = findings.length ? say().errors(findings.length) : say()[spelling ? "noErrorsNorTypos" : "noErrors"];
  show(findings.length ? "errors" : isCut ? "cut" : "clean", cut, counts, verdict, !spelling && say().spellingOff);
}

export function fail({ kind, message }) {
  const isAboutKey = kind === "keyNeeded" || kind === "keyWrong";
  show(isAboutKey ? "locked" : "failed", message);
  if (isAboutKey) byId("key-row").hidden = false;
}
