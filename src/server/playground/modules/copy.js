// Copies the result for the whole text: as CoNLL-U, as JSON, or as the curl command that gives that JSON.

import { byId } from "./dom.js";
import { language, say } from "./language.js";
import { ServiceError, apiKey, askText, serialize } from "./service.js";
import { toast } from "./toast.js";

const explained = (text) => ({ text, explain_in: language() });

/** The body is one line in a quoted here-document, so the shell expands none of it. The key stays out. */
function curl(text) {
  const url = new URL("v1/tag", location.origin + location.pathname).href.replaceAll("'", "%27");
  const key = apiKey() && ' -H "X-API-Key: $LINGA_API_KEY"';
  // A terminal may act on the control characters that JSON leaves as they are.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const body = serialize(explained(text)).replace(/[\p{Cc}\u2028\u2029]/gu, escape);
  return `curl '${url}' -H 'Content-Type: application/json'${key} --data-binary @- <<'JSON'\n${body}\nJSON\n`;
}

const FORMATS = {
  conllu: (text) => askText("v1/tag", { text, format: "conllu" }),
  json: (text) => askText("v1/tag", explained(text)),
  curl,
};

async function copy(button, text) {
  let output;
  try {
    output = await FORMATS[button.value](text);
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    return toast(error.message);
  }
  try {
    await navigator.clipboard.writeText(output);
    toast(say().copied(button.textContent));
  } catch {
    // There is no clipboard over plain HTTP, except on loopback, and a browser may refuse it anywhere.
    byId("output").value = output;
    byId("manual-copy").showModal();
    byId("output").select();
  }
}

export function offerCopies(currentText) {
  for (const button of byId("copy").querySelectorAll("button")) {
    button.addEventListener("click", () => copy(button, currentText()));
  }
  byId("manual-copy")
    .querySelector("button")
    .addEventListener("click", () => byId("manual-copy").close());
}
