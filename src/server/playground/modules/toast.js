// A short message at the foot of the window, with a way to undo what it reports.

import { byId } from "./dom.js";

const SHOWN_MS = 8000;

const [message, undoButton] = byId("toast").children;
let timer;

export function hideToast() {
  clearTimeout(timer);
  message.textContent = "";
  undoButton.hidden = true;
}

/** Hides the message after a while, unless its button has the focus. */
function hideLater() {
  clearTimeout(timer);
  timer = setTimeout(() => (document.activeElement === undoButton ? hideLater() : hideToast()), SHOWN_MS);
}

export function toast(text, undo) {
  message.textContent = text;
  undoButton.hidden = !undo;
  undoButton.onclick = undo;
  hideLater();
}
