/** Follows a job to its end, through lost connections and restarts of the server. */

import { RequestError, openEvents } from "../api.js";
import { parseExactly } from "../exact-json.js";
import { isActive } from "../words.js";
import { eventData } from "./event-stream.js";

/** @import { Job } from "../types.js" */

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 8000;

/**
 * Resolves when the job ends or the signal aborts, and rejects if the gateway refuses to show it.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {{onJob: (job: Job) => void, onInterrupted: () => void}} listener
 */
export async function watch(id, signal, { onJob, onInterrupted }) {
  let pause = FIRST_PAUSE_MS;
  while (!signal.aborted) {
    for await (const job of updates(id, signal)) {
      if (signal.aborted) return;
      onJob(job);
      if (!isActive(job)) return;
      pause = FIRST_PAUSE_MS;
    }
    // One break is ordinary: proxies close quiet connections.
    if (pause > FIRST_PAUSE_MS && !signal.aborted) onInterrupted();
    await new Promise((resolve) => setTimeout(resolve, pause));
    pause = Math.min(2 * pause, LONGEST_PAUSE_MS);
  }
}

/**
 * Yields the job as it changes, for as long as one connection lasts.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Job>}
 */
async function* updates(id, signal) {
  try {
    const { body } = await openEvents(id, signal);
    if (body) for await (const data of eventData(body)) yield parseExactly(data);
  } catch (error) {
    if (error instanceof RequestError && !error.passing) throw error;
  }
}
