/** Earlier divisions, newest first. */

import { RequestError, listJobs } from "./api.js";
import { announce, button, element, fill, notice, whileBusy } from "./dom.js";
import { count, dateAndTime, isActive, sizeOf, titleOf } from "./words.js";

/** @import { JobSummary } from "./types.js" */

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal aborts when the user leaves
 */
export function showHistory(root, signal) {
  const list = element("ul", { class: "plain-list jobs" });
  const footer = element("div", { role: "status" });
  const more = button("Show older ones", () => whileBusy(more, load), { hidden: true });
  /** @type {string | null} */
  let pageToken = null;

  async function load() {
    try {
      const page = await listJobs(pageToken ? { pageToken } : {}, signal);
      const entries = page.jobs.map(entry);
      list.append(...entries);
      if (pageToken) entries[0]?.querySelector("a")?.focus();
      pageToken = page.nextPageToken;
      more.hidden = !pageToken;
      fill(
        footer,
        !list.firstChild && element("p", {}, "There are none yet. ", element("a", { href: "#/" }, "Divide something.")),
      );
      announce(`${count(list.children.length, "division")} listed.`);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof RequestError)) throw error;
      fill(footer, notice("error", error.message, " ", button("Try again", load, { class: "quiet" })));
    }
  }

  document.title = "Earlier divisions – minshare";
  fill(
    root,
    element("div", { class: "intro" }, element("h1", { tabindex: -1 }, "Earlier divisions")),
    element("div", { class: "card" }, list, footer, more),
  );
  load();
}

/** @param {JobSummary} job */
function entry(job) {
  const [tone, outcome] = outcomeOf(job);
  return element(
    "li",
    {},
    element(
      "div",
      {},
      element("a", { href: `#/jobs/${job.id}` }, titleOf(job)),
      element("div", { class: "hint" }, `${sizeOf(job)} · ${dateAndTime(job.createdAt)}`),
    ),
    element("span", { class: `badge ${tone}` }, outcome),
  );
}

/**
 * @param {JobSummary} job
 * @returns {[tone: string, words: string]}
 */
function outcomeOf(job) {
  if (isActive(job)) return ["plain", job.state === "queued" ? "Waiting" : "Searching"];
  if (job.state === "failed") return ["error", "Failed"];
  const shared = job.result?.sharedObjects ? `${count(job.result.sharedObjects, "item")} shared` : "Nothing shared";
  switch (job.result?.status) {
    case "optimal":
      return ["proved", `${shared}, proved`];
    case "feasible":
      return ["caution", `${shared}, not proved`];
    case "infeasible":
      return ["error", "Impossible"];
    default:
      return ["caution", "Stopped with no answer"];
  }
}
