// Builds elements. Strings become text nodes, so a user's text is never markup.

export const byId = (id) => document.getElementById(id);

/** An element with these properties. A child that is false, empty or missing is left out. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export const span = (className, ...children) => element("span", { className }, ...children);

/** Text that a screen reader should pronounce as Portuguese, whatever the page's language. */
export const portuguese = (className, ...children) => element("span", { className, lang: "pt" }, ...children);

/** Text for screen readers only. */
export const spoken = (text) => span("spoken", text);

/** Gives a node the colour of a part of speech. */
export function coloured(node, upos) {
  node.dataset.upos = upos;
  return node;
}

/** Replaces a node's children with a list too long to spread into arguments. */
export function fill(node, children) {
  node.replaceChildren();
  for (const child of children) node.append(child);
}
