/** Turns a draft into a job, or into the faults that stand in its way. */

import { RequestError, submit } from "../api.js";
import { findFaults, locate } from "./check.js";
import { toInstance } from "./instance.js";
import { readValues } from "./values.js";

/** @import { Instance } from "../types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Fault } from "./places.js" */

/** A request whose answer never came. Sent again under the same key, it can't make a second job. */
let unanswered = { body: "", key: "" };

/**
 * @param {Draft} draft one with no blank rows
 * @returns {Promise<{instance: Instance} | {faults: Fault[]} | null>} null if the user backed out of a question
 */
export async function check(draft) {
  const read = await readValues(draft);
  if (read === null) return null;
  const faults = [...read.faults, ...findFaults(draft)];
  return faults.length > 0 ? { faults } : { instance: toInstance(draft, read.values) };
}

/**
 * @param {Draft} draft one with no blank rows
 * @returns {Promise<{jobId: string} | {faults: Fault[]} | null>} null if the user backed out of a question
 */
export async function solve(draft) {
  if (!draft.items.some((item) => item.values.some((text) => text.trim()))) {
    return {
      faults: [{ place: "", message: "There are no values yet. Fill in the table, or start from an example." }],
    };
  }
  try {
    const checked = await check(draft);
    if (checked === null || "faults" in checked) return checked;

    const body = JSON.stringify(checked.instance);
    if (body !== unanswered.body) unanswered = { body, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const job = await submit(body, unanswered.key);
    unanswered = { body: "", key: "" };
    return { jobId: job.id };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return { faults: [locate(draft, error.message) ?? { place: "", message: error.message }] };
  }
}
