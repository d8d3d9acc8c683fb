/** Draws a page of the grid. Row −1 has the people's names, and column −1 the items'. */

import { button, element, fill } from "../dom.js";
import { colourOf } from "../people.js";
import { itemLabel, personLabel } from "./draft.js";
import { marksInWords, promisedColumns } from "./marks.js";
import { shownBack } from "./numbers.js";
import { place } from "./places.js";

/** @import { Draft } from "./draft.js" */

/** @typedef {{mark: (row: number) => unknown, remove: (row: number, column: number) => unknown}} Buttons */

/**
 * @param {Draft} draft
 * @param {number[]} rows those on this page
 * @param {Buttons} buttons
 */
export function gridTable(draft, rows, buttons) {
  const promised = promisedColumns(draft);
  /** @param {number} row */
  const itemRow = (row) =>
    element(
      "tr",
      {},
      itemHeader(draft, row, buttons),
      draft.people.map((_, column) => valueCell(draft, row, column, promised.get(draft.items[row]) ?? column)),
    );
  const headers = draft.people.map((_, column) => personHeader(draft, column, buttons));
  return element(
    "table",
    { class: "grid", "--people": draft.people.length, "aria-labelledby": "values-heading" },
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Item"), headers)),
    element("tbody", {}, rows.map(itemRow)),
  );
}

/**
 * Updates what follows a value as it is typed: how it was read, and its copies if the item is promised.
 *
 * @param {HTMLInputElement} field
 */
export function valueChanged(field) {
  for (const input of field.closest("tr")?.querySelectorAll("input") ?? []) {
    if (input.readOnly) input.value = field.value;
    if (input.readOnly || input === field)
      fill(/** @type {Element} */ (input.nextElementSibling), shownBack(field.value));
  }
}

/**
 * Updates the labels and marks that have a name in them, as it is typed.
 *
 * @param {HTMLElement} root
 * @param {Draft} draft
 * @param {number} row
 * @param {number} column
 */
export function nameChanged(root, draft, row, column) {
  for (const field of root.querySelectorAll(row < 0 ? `[data-column="${column}"]` : `[data-row="${row}"]`)) {
    field.setAttribute("aria-label", labelOf(draft, ...positionOf(field)));
  }
  for (const list of root.querySelectorAll(".marks:not(:empty)")) {
    fill(list, marks(draft, Number(list.getAttribute("data-marks"))));
  }
}

/** @type {(field: Element) => [number, number]} */
export const positionOf = (field) => [
  Number(field.getAttribute("data-row")),
  Number(field.getAttribute("data-column")),
];

/**
 * @param {Draft} draft
 * @param {number} column
 * @param {Buttons} buttons
 */
function personHeader(draft, column, buttons) {
  const person = draft.people[column];
  const name = { id: place.of(person, "name"), value: person.name, placeholder: `Person ${column + 1}` };
  return element(
    "th",
    { scope: "col", "--person": colourOf(column) },
    element("div", { class: "named" }, input(draft, -1, column, name), removeButton(-1, column, buttons)),
  );
}

/**
 * Its buttons are out of the Tab order, where they would lie between a name and its values. Keys press them.
 *
 * @param {Draft} draft
 * @param {number} row
 * @param {Buttons} buttons
 */
function itemHeader(draft, row, buttons) {
  const item = draft.items[row];
  const name = { id: place.of(item, "name"), value: item.name, placeholder: `Item ${row + 1}` };
  const mark = button("Mark", () => buttons.mark(row), {
    id: place.of(item, "marks"),
    class: "quiet mark",
    tabindex: -1,
    "aria-label": `Mark item ${row + 1}`,
    title: "As money, unsplittable, several units, promised, or going with another item (Alt+Enter)",
  });
  return element(
    "th",
    { scope: "row" },
    element("div", { class: "named" }, input(draft, row, -1, name), mark, removeButton(row, -1, buttons)),
    element("ul", { class: "plain-list marks", "data-marks": row }, marks(draft, row)),
  );
}

/**
 * @param {Draft} draft
 * @param {number} row
 */
function marks(draft, row) {
  return marksInWords(draft, draft.items[row]).map((words) => element("li", {}, words));
}

/**
 * @param {Draft} draft
 * @param {number} row
 * @param {number} column
 * @param {number} source the column whose value counts here: the holder's, for a promised item
 */
function valueCell(draft, row, column, source) {
  const item = draft.items[row];
  const value = item.values[source];
  const id = place.value(item, draft.people[column]);
  return element(
    "td",
    {},
    input(draft, row, column, { id, value, placeholder: "0", readonly: source !== column }),
    element("span", { class: "shown-back" }, shownBack(value)),
  );
}

/**
 * @param {Draft} draft
 * @param {number} row
 * @param {number} column
 * @param {Record<string, string | boolean>} attributes
 */
function input(draft, row, column, attributes) {
  // No inputmode: phones' number pads have no minus sign.
  return element("input", {
    ...attributes,
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": labelOf(draft, row, column),
    "data-row": row,
    "data-column": column,
  });
}

/**
 * @param {Draft} draft
 * @param {number} row
 * @param {number} column
 */
function labelOf({ people, items }, row, column) {
  if (row < 0) return `Name of person ${column + 1}`;
  if (column < 0) return `Name of item ${row + 1}`;
  return `Value of ${itemLabel(items[row], row)} to ${personLabel(people[column], column)}`;
}

/**
 * @param {number} row
 * @param {number} column
 * @param {Buttons} buttons
 */
function removeButton(row, column, buttons) {
  const label = row < 0 ? `Remove person ${column + 1}` : `Remove item ${row + 1}`;
  const attributes = { class: "remove", tabindex: -1, "aria-label": label, title: `${label} (Alt+Delete)` };
  return button("×", () => buttons.remove(row, column), attributes);
}
