/** What can be done with a job: change it, download it, print it, pass on its link, delete it. */

import { deleteJob, fetchResult } from "../api.js";
import { choose, confirmAction, openDialog } from "../dialog.js";
import { announce, button, element } from "../dom.js";
import { isActive, titleOf } from "../words.js";

/** @import { Instance, Job } from "../types.js" */

/** @type {Record<string, {label: string, mediaType: string}>} */
const DOWNLOADS = {
  csv: { label: "A spreadsheet (CSV)", mediaType: "text/csv" },
  txt: { label: "A written report (text)", mediaType: "text/plain" },
  json: { label: "Exact data for a program (JSON)", mediaType: "application/json" },
};

/**
 * @param {Job} job
 * @param {(instance: Instance) => void} edit
 * @param {(work: () => Promise<unknown>) => void} attempt runs a request, and reports its failure
 */
export function actions(job, edit, attempt) {
  const answered = !isActive(job) && job.result !== null;
  return [
    button("Change the values", () => edit(job.instance)),
    answered && button("Download", () => attempt(() => download(job))),
    answered && button("Print", () => print()),
    button("Copy link", (event) => copyLink(/** @type {HTMLElement} */ (event.currentTarget))),
    button("Delete", () => attempt(() => remove(job))),
  ];
}

/** @param {Job} job */
async function download(job) {
  const choices = Object.entries(DOWNLOADS).map(([value, { label }]) => ({ value, label }));
  const extension = await choose("Download the result", "In which form?", choices);
  if (extension === null) return;
  // Fetched and not linked, since a link can't carry the API key.
  const href = URL.createObjectURL(await fetchResult(job.id, DOWNLOADS[extension].mediaType));
  const stem = titleOf(job)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  element("a", { href, download: `${stem || "division"}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {HTMLElement} control */
async function copyLink(control) {
  try {
    await navigator.clipboard.writeText(location.href);
    control.textContent = "Link copied";
    announce("Link copied.");
    setTimeout(() => (control.textContent = "Copy link"), 2500);
  } catch {
    // Browsers keep the clipboard from pages served over plain HTTP.
    await openDialog("Copy this link", (close) => [
      element(
        "div",
        { class: "field" },
        element("input", {
          value: location.href,
          readonly: true,
          "aria-label": "Link",
          onfocus: (event) => event.target.select(),
        }),
      ),
      element(
        "div",
        { class: "row end" },
        button("Close", () => close(null)),
      ),
    ]);
  }
}

/** @param {Job} job */
async function remove(job) {
  if (
    !(await confirmAction(
      "Delete this division?",
      "Its values and its result are removed from the server, and its link stops working.",
      "Delete it",
    ))
  )
    return;
  await deleteJob(job.id);
  location.hash = "#/jobs";
}
