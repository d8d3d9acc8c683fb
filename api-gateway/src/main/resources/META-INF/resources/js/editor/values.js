/** Reads the grid's cells. “$1,200” or “(300)” goes to the table reader, so it means what it means in a file. */

import { RequestError } from "../api.js";
import { confirmAction } from "../dialog.js";
import { isPlain } from "./numbers.js";
import { place } from "./places.js";
import { forThePage, readAsking } from "./reader.js";

/** @import { Exact } from "../types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Fault } from "./places.js" */

/** The table that is sent has a heading on each side, and the reader counts from 1. */
const FIRST_VALUE = 2;

/**
 * @param {Draft} draft
 * @returns {Promise<{values: Exact[][], faults: Fault[]} | null>} a row per person; null if the user backed out
 */
export async function readValues({ people, items }) {
  const rows = items.map((item) => item.values.map((text) => text.trim() || "0"));
  /** @type {(row: number, column: number, message?: string) => Fault} */
  const fault = (row, column, message = `“${rows[row][column]}” is not a number.`) => ({
    place: place.value(items[row], people[column]),
    itemId: items[row].id,
    message,
  });
  /** @type {(wrong: (text: string, row: number, column: number) => boolean) => Fault[]} */
  const faultsWhere = (wrong) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((text, column) => (wrong(text, row, column) ? [fault(row, column)] : [])),
    );

  if (rows.every((cells) => cells.every(isPlain))) {
    return { values: people.map((_, column) => rows.map((cells) => cells[column])), faults: [] };
  }
  const words = faultsWhere((text) => !/\p{N}/u.test(text));
  if (words.length > 0) return { values: [], faults: words };
  try {
    const reading = await readAsking(asTable(rows), { rows: "objects" });
    if (reading === null) return null;
    // In a file, a row or column with no number in it is a note, and is skipped. Here none may be.
    const { agents, objects, values } = reading.instance;
    const kept = new Set([...agents, ...objects]);
    const faults = faultsWhere((_, row, column) => !kept.has(rowName(row)) || !kept.has(columnName(column)));
    const assumed = reading.warnings.map(forThePage).join(" ");
    const settled =
      faults.length > 0 || !assumed || (await confirmAction("Is this what you meant?", assumed, "Yes, go on"));
    return settled ? { values, faults } : null;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const row = (error.problem.row ?? 0) - FIRST_VALUE;
    const column = (error.problem.column ?? 0) - FIRST_VALUE;
    if (rows[row]?.[column] === undefined) throw error;
    // The first sentence names the place, by the stand-ins.
    const cause = forThePage(error.message).replace(/^.*?\. (?=[A-Z])/s, "");
    return { values: [], faults: [fault(row, column, `“${rows[row][column]}”: ${cause}`)] };
  }
}

/** Stand-ins, since the reader would skip an item that the user calls “Total”. */
const rowName = (/** @type {number} */ row) => `item ${row + 1}`;
const columnName = (/** @type {number} */ column) => `person ${column + 1}`;

/** @param {string[][]} rows */
function asTable(rows) {
  const header = ["item", ...rows[0].map((_, column) => columnName(column))];
  return [header, ...rows.map((cells, row) => [rowName(row), ...cells])]
    .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join("\t"))
    .join("\n");
}
