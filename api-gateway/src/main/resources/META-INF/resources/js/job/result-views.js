/** The cards that show a job's result, for any page that has the job. */

import { bullets, element, notice } from "../dom.js";
import { isActive } from "../words.js";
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
  return [verdictCard(job, toDivision(job)), ...pictures(job)];
}

/** @param {Job} job */
export function pictures(job) {
  const division = toDivision(job);
  const warnings = job.result?.warnings ?? [];
  return [
    warnings.length > 0 && notice("caution", element("p", {}, "Notes on how the values were read:"), bullets(warnings)),
    ...(division ? [bundlesCard(division, isActive(job)), fairShareCard(division), comparisonCard(division)] : []),
    !isActive(job) && proofCard(job, division),
  ];
}
