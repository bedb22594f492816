// The panel that holds the explanation. In a wide window it stands beside the text. In a narrow one it opens under
// the chosen word, over the lines that follow, so that nothing on the page moves.

import { byId } from "./dom.js";
import { explanation } from "./explanation.js";

const panel = byId("panel");
let anchor;

const floats = () => getComputedStyle(panel).position === "absolute";

function place() {
  if (!anchor?.isConnected || !panel.classList.contains("open")) return;
  const [word, frame] = [anchor.getBoundingClientRect(), byId("result").getBoundingClientRect()];
  panel.style.setProperty("--top", `${word.bottom - frame.top}px`);
  panel.style.setProperty("--pointer", `${word.left + word.width / 2 - frame.left}px`);
}

const close = () => panel.classList.remove("open");

/** Explains `word`, whose button is `button`. With no word, the panel is emptied. */
export function show(word, button) {
  const hadFocus = panel.contains(document.activeElement);
  byId("detail").replaceChildren(...(word ? explanation(word) : []));
  byId("detail").scrollTop = 0;
  anchor = button;
  if (!word) return close();
  if (hadFocus) panel.focus({ preventScroll: true });
  place();
}

export function open({ byKeyboard }) {
  if (floats()) {
    panel.classList.add("open");
    place();
    panel.scrollIntoView({ block: "nearest" });
  }
  if (byKeyboard) panel.focus({ preventScroll: true });
}

/** `leave` gives the focus back to the chosen word. */
export function start(leave) {
  const dismiss = () => {
    close();
    leave();
  };
  byId("close").addEventListener("click", dismiss);
  byId("result").addEventListener("keydown", ({ key }) => key === "Escape" && dismiss());
  for (const kind of ["click", "focusin"]) {
    document.addEventListener(kind, ({ target }) => target.closest?.("#panel, .token, #languages") || close());
  }
  window.addEventListener("resize", place);
}
