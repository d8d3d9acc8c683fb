/** A table with headings on both sides, which scrolls when it is too large for the page. */

import { element } from "../dom.js";

/** @import { Child } from "../dom.js" */

/**
 * @param {string} label
 * @param {string} corner
 * @param {(Child | Child[])[]} columns
 * @param {{heading: Child | Child[], cells: HTMLElement[]}[]} rows
 */
export function wideTable(label, corner, columns, rows) {
  return element(
    "div",
    { class: "scroller", role: "region", "aria-label": label, tabindex: 0 },
    element(
      "table",
      { class: "figures-table", "--columns": columns.length },
      element(
        "thead",
        {},
        element(
          "tr",
          {},
          [corner, ...columns].map((heading) => element("th", { scope: "col" }, heading)),
        ),
      ),
      element(
        "tbody",
        {},
        rows.map(({ heading, cells }) => element("tr", {}, element("th", { scope: "row" }, heading), cells)),
      ),
    ),
  );
}
