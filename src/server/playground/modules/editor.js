// The text box. Behind it lies a transparent copy of its text, which sets its height and carries the underlines.

import { byId, element, fill } from "./dom.js";
import { sharedEnds } from "./lists.js";
import { forTab } from "./storage.js";
import { hideToast } from "./toast.js";

const box = byId("text");
let underlined = { text: "", findings: [] };

export const text = () => box.value;

/** Underlines findings, which are in order of their start and may overlap. */
export function underline(findings) {
  underlined = { text: box.value, findings };
  const pieces = [];
  let done = 0;
  for (const { start, end } of findings) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    pieces.push(box.value.slice(done, from), element("u", {}, box.value.slice(from, end)));
    done = end;
  }
  // The last line break gives height to an empty last line.
  fill(byId("underlines"), [...pieces, `${box.value.slice(done)}\n`]);
}

/** Runs an editing command. It needs the focus and scrolls to the caret, so both are put back afterwards. */
function command(edit) {
  const [focused, { scrollX, scrollY }] = [document.activeElement, window];
  // This keeps a phone's keyboard closed.
  box.inputMode = "none";
  box.focus({ preventScroll: true });
  edit();
  if (focused !== box) box.blur();
  focused?.focus({ preventScroll: true });
  box.inputMode = "";
  window.scrollTo(scrollX, scrollY);
}

/** Replaces a span as if the user had typed over it. Only `execCommand` enters the browser's undo history. */
export function replace(start, end, replacement) {
  command(() => {
    box.setSelectionRange(start, end);
    if (document.execCommand(replacement ? "insertText" : "delete", false, replacement)) return;
    box.setRangeText(replacement, start, end, "end");
    box.dispatchEvent(new Event("input"));
  });
}

export const undo = () => command(() => document.execCommand("undo"));

/** Undo and redo work from anywhere on the page, since a correction leaves the focus among the words. */
function onHistoryKey(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.target.matches("textarea, #key")) return;
  const action = { z: event.shiftKey ? "redo" : "undo", y: event.ctrlKey && "redo" }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  command(() => document.execCommand(action));
}

export function start(firstText, onChange) {
  box.value = forTab.get("text") ?? firstText;
  underline([]);
  box.addEventListener("input", () => {
    forTab.set("text", box.value);
    hideToast();
    const { head } = sharedEnds(underlined.text, box.value);
    underline(underlined.findings.filter((finding) => finding.end <= head));
    onChange();
  });
  document.addEventListener("keydown", onHistoryKey);
}
