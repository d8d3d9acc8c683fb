/** Earlier divisions, newest first. */

import { RequestError, fetchJob, listJobs } from "./api.js";
import { announce, button, element, fill, notice, whileBusy } from "./dom.js";
import { count, dateAndTime, isActive, mainRules, shortId, shortListOf, sizeOf, titleOf } from "./words.js";

/** @import { Instance, JobSummary } from "./types.js" */

/** A listed job has no instance, so each is fetched for its names and rules, unless it has more values than this. */
const MOST_VALUES_FETCHED = 2000;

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
      const jobs = await Promise.all(page.jobs.map((job) => withInstance(job, signal)));
      const entries = jobs.map(entry);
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

/**
 * @param {JobSummary} job
 * @param {AbortSignal} signal
 */
async function withInstance(job, signal) {
  // A job that was deleted meanwhile must not keep the others from being listed.
  return job.agentCount * job.objectCount > MOST_VALUES_FETCHED ? job : fetchJob(job.id, signal).catch(() => job);
}

/** @param {JobSummary & {instance?: Instance}} job */
function entry(job) {
  const [tone, outcome] = outcomeOf(job);
  const about = job.instance ? [shortListOf(job.instance.agents), ...mainRules(job.instance)] : [sizeOf(job)];
  const facts = [...about, dateAndTime(job.createdAt)];
  if (!job.name && job.instance) facts.push(shortId(job.id));
  return element(
    "li",
    {},
    element(
      "div",
      {},
      element("a", { href: `#/jobs/${job.id}` }, titleOf(job)),
      element("div", { class: "hint" }, facts.join(" · ")),
    ),
    element("span", { class: `badge ${tone}` }, outcome),
  );
}

/**
 * @param {JobSummary & {instance?: Instance}} job
 * @returns {[tone: string, words: string]}
 */
function outcomeOf(job) {
  if (isActive(job)) return ["plain", job.state === "queued" ? "Waiting" : "Searching"];
  if (job.state === "failed") return ["error", "Failed"];
  const shared = job.result?.sharedObjects ? `${count(job.result.sharedObjects, "item")} shared` : "Nothing shared";
  switch (job.result?.status) {
    case "optimal":
      if (job.instance?.fairness === "none") return ["caution", `${shared}, no fairness rule`];
      return [job.instance ? "proved" : "plain", `${shared}, proved`];
    case "feasible":
      return ["caution", `${shared}, not proved`];
    case "infeasible":
      return ["caution", "Impossible under its rules"];
    default:
      return ["caution", "Stopped with no answer"];
  }
}
