// The page's language: the user's choice, or else the first of the browser's languages that the page has.

import { byId } from "./dom.js";
import { forBrowser } from "./storage.js";
import { WORDING } from "./wording.js";

const preferred = [forBrowser.get("language"), ...navigator.languages.map((code) => code.split("-")[0].toLowerCase())];
let current = preferred.find((code) => Object.hasOwn(WORDING, code)) ?? "en";

export const language = () => current;

/** The strings of the current language. */
export const say = () => WORDING[current];

function translate() {
  document.documentElement.lang = current;
  document.title = say().title;
  for (const [name, property] of Object.entries({
    text: "textContent",
    label: "ariaLabel",
    placeholder: "placeholder",
  })) {
    for (const node of document.querySelectorAll(`[data-${name}]`)) node[property] = say()[node.dataset[name]];
  }
  for (const button of byId("languages").children) button.ariaPressed = String(button.value === current);
}

/** Fills in the page's fixed strings, and makes the switch work. */
export function offerLanguages(onChange) {
  translate();
  for (const button of byId("languages").children) {
    button.addEventListener("click", () => {
      current = button.value;
      forBrowser.set("language", current);
      translate();
      onChange();
    });
  }
}
