/** Questions that need an answer before the page can go on. */

import { button, element, fill } from "./dom.js";

/**
 * Shows a modal dialog.
 *
 * @template T
 * @param {string} title
 * @param {(answer: (value: T | null) => void) => import("./dom.js").Child[]} content
 * @param {"narrow" | "wide"} width
 * @returns {Promise<T | null>} the answer, or null if the dialog was dismissed
 */
export function openDialog(title, content, width = "narrow") {
  return new Promise((resolve) => {
    const dialog = element("dialog", { "aria-label": title, class: `question ${width}` });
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
 * @param {string} dismissal the label of the button that chooses none
 * @returns {Promise<string | null>} the value chosen
 */
export function choose(title, explanation, choices, dismissal = "Cancel") {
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
      button(dismissal, () => answer(null)),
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
