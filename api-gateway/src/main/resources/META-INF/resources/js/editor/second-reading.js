/** Puts a typed grid through the table reader, which knows a total, an appraisal or a proposed split when it sees one. */

import { RequestError, read } from "../api.js";
import { Fraction } from "../fraction.js";
import { forThePage } from "./reader.js";

/** @import { Instance } from "../types.js" */
/** @import { Doubt } from "./doubts.js" */
/** @import { Draft } from "./draft.js" */

/**
 * Names a grid by its headings, so that one which was imported or confirmed is not asked about at each new value.
 *
 * @param {Draft} draft
 */
export function headingsKey({ people, items }) {
  return JSON.stringify([people, items].map((entries) => entries.map(({ name }) => name.trim()).filter(Boolean)));
}

/**
 * @param {Draft} draft
 * @param {Instance} typed the same, as it would be solved
 * @returns {Promise<Doubt | null>} what the reader would refuse, or read in another way
 */
export async function readerDoubt(draft, typed) {
  const key = headingsKey(draft);
  if (draft.settled.includes(key)) return null;
  /** @type {(findings: string[]) => Doubt} */
  const doubt = (findings) => ({
    key,
    title: "Is this table what you mean?",
    effect: `If it came as a file, it would not be taken as it stands. ${findings.map(forThePage).join(" ")}`,
    asItIs: "Divide it just as I typed it",
  });
  // The question about ranks has been put already.
  const options = { rows: "objects", decimal: "point", ...(draft.settled.includes("ranks") && { values: "worth" }) };
  try {
    const { instance, warnings } = await read(new Blob([asTable(typed)], { type: "text/csv" }), options);
    return content(instance) === content(typed) ? null : doubt(warnings);
  } catch (error) {
    if (!(error instanceof RequestError) || error.status === 401) throw error;
    // Any other refusal is about files, or will come again when the job is sent.
    return error.problem.option ? doubt([error.message]) : null;
  }
}

/** @param {Instance} instance */
function content({ values }) {
  return JSON.stringify(values.map((row) => row.map((value) => String(Fraction.parse(value)))));
}

/** @param {Instance} instance */
function asTable({ agents, objects, values }) {
  return [["item", ...agents], ...objects.map((name, row) => [name, ...values.map((own) => String(own[row]))])]
    .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(","))
    .join("\n");
}
