/** Questions that need an answer before the page can go on. */

import { button, element, fill } from "./dom.js";

/**
 * Shows a modal dialog.
 *
 * @template T
 * @param {string} title
 * @param {(answer: (value: T | null) => void) => import("./dom.js").Child[]} content
 * @returns {Promise<T | null>} the answer, or null if the dialog was dismissed
 */
export function openDialog(title, content) {
  return new Promise((resolve) => {
    const dialog = element("dialog", { "aria-label": title, class: "question" });
    /** @param {T | null} value */
    const answer = (value) => {
      dialog.close();
      dialog.remove();
      resolve(value);
    };
    dialog.addEventListener("close", () => answer(null));
    fill(dialog, element("h2", {}, title), content(answer));
    document.body.append(dialog);
    dialog.showModal();
  });
}

/**
 * @param {string} title
 * @param {string} explanation
 * @param {{value: string, label: string}[]} choices
 * @returns {Promise<string | null>} the value chosen
 */
export function choose(title, explanation, choices) {
  return openDialog(title, (answer) => [
    element("p", {}, explanation),
    element(
      "div",
      { class: "answers" },
      choices.map(({ value, label }) => button(label, () => answer(value))),
    ),
    element(
      "div",
      { class: "row end" },
      button("Cancel", () => answer(null)),
    ),
  ]);
}

/**
 * @param {string} title
 * @param {string} explanation
 * @param {string} action the label of the button that goes ahead
 * @returns {Promise<boolean | null>}
 */
export function confirmAction(title, explanation, action) {
  return openDialog(title, (answer) => [
    element("p", {}, explanation),
    element(
      "div",
      { class: "row end" },
      button("Cancel", () => answer(false)),
      button(action, () => answer(true), { class: "primary" }),
    ),
  ]);
}
