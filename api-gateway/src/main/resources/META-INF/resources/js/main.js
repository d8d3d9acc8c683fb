/** Shows the view that the address names: `#/` the form, `#/jobs` earlier divisions, `#/jobs/ID` one of them. */

import { offerToForgetKey } from "./api-key.js";
import { byId } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { showHistory } from "./history.js";
import { JobView } from "./job/job-view.js";

const editor = new Editor();
let visit = new AbortController();

function route() {
  visit.abort();
  visit = new AbortController();
  const [, section, jobId] = location.hash.split("/");
  const view = section !== "jobs" ? "editor" : jobId ? "job" : "history";
  for (const id of ["editor", "job", "history"]) byId(id).hidden = id !== view;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === (location.hash || "#/") ? "page" : null;
  }
  if (view === "job") {
    new JobView(byId(view), jobId, visit.signal, (instance) => editor.reopen(instance)).follow();
  } else if (view === "history") {
    showHistory(byId(view), visit.signal);
  } else {
    document.title = "minshare: divide fairly";
  }
  return byId(view);
}

addEventListener("hashchange", () => {
  route().querySelector("h1")?.focus();
  scrollTo(0, 0);
});
offerToForgetKey();
route();
