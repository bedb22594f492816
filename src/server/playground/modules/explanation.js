// Explains one word: the answer first, then the readings that lost and why. What is for experts is folded away.

import { coloured, element, portuguese, span } from "./dom.js";
import { language, say } from "./language.js";
import { groups } from "./lists.js";
import { ServiceError, ask } from "./service.js";

/** A lemma that lost in more forms than this gets their number, and not their features. */
const MOST_FORMS = 2;
/** An excerpt leaves out a longer run of tokens that did not matter. */
const LONGEST_GAP = 3;

const paragraph = (className, ...children) => element("p", { className }, ...children);
const className = (reading) => coloured(span("class", reading.category_name), reading.upos);
const folded = (title, ...children) => element("details", {}, element("summary", {}, title), ...children);
const code = (text) => element("pre", { translate: false }, text);

function answer(word) {
  const row = (name, ...value) => [element("dt", {}, name), element("dd", {}, ...value)];
  // Rounded down, so that no word claims to be certain and the figure agrees with the mark of low confidence.
  const share = Math.min(Math.floor(word.confidence * 100), 99) / 100;
  const meter = element("span", { className: word.isUnsure ? "meter low" : "meter", ariaHidden: "true" });
  meter.style.setProperty("--share", share);
  const token = word.parent.words.length > 1 && span("within", `${say().partOf} `, portuguese("", word.parent.text));
  return element(
    "div",
    { className: "answer" },
    element("h2", {}, portuguese("form", word.form), " ", className(word), token && " ", token),
    element(
      "dl",
      {},
      ...row(say().lemma, portuguese("lemma", word.lemma)),
      ...(word.feats_name ? row(say().features, word.feats_name) : []),
      ...row(say().confidence, meter, share.toLocaleString(language(), { style: "percent" })),
    ),
    word.isUnsure && paragraph("caution", say().unsureNote),
    paragraph("verdict", say()[word.decided_by]),
  );
}

/** One line for the readings of one lemma and class. */
function lostReadings(readings) {
  const features = [...new Set(readings.map((reading) => reading.feats_name).filter(Boolean))];
  const forms = features.length > MOST_FORMS ? say().forms(features.length) : features.join("; ");
  const struck = element("del", {}, portuguese("lemma", readings[0].lemma));
  return paragraph("reading", struck, " ", className(readings[0]), " ", span("features", forms));
}

/** The word as it stands in its sentence, with the words that mattered highlighted. */
function excerpt(word, context) {
  const { tokens, words } = word.sentence;
  const places = [word, ...context.map((index) => words[index])].map(({ parent }) => tokens.indexOf(parent));
  const named = [...new Set(places)].sort((a, b) => a - b);
  const pieces = named.flatMap((place, order) => {
    const after = order ? named[order - 1] + 1 : place;
    const isFar = place - after > LONGEST_GAP;
    const shown = tokens.slice(isFar ? place : after, place + 1).flatMap((token) => {
      const tag = token === word.parent ? "strong" : token === tokens[place] ? "mark" : "span";
      return [tokens[tokens.indexOf(token) - 1]?.end < token.start && " ", element(tag, {}, token.text)];
    });
    return [isFar && " …", ...shown];
  });
  return element("p", { className: "excerpt", lang: "pt" }, ...pieces);
}

/** A rule's source, which is fetched when it is unfolded. */
function ruleSource(id) {
  const body = element("div", {});
  const details = folded(say().rule, body);
  details.addEventListener("toggle", async () => {
    if (!details.open || body.querySelector("pre")) return;
    body.replaceChildren(say().loading);
    try {
      const [rule] = (await ask(`v1/rules?id=${encodeURIComponent(id)}`)).rules;
      if (rule) body.replaceChildren(code(rule.source), paragraph("place", `${id} · ${rule.file}:${rule.line}`));
      else body.replaceChildren(say().ruleGone);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      body.replaceChildren(error.message);
    }
  });
  return details;
}

/** The readings that went for one reason. */
function removal(word, readings) {
  const { rule, stage, why } = readings[0];
  const context = readings.flatMap((reading) => reading.context);
  return element(
    "li",
    { className: "removal" },
    ...groups(readings, (reading) => [reading.lemma, reading.category_name]).map(lostReadings),
    paragraph("why", why),
    context.some((index) => word.sentence.words[index].parent !== word.parent) && excerpt(word, context),
    stage !== "priorities" && ruleSource(rule),
  );
}

function rawTags(word) {
  const tags = (sign, { lemma, category, upos, feats }) =>
    `${sign} ${lemma} ${category} ${upos} ${Object.entries(feats)
      .map((pair) => pair.join("="))
      .join("|")}`;
  const readings = code([tags("✓", word), ...word.removed.map((reading) => tags("✗", reading))].join("\n"));
  if (!word.weights?.length) return folded(say().raw, readings);
  const weights = word.weights.map(({ weight, feature }) => `${weight < 0 ? "" : "+"}${weight.toFixed(2)} ${feature}`);
  return folded(say().rawWithWeights, readings, paragraph("place", say().weights), code(weights.join("\n")));
}

export function explanation(word) {
  // The reading that went last was the closest rival, so it comes first.
  const reasons = groups(word.removed, ({ rule, why }) => [rule, why]).reverse();
  const lost = [
    element("h3", { className: "eyebrow" }, say().lost),
    element("ul", {}, ...reasons.map((readings) => removal(word, readings))),
  ];
  return [answer(word), ...(reasons.length ? lost : []), rawTags(word)];
}
