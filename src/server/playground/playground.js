// Connects the parts of the page: each change of the text or of an option asks the service again, and redraws.

import { analyse, shownPart } from "./modules/analysis.js";
import { offerCopies } from "./modules/copy.js";
import { byId } from "./modules/dom.js";
import * as editor from "./modules/editor.js";
import { language, offerLanguages, say } from "./modules/language.js";
import * as panel from "./modules/panel.js";
import { SAMPLES, offerSamples } from "./modules/samples.js";
import { ServiceError } from "./modules/service.js";
import * as status from "./modules/status.js";
import { forTab } from "./modules/storage.js";
import { toast } from "./modules/toast.js";
import * as words from "./modules/words.js";

const TYPING_PAUSE_MS = 200;

let request, typingTimer;

/** Drops the request in flight, and marks what is shown as out of date. */
function invalidate() {
  clearTimeout(typingTimer);
  request?.abort();
  byId("result").ariaBusy = "true";
}

function draw(analysis) {
  byId("result").hidden = !analysis?.words.length;
  byId("result").ariaBusy = "false";
  editor.underline(analysis?.findings ?? []);
  words.draw(analysis);
}

async function refresh() {
  invalidate();
  const { signal } = (request = new AbortController());
  const text = shownPart(editor.text());
  const options = { language: language(), spelling: byId("spelling").checked };
  status.waiting();
  try {
    const analysis = await analyse(text, options, signal);
    if (signal.aborted) return;
    status.summarize(analysis, { spelling: options.spelling, isCut: text.length < editor.text().length });
    draw(analysis);
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof ServiceError)) throw error;
    status.fail(error);
    draw(null);
  }
}

function refreshAfterPause() {
  invalidate();
  typingTimer = setTimeout(refresh, TYPING_PAUSE_MS);
}

function correct(finding, suggestion) {
  // A finding's offsets hold only in the text that was checked.
  if (byId("result").ariaBusy === "true") return;
  editor.replace(finding.start, finding.end, suggestion);
  toast(say().corrected(suggestion), () => {
    editor.undo();
    words.focusChosen();
  });
  words.focusAt(finding.start);
  refresh();
}

function loadSample(text) {
  const isOwnText = editor.text().trim() && !Object.values(SAMPLES).includes(editor.text());
  editor.replace(0, editor.text().length, text);
  if (isOwnText) toast(say().replaced, editor.undo);
  words.forgetChoice();
  refresh();
}

offerSamples(loadSample);
offerCopies(editor.text);
offerLanguages(refresh);
editor.start(SAMPLES.ambiguity, refreshAfterPause);
words.start({ onChoose: panel.show, onOpen: panel.open, onCorrect: correct });
panel.start(words.focusChosen);

byId("spelling").checked = forTab.get("spelling") === "true";
byId("spelling").addEventListener("change", ({ target }) => {
  forTab.set("spelling", target.checked);
  refresh();
});
byId("key").addEventListener("input", refreshAfterPause);
byId("retry").addEventListener("click", refresh);
byId("first-error").addEventListener("click", words.focusFirstFinding);
refresh();
