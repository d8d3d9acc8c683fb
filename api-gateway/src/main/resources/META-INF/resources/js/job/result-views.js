/** The cards that show a job's result, for any page that has the job. */

import { bullets, element, notice } from "../dom.js";
import { forThePage } from "../editor/reader.js";
import { isActive, openingOf } from "../words.js";
import { bundlesCard } from "./bundles.js";
import { comparisonCard } from "./comparison.js";
import { toDivision } from "./division.js";
import { fairShareCard } from "./fair-share.js";
import { proofCard } from "./proof.js";
import { verdictCard } from "./verdict.js";

/** @import { Job } from "../types.js" */

/**
 * The whole result of a finished job, with nothing in it that makes a request.
 *
 * @param {Job} job
 */
export function resultViews(job) {
  const division = toDivision(job);
  return [...whatWasRead(job), verdictCard(job, division), ...pictures(job, division)];
}

/**
 * Says which problem was solved, and what could make it the wrong one. It comes before any answer.
 *
 * @param {Job} job
 */
export function whatWasRead({ instance, result }) {
  const warnings = (result?.warnings ?? []).map(forThePage);
  return [
    element("p", { class: "opening" }, result?.opening ?? openingOf(instance)),
    warnings.length > 0 &&
      notice("caution", element("p", {}, "Please check how the values were read:"), bullets(warnings)),
  ];
}

/**
 * @param {Job} job
 * @param {import("./division.js").Division | null} division
 */
export function pictures(job, division) {
  return [
    ...(division ? [bundlesCard(division, isActive(job)), fairShareCard(division), comparisonCard(division)] : []),
    !isActive(job) && proofCard(job, division),
  ];
}
