/** The table of values: a row per item and a column per person, typed in as in a spreadsheet. */

import { button, element, fill } from "../dom.js";
import { colourOf } from "../people.js";
import { cellsToFill, spansCells } from "./clipboard.js";
import { addItem, addPerson, itemLabel, personLabel, removeItem, removePerson, setCell } from "./draft.js";
import { askForMarks } from "./marks-dialog.js";
import { marksInWords, promisedColumns, setMarks } from "./marks.js";
import { shownBack } from "./numbers.js";
import { place } from "./places.js";

/** @import { Draft, Item } from "./draft.js" */

/**
 * @typedef {object} GridHost
 * @property {Draft} draft
 * @property {() => void} renamed
 * @property {(message: string, change: (draft: Draft) => void) => void} changeUndoably
 * @property {(text: string) => void} pasteTable
 */

/** More fields than this make typing lag, so a longer table comes in pages. */
const CELLS_PER_PAGE = 2400;
const MOST_ROWS_PER_PAGE = 200;

export class Grid {
  #root;
  #host;
  #page = 0;
  /** @type {Map<Item, number>} */
  #promised = new Map();
  #scroller = element("div", { class: "scroller" });
  #pager = element("div", { class: "row pager" });

  /**
   * @param {HTMLElement} root
   * @param {GridHost} host
   */
  constructor(root, host) {
    this.#root = root;
    this.#host = host;
    fill(root, this.#scroller, this.#pager);
    root.addEventListener("input", (event) => this.#onInput(event));
    root.addEventListener("keydown", (event) => this.#onKey(event));
    root.addEventListener("paste", (event) => this.#onPaste(event));
  }

  render() {
    const { people, items } = this.#host.draft;
    const rows = this.#rowsPerPage();
    this.#page = Math.min(this.#page, Math.ceil(items.length / rows) - 1);
    const first = this.#page * rows;
    const shown = items.slice(first, first + rows);
    this.#promised = promisedColumns(this.#host.draft);
    fill(
      this.#scroller,
      element(
        "table",
        { class: "grid", "--people": people.length, "aria-labelledby": "values-heading" },
        element(
          "thead",
          {},
          element(
            "tr",
            {},
            element("th", { scope: "col" }, "Item"),
            people.map((_, column) => this.#personHeader(column)),
          ),
        ),
        element(
          "tbody",
          {},
          shown.map((_, offset) => this.#itemRow(first + offset)),
        ),
      ),
    );
    fill(
      this.#pager,
      items.length > rows && [
        button("Earlier items", () => this.focus(first - rows, -1), { disabled: first === 0 }),
        element("span", { class: "hint" }, `Items ${first + 1} to ${first + shown.length} of ${items.length}`),
        button("Later items", () => this.focus(first + rows, -1), { disabled: first + rows >= items.length }),
      ],
    );
  }

  addItem() {
    addItem(this.#host.draft);
    this.#grown(this.#host.draft.items.length - 1, -1);
  }

  addPerson() {
    addPerson(this.#host.draft);
    this.#grown(-1, this.#host.draft.people.length - 1);
  }

  /** @param {number} row turns to the page that has it; −1 is on every page */
  turnTo(row) {
    const page = row < 0 ? this.#page : Math.floor(row / this.#rowsPerPage());
    if (page === this.#page) return;
    this.#page = page;
    this.render();
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  focus(row, column) {
    if (row >= this.#host.draft.items.length) return;
    this.turnTo(row);
    const field = this.#field(row, column);
    field?.focus();
    field?.select();
  }

  #rowsPerPage() {
    return Math.max(1, Math.min(MOST_ROWS_PER_PAGE, Math.floor(CELLS_PER_PAGE / this.#host.draft.people.length)));
  }

  /** @type {(row: number, column: number) => HTMLInputElement | null} */
  #field = (row, column) => this.#root.querySelector(`[data-row="${row}"][data-column="${column}"]`);

  /**
   * @param {number} row
   * @param {number} column
   */
  #grown(row, column) {
    this.render();
    this.#host.renamed();
    this.focus(row, column);
  }

  /** @param {number} column */
  #personHeader(column) {
    const person = this.#host.draft.people[column];
    return element(
      "th",
      { scope: "col", "--person": colourOf(column) },
      element(
        "div",
        { class: "named" },
        this.#input(-1, column, place.of(person, "name"), person.name, `Person ${column + 1}`),
        this.#removeButton(-1, column),
      ),
    );
  }

  /** @param {number} row */
  #itemRow(row) {
    const { people, items } = this.#host.draft;
    const item = items[row];
    return element(
      "tr",
      {},
      element(
        "th",
        { scope: "row" },
        element(
          "div",
          { class: "named" },
          this.#input(row, -1, place.of(item, "name"), item.name, `Item ${row + 1}`),
          this.#marksButton(row),
          this.#removeButton(row, -1),
        ),
        element("ul", { class: "plain-list marks", "data-marks": row }, this.#marks(row)),
      ),
      people.map((_, column) => this.#valueCell(row, column)),
    );
  }

  /** @param {number} row */
  #marks(row) {
    const { draft } = this.#host;
    return marksInWords(draft, draft.items[row]).map((words) => element("li", {}, words));
  }

  /** @param {number} row */
  #marksButton(row) {
    const { draft } = this.#host;
    const mark = async () => {
      const marks = await askForMarks(draft, row);
      if (marks) setMarks(draft, draft.items[row], marks);
      this.render();
      this.#field(row, -1)?.focus();
    };
    // Out of the Tab order, like the button that removes the row. Alt+Enter presses it.
    return button("Mark", mark, {
      id: place.of(draft.items[row], "marks"),
      class: "quiet mark",
      tabindex: -1,
      "aria-label": `Mark item ${row + 1}`,
      title: "As money, unsplittable, several units, promised, or going with another item (Alt+Enter)",
    });
  }

  /**
   * The cell of a promised item shows its holder's value, and only the holder's can be typed in.
   *
   * @param {number} row
   * @param {number} column
   */
  #valueCell(row, column) {
    const { people, items } = this.#host.draft;
    const source = this.#promised.get(items[row]) ?? column;
    const text = items[row].values[source];
    const field = this.#input(row, column, place.value(items[row], people[column]), text, "0");
    field.readOnly = source !== column;
    return element("td", {}, field, element("span", { class: "shown-back" }, shownBack(text)));
  }

  /**
   * @param {number} row
   * @param {number} column
   * @param {string} id
   * @param {string} value
   * @param {string} placeholder
   */
  #input(row, column, id, value, placeholder) {
    // No inputmode: phones' number pads have no minus sign.
    return element("input", {
      id,
      value,
      placeholder,
      autocomplete: "off",
      spellcheck: "false",
      "aria-label": this.#label(row, column),
      "data-row": row,
      "data-column": column,
    });
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #label(row, column) {
    const { people, items } = this.#host.draft;
    if (row < 0) return `Name of person ${column + 1}`;
    if (column < 0) return `Name of item ${row + 1}`;
    return `Value of ${itemLabel(items[row], row)} to ${personLabel(people[column], column)}`;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #removeButton(row, column) {
    const label = row < 0 ? `Remove person ${column + 1}` : `Remove item ${row + 1}`;
    const remove = () => {
      const { people, items } = this.#host.draft;
      const name = row < 0 ? personLabel(people[column], column) : itemLabel(items[row], row);
      this.#host.changeUndoably(`Removed ${name}.`, (draft) =>
        row < 0 ? removePerson(draft, column) : removeItem(draft, row),
      );
      this.focus(Math.min(row, items.length - 1), Math.min(column, people.length - 1));
    };
    // Out of the Tab order, where it would lie between a name and its values. Alt+Delete presses it.
    return button("×", remove, { class: "remove", tabindex: -1, "aria-label": label, title: `${label} (Alt+Delete)` });
  }

  /** @param {Event} event */
  #onInput(event) {
    const cell = cellOf(event);
    if (!cell) return;
    const { row, column, field } = cell;
    setCell(this.#host.draft, row, column, field.value);
    if (row >= 0 && column >= 0) {
      fill(/** @type {Element} */ (field.nextElementSibling), shownBack(field.value));
      for (const copy of this.#root.querySelectorAll(`[data-row="${row}"][readonly]`)) {
        /** @type {HTMLInputElement} */ (copy).value = field.value;
      }
      return;
    }
    for (const list of this.#root.querySelectorAll(".marks:not(:empty)")) {
      fill(list, this.#marks(Number(list.getAttribute("data-marks"))));
    }
    for (const other of this.#root.querySelectorAll(row < 0 ? `[data-column="${column}"]` : `[data-row="${row}"]`)) {
      other.setAttribute("aria-label", this.#label(...positionOf(other)));
    }
    this.#host.renamed();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const cell = cellOf(event);
    if (!cell || event.isComposing || event.ctrlKey || event.metaKey) return;
    const { row, column, field } = cell;
    const action = this.#actionFor(
      `${event.altKey ? "Alt+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key}`,
      row,
      column,
      field,
    );
    if (!action) return;
    event.preventDefault();
    action();
  }

  /**
   * @param {string} key
   * @param {number} row
   * @param {number} column
   * @param {HTMLInputElement} field
   * @returns {(() => void) | false}
   */
  #actionFor(key, row, column, field) {
    switch (key) {
      case "ArrowUp":
      case "Shift+Enter":
        return () => this.focus(row - 1, column);
      case "ArrowDown":
        return () => this.focus(row + 1, column);
      case "ArrowLeft":
        return field.selectionStart === 0 && (() => this.focus(row, column - 1));
      case "ArrowRight":
        return field.selectionEnd === field.value.length && (() => this.focus(row, column + 1));
      case "Enter":
        return () => (row + 1 < this.#host.draft.items.length ? this.focus(row + 1, column) : this.addItem());
      case "Escape":
        return () => document.getElementById("add-item")?.focus();
      case "Alt+Delete":
        return () => field.parentElement?.querySelector(/** @type {"button"} */ ("button.remove"))?.click();
      case "Alt+Enter":
        return () =>
          field
            .closest("tr")
            ?.querySelector(/** @type {"button"} */ ("button.mark"))
            ?.click();
      default:
        return false;
    }
  }

  /** @param {ClipboardEvent} event */
  #onPaste(event) {
    const cell = cellOf(event);
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!cell || !spansCells(text)) return;
    event.preventDefault();
    const { row, column } = cell;
    const block = cellsToFill(text, row, column);
    if (!block) return this.#host.pasteTable(text);
    this.#host.changeUndoably(`Pasted ${block.flat().length} cells.`, (draft) =>
      block.forEach((cells, down) =>
        cells.forEach((text, across) => setCell(draft, row + down, column + across, text)),
      ),
    );
    this.focus(row, column);
  }
}

/** @param {Event} event */
function cellOf({ target }) {
  if (!(target instanceof HTMLInputElement)) return null;
  const [row, column] = positionOf(target);
  return { row, column, field: target };
}

/** @type {(field: Element) => [number, number]} */
const positionOf = (field) => [Number(field.getAttribute("data-row")), Number(field.getAttribute("data-column"))];
