/** What a finished job comes to, and how sure that is. The sentences are the report's. */

import { element } from "../dom.js";
import { count, listOf } from "../words.js";

/** @import { Job } from "../types.js" */
/** @import { Division } from "./division.js" */

const MOST_NAMED = 3;

/**
 * @param {Job} job
 * @param {Division | null} division
 */
export function verdictCard(job, division) {
  const { tone, badge, headline, advice } = verdictOf(job, division);
  return element(
    "section",
    { class: `card verdict ${tone}` },
    element("span", { class: `badge ${tone}` }, badge),
    element("h2", { tabindex: -1 }, headline),
    job.error && element("p", {}, job.error),
    job.result &&
      element(
        "ul",
        {},
        job.result.summary.map((sentence) => element("li", {}, sentence)),
      ),
    advice && element("p", { class: "hint" }, advice),
  );
}

/**
 * @param {Job} job
 * @param {Division | null} division
 * @returns {{tone: string, badge: string, headline: string, advice?: string}}
 */
function verdictOf({ state, result }, division) {
  const longer = "To search for longer, choose “Change the values” and raise the time under “More options”.";
  if (state === "failed") {
    return {
      tone: "error",
      badge: "Failed",
      headline: "The search broke down",
      advice: "Your values are kept. Choose “Change the values” to try again.",
    };
  }
  if (result?.status === "infeasible") {
    return {
      tone: "error",
      badge: "Proved impossible",
      headline: "No division can meet all of these rules",
      advice: "Choose “Change the values” to loosen one of them.",
    };
  }
  if (division === null) {
    return { tone: "caution", badge: "Stopped early", headline: "No division was found yet", advice: longer };
  }
  return result?.status === "optimal"
    ? { tone: "proved", badge: "Proved: the least sharing possible", headline: sharing(division, "Only ") }
    : {
        tone: "caution",
        badge: "Not proved to be the least sharing",
        headline: sharing(division, ""),
        advice: longer,
      };
}

/**
 * @param {Division} division
 * @param {string} prefix
 */
function sharing({ sharedItems }, prefix) {
  if (sharedItems.length === 0) return "Nothing has to be shared";
  const subject =
    sharedItems.length <= MOST_NAMED
      ? listOf(sharedItems.map(({ item }) => `“${item}”`))
      : count(sharedItems.length, "item");
  return `${prefix}${subject} ${sharedItems.length === 1 ? "is" : "are"} shared`;
}
