/** Makes jobs, and never two for one press of a button. */

import { submit } from "./api.js";
import { patched } from "./merge-patch.js";

/** @import { Instance, Job } from "./types.js" */

/** A request whose answer never came. Sent again under the same key, it can't make a second job. */
let unanswered = { body: "", key: "" };

/** @param {Instance} instance */
export async function submitOnce(instance) {
  const body = JSON.stringify(instance);
  if (body !== unanswered.body) unanswered = { body, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  const job = await submit(body, unanswered.key);
  unanswered = { body: "", key: "" };
  return job;
}

/**
 * Solves a job again with a change. Asking twice for the same change gives the same job.
 *
 * @param {Job} job
 * @param {object} change a JSON merge patch
 * @param {string} label what tells this change from the job's others
 */
export function submitChanged({ id, instance }, change, label) {
  // The page holds numbers as text, so it can't pass `metadata` on as it was written.
  const body = patched(instance, { ...change, metadata: null, allocation: null });
  return submit(JSON.stringify(body), `${id}-${label}`);
}
