/** Builds the page from nodes. Text only ever enters as a text node, so a name can't become markup. */

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {string | number | boolean | null | undefined | ((event: any) => unknown)} Attribute */

/**
 * Makes an element. A function under `onclick` and the like listens, a name that starts with `--` sets a style
 * variable, and false or null leaves an attribute out.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, Attribute>} [attributes]
 * @param {(Child | Child[])[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice("on".length), value);
    else if (name.startsWith("--")) node.style.setProperty(name, String(value));
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : String(value));
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces a node's content.
 *
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat()) if (child) parent.append(child);
}

/** @param {string} id of an element in index.html */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Record<string, Attribute>} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * @param {"plain" | "caution" | "error"} tone
 * @param {(Child | Child[])[]} children
 */
export function notice(tone, ...children) {
  return element("div", { class: `notice ${tone}` }, ...children);
}

/** @param {string[]} lines */
export function bullets(lines) {
  return (
    lines.length > 0 &&
    element(
      "ul",
      {},
      lines.map((line) => element("li", {}, line)),
    )
  );
}

/**
 * Tells a screen reader of a change that does not move the focus.
 *
 * @param {string} message
 */
export function announce(message) {
  if (byId("announcer").textContent !== message) byId("announcer").textContent = message;
}

/**
 * Marks a button as busy while its work runs, and ignores presses meanwhile. Disabling it would drop the focus.
 *
 * @param {Element} control
 * @param {() => Promise<unknown>} work
 */
export async function whileBusy(control, work) {
  if (control.hasAttribute("aria-busy")) return;
  control.setAttribute("aria-busy", "true");
  try {
    await work();
  } finally {
    control.removeAttribute("aria-busy");
  }
}
