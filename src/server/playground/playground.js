// Everything reaches the page as a text node, so a user's text is never markup.

const HUES = {
  NOUN: 250, PROPN: 285, PRON: 215, VERB: 25, AUX: 55, ADJ: 145, ADV: 110,
  DET: 185, ADP: 90, SCONJ: 320, CCONJ: 345, NUM: 165, INTJ: 5,
};
const STAGES = {
  "first-position": "first position", neighbors: "neighbour tables", combination: "combination rules",
  word: "word rules", negative: "negative grammar",
};
const DECIDERS = { lookup: "It has no other reading.", constraints: "The rules left only this.", priorities: "Priorities chose it." };
const TYPING_PAUSE_MS = 150;
const CONTEXT_CHARS = 40;

const byId = (id) => document.getElementById(id);
let meanings, tagging, timer, chosen;

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function coloured(node, upos) {
  node.style.setProperty("--hue", HUES[upos] ?? 0);
  node.style.setProperty("--chroma", upos in HUES ? 0.07 : 0);
  return node;
}

async function ask(path, options = {}) {
  const key = byId("key").value.trim();
  const headers = { "Content-Type": "application/json", ...(key && { "X-API-Key": key }) };
  const response = await fetch(path, { ...options, headers });
  if (response.ok) return response.json();
  if (response.status === 401) {
    byId("key-row").hidden = false;
    throw new Error(key ? "That API key is wrong." : "This service needs its API key.");
  }
  const reply = await response.json().catch(() => null);
  throw new Error(reply?.error?.message ?? `The service answered ${response.status}.`);
}

function say(message, isError = false) {
  byId("status").textContent = message;
  byId("status").classList.toggle("error", isError);
}

function chip({ category, upos }) {
  return Object.assign(coloured(element("span", "chip", category), upos), { title: meanings.get(category) ?? "" });
}

function reading(tag, found) {
  const feats = Object.entries(found.feats).map((pair) => pair.join("=")).join(" ");
  return element("p", "", element(tag, "", chip(found), ` ${found.lemma}`), " ", element("span", "feats", `${found.upos} ${feats}`));
}

function groups(items, key) {
  const found = new Map();
  for (const item of items) found.set(key(item), [...(found.get(key(item)) ?? []), item]);
  return found;
}

// The word among those that the rule matched, which are highlighted.
function matched(words, word, context) {
  const shown = [...context, words.indexOf(word)].sort((a, b) => a - b).map((at) => words[at]);
  return element("p", "matched", ...shown.flatMap((other) => [element(other === word ? "strong" : "mark", "", other.form), " "]));
}

function removal(readings, word, words) {
  const { rule: id, stage, why, context } = readings[0];
  const node = element("div", "removal", ...readings.map((gone) => reading("del", gone)));
  if (context.length) node.append(matched(words, word, context));
  node.append(element("p", "why", why));
  if (stage === "priorities") return node;
  const place = element("p", "place", `${id} · ${STAGES[stage] ?? stage}`);
  node.append(place);
  ask(`v1/rules?id=${encodeURIComponent(id)}`).then(({ rules: [rule] }) => {
    place.before(element("pre", "", rule.source));
    place.append(` · ${rule.file}:${rule.line}`);
  }).catch((error) => place.append(` · ${error.message}`));
  return node;
}

function explain(word, words, button) {
  chosen?.setAttribute("aria-pressed", "false");
  (chosen = button).setAttribute("aria-pressed", "true");
  const parts = [element("h2", "", word.token ? `${word.form} (in ${word.token})` : word.form)];
  for (const [title, removed] of groups(word.removed, (gone) => (gone.stage === "priorities" ? "Priorities" : `Pass ${gone.pass}`))) {
    parts.push(element("h3", "", title), ...[...groups(removed, (gone) => gone.rule).values()].map((same) => removal(same, word, words)));
  }
  const verdict = `${DECIDERS[word.decided_by]} Confidence ${(word.confidence * 100).toFixed(1)} %.`;
  parts.push(element("h3", "", "Kept"), reading("strong", word), element("p", "why", verdict));
  if (word.weights) {
    const lines = word.weights.map(({ weight, feature }) => `${weight < 0 ? "" : "+"}${weight.toFixed(2)} ${feature}`);
    parts.push(element("pre", "", lines.join("\n")));
  }
  byId("detail").replaceChildren(...parts);
}

function wordButton(word, _, words) {
  const button = coloured(element("button", "word", element("span", "", word.form), element("small", "", word.category)), word.upos);
  button.title = `${word.lemma}: ${meanings.get(word.category) ?? word.upos}`;
  button.setAttribute("aria-pressed", "false");
  button.addEventListener("click", () => {
    explain(word, words, button);
    byId("detail").scrollIntoView({ block: "nearest" });
  });
  return button;
}

function show(sentences) {
  const words = sentences.flatMap((sentence) => sentence.words);
  byId("sentences").replaceChildren(...sentences.map((sentence) => element("div", "sentence", ...sentence.words.map(wordButton))));
  const used = [...groups(words, (word) => word.category)].sort(([a], [b]) => a.localeCompare(b));
  byId("legend").replaceChildren(...used.map(([name, [word]]) => element("li", "", chip(word), ` ${meanings.get(name) ?? ""}`)));
  byId("detail").replaceChildren();
  const count = (stage) => words.filter((word) => word.decided_by === stage).length;
  say(words.length ? `Words decided by lookup: ${count("lookup")}; by rules: ${count("constraints")}; by priorities: ${count("priorities")}.` : "");
}

function finding(text, { start, end, rule, message, suggestions }) {
  const correction = (suggestion) => {
    const button = element("button", "correction", suggestion);
    button.addEventListener("click", () => {
      // The offsets are those of the text that was checked.
      if (byId("text").value !== text) return;
      byId("text").setRangeText(suggestion, start, end, "end");
      byId("text").focus();
      tag();
    });
    return button;
  };
  const [before, after] = [[...text.slice(0, start)], [...text.slice(end)]];
  const dots = (side) => (side.length > CONTEXT_CHARS ? "…" : "");
  const quoted = [
    dots(before) + before.slice(-CONTEXT_CHARS).join(""),
    element("u", "wrong", text.slice(start, end)),
    after.slice(0, CONTEXT_CHARS).join("") + dots(after),
  ];
  const why = Object.assign(element("p", "why", message), { title: rule });
  return element("div", "finding", element("p", "", ...quoted), why, ...suggestions.map(correction));
}

async function check(text, signal) {
  const { matches } = await ask("v1/check", { method: "POST", body: JSON.stringify({ text, offsets: "utf16" }), signal });
  byId("errors").replaceChildren(...matches.map((match) => finding(text, match)));
}

async function tag() {
  tagging?.abort();
  const { signal } = (tagging = new AbortController());
  try {
    meanings ??= new Map((await ask("v1/tagset", { signal })).categories.map(({ name, meaning }) => [name, meaning]));
    const text = byId("text").value;
    const body = JSON.stringify({ text, explain: true });
    show((await ask("v1/tag", { method: "POST", body, signal })).sentences);
    await check(text, signal);
  } catch (error) {
    if (signal.aborted) return;
    show([]);
    byId("errors").replaceChildren();
    say(error.message, true);
  }
}

for (const id of ["text", "key"]) {
  byId(id).addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(tag, TYPING_PAUSE_MS);
  });
}
tag();
