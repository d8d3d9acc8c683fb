/** A table with headings on both sides. One that is too wide scrolls on a screen, wraps on a phone, and comes in blocks on paper. */

import { element } from "../dom.js";

/** @import { Child } from "../dom.js" */

const COLUMNS_ON_PAPER = 7;

/**
 * @typedef {object} Table
 * @property {string} label
 * @property {string} corner
 * @property {number} rows
 * @property {number} columns
 * @property {(row: number) => Child | Child[]} rowHeading
 * @property {(column: number) => string} columnHeading
 * @property {(row: number, column: number) => HTMLElement} cell
 */

/** @param {Table} table */
export function wideTable(table) {
  const columns = range(table.columns);
  const blocks = range(Math.ceil(table.columns / COLUMNS_ON_PAPER)).map((block) =>
    columns.slice(block * COLUMNS_ON_PAPER, (block + 1) * COLUMNS_ON_PAPER),
  );
  const scroller = element(
    "div",
    { class: "scroller", role: "region", "aria-label": table.label, tabindex: 0 },
    draw(table, columns),
  );
  return element(
    "div",
    { class: "wide-table" },
    element("div", { class: blocks.length > 1 && "screen-only" }, scrollHint(scroller), scroller),
    blocks.length > 1 &&
      element(
        "div",
        { class: "paper-only" },
        blocks.map((block) => draw(table, block)),
      ),
  );
}

/**
 * Says so while something scrolls sideways, since many systems hide their scroll bars.
 *
 * @param {HTMLElement} scroller
 */
export function scrollHint(scroller) {
  const hint = element("p", { class: "hint scroll-hint", hidden: true }, "Scroll sideways for the other columns →");
  new ResizeObserver(() => (hint.hidden = scroller.scrollWidth <= scroller.clientWidth)).observe(scroller);
  return hint;
}

/**
 * @param {Table} table
 * @param {number[]} columns
 */
function draw({ corner, rows, rowHeading, columnHeading, cell }, columns) {
  return element(
    "table",
    { class: "figures-table" },
    element(
      "thead",
      {},
      element(
        "tr",
        {},
        [corner, ...columns.map(columnHeading)].map((heading) => element("th", { scope: "col" }, heading)),
      ),
    ),
    element(
      "tbody",
      {},
      range(rows).map((row) =>
        element(
          "tr",
          {},
          element("th", { scope: "row" }, element("div", {}, rowHeading(row))),
          columns.map((column) => labelled(cell(row, column), columnHeading(column))),
        ),
      ),
    ),
  );
}

/**
 * Gives a cell its column's heading, which the style sheet shows where the cells wrap.
 *
 * @param {HTMLElement} cell
 * @param {string} heading
 */
function labelled(cell, heading) {
  cell.dataset.heading = heading;
  return cell;
}

/** @param {number} length */
function range(length) {
  return Array.from({ length }, (_, index) => index);
}
