/** Draws a sheet as it was read, with the role of each row and column to change. */

import { element } from "../dom.js";
import { lookUp } from "../exact-json.js";
import { scrollHint } from "../job/table.js";
import { dropDown } from "./fields.js";
import { ROLES } from "./sheet-roles.js";

/** @import { Problem, Sheet, SheetLine } from "../types.js" */

/** Past this many, a row is drawn only if it is out of the ordinary. */
const MOST_ORDINARY_ROWS = 150;

/**
 * @param {Sheet} sheet
 * @param {Problem} problem which may name a cell
 * @param {(line: SheetLine, role: string) => void} onRole
 */
export function sheetTable({ rows, columns, truncated }, problem, onRole) {
  const shown = rows.filter(
    ({ role, index }, position) => position < MOST_ORDINARY_ROWS || role !== "item" || index === problem.row,
  );
  /** @type {(line: SheetLine, side: "row" | "column") => HTMLElement} */
  const heading = (line, side) =>
    element(
      "th",
      {
        scope: side === "row" ? "row" : "col",
        class: `role-${line.role}`,
        title: line.reason && `Skipped ${line.reason}`,
      },
      element("div", {}, element("span", { class: "hint" }, String(line.index)), roleField(line, side, onRole)),
    );
  /** @type {(row: SheetLine, column: SheetLine, text: string) => HTMLElement} */
  const cell = (row, column, text) => {
    const atFault = row.index === problem.row && column.index === problem.column;
    return element("td", { class: `role-${row.role} role-${column.role}${atFault ? " at-fault" : ""}` }, text);
  };
  const scroller = element(
    "div",
    { class: "scroller sheet", role: "region", "aria-label": "The sheet", tabindex: 0 },
    element(
      "table",
      {},
      element(
        "thead",
        {},
        element(
          "tr",
          {},
          element("td"),
          columns.map((column) => heading(column, "column")),
        ),
      ),
      element(
        "tbody",
        {},
        shown.map((row) =>
          element(
            "tr",
            {},
            heading(row, "row"),
            columns.map((column, at) => cell(row, column, row.cells[at])),
          ),
        ),
      ),
    ),
  );
  return [
    scrollHint(scroller),
    scroller,
    (truncated || shown.length < rows.length) &&
      element("p", { class: "hint" }, "Only a part of this large sheet is shown. All of it is read."),
  ];
}

/**
 * @param {SheetLine} line
 * @param {"row" | "column"} side
 * @param {(line: SheetLine, role: string) => void} onRole
 */
function roleField(line, side, onRole) {
  /** @type {[string, string][]} */
  const roles = [...new Set([...line.roles, line.role])].map((role) => [role, lookUp(ROLES, role) ?? role]);
  if (roles.length === 1) return element("span", { class: "role" }, roles[0][1]);
  const select = dropDown(`role-${side}-${line.index}`, roles, line.role, (role) => onRole(line, role));
  select.setAttribute("aria-label", `Role of ${side} ${line.name || line.index}`);
  return select;
}
