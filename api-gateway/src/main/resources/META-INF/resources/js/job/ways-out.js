/** For a job with no division: each change that would give one, as a button that solves again. */

import { button, element, whileBusy } from "../dom.js";
import { submitChanged } from "../submission.js";

/** @import { Job } from "../types.js" */

/**
 * @param {Job} job
 * @param {(work: () => Promise<unknown>) => Promise<void>} attempt runs a request, and reports its failure
 */
export function waysOut(job, attempt) {
  const ways = job.result?.waysOut ?? [];
  const buttons = ways.map(({ text, change }, index) => {
    const take = async () => {
      const { id } = await submitChanged(job, change, `way-out-${index}`);
      location.hash = `#/jobs/${id}`;
    };
    const control = button(text, () => whileBusy(control, () => attempt(take)), { class: index === 0 && "primary" });
    return control;
  });
  return (
    ways.length > 0 &&
    element(
      "div",
      { class: "next ways-out" },
      element("h3", {}, ways.length === 1 ? "A way out" : "Ways out, the gentlest first"),
      element(
        "p",
        { class: "hint" },
        "A button makes its change and divides again. You can come back and try another.",
      ),
      element("div", { class: "answers" }, buttons),
    )
  );
}
