/** Shows the one job that a read-only link opens. The link's token is its fragment. */

import { RequestError } from "../api.js";
import { button, byId, element, fill, notice } from "../dom.js";
import { resultViews } from "../job/result-views.js";
import { dateAndTime, isActive, mainRules, sizeOf, titleOf } from "../words.js";
import { pause, requestWith } from "./keyless.js";

/** @import { Job } from "../types.js" */

const REFRESH_MS = 3000;
const NO_SUCH_LINK = "This link shows nothing. It may have been withdrawn, or only a part of it was copied.";

/** @param {Job} job */
function show(job) {
  document.title = `${titleOf(job)} – minshare`;
  const about = [sizeOf(job), ...mainRules(job.instance), dateAndTime(job.createdAt)].join(" · ");
  fill(
    byId("view"),
    element(
      "div",
      { class: "intro" },
      element("h1", {}, titleOf(job)),
      element("p", { class: "hint" }, about),
      !isActive(job) && button("Print", () => print()),
    ),
    isActive(job) ? notice("plain", "The search is still going on. This page shows its end.") : resultViews(job),
  );
}

async function follow() {
  for (; ; await pause(REFRESH_MS)) {
    try {
      const job = await requestWith("GET", "v1/shared", location.hash.slice(1));
      show(job);
      if (!isActive(job)) return;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(byId("view"), notice("error", error.passing ? `${error.message} This page keeps trying.` : NO_SUCH_LINK));
      if (!error.passing) return;
    }
  }
}

addEventListener("hashchange", () => location.reload());
follow();
