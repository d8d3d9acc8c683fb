/** One job, from its wait in the queue to its answer. */

import { RequestError, cancelJob } from "../api.js";
import { announce, element, fill, notice } from "../dom.js";
import { dateAndTime, isActive, mainRules, titleOf } from "../words.js";
import { actions } from "./actions.js";
import { toDivision } from "./division.js";
import { Progress } from "./progress.js";
import { pictures, whatWasRead } from "./result-views.js";
import { offerSettlements } from "./settlements.js";
import { verdictCard } from "./verdict.js";
import { watch } from "./watch.js";
import { waysOut } from "./ways-out.js";

/** @import { Instance, Job } from "../types.js" */

export class JobView {
  #id;
  #signal;
  #edit;
  #moreActions;
  #title = element("h1", { tabindex: -1 }, "Opening the division…");
  #read = element("div");
  #subtitle = element("p", { class: "hint" });
  #actions = element("div", { class: "row actions" });
  #trouble = element("div", { role: "alert" });
  #status = element("div", { id: "status" });
  #settlements = element("div");
  #pictures = element("div");
  #progress = new Progress(() => this.#attempt(() => cancelJob(this.#id)));
  #drawn = "";

  /**
   * @param {HTMLElement} root
   * @param {string} id
   * @param {AbortSignal} signal aborts when the user leaves
   * @param {(instance: Instance) => void} edit
   * @param {(job: Job) => import("../dom.js").Child[]} moreActions buttons to stand beside the usual ones
   */
  constructor(root, id, signal, edit, moreActions = () => []) {
    this.#moreActions = moreActions;
    this.#id = id;
    this.#signal = signal;
    this.#edit = edit;
    fill(
      root,
      element("div", { class: "intro" }, this.#title, this.#read, this.#subtitle, this.#actions),
      this.#trouble,
      this.#status,
      this.#settlements,
      this.#pictures,
    );
  }

  async follow() {
    const onInterrupted = () => {
      if (!this.#trouble.firstChild)
        fill(
          this.#trouble,
          notice("caution", "The server is not answering. Nothing is lost, and this page keeps trying."),
        );
    };
    try {
      await watch(this.#id, this.#signal, { onJob: (job) => this.#show(job), onInterrupted });
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(this.#title, "This division can’t be shown");
      for (const part of [this.#read, this.#subtitle, this.#actions, this.#status, this.#pictures]) fill(part);
      const missing = "Nothing is stored under this link. It may have been deleted, or made with another key.";
      fill(this.#trouble, notice("error", error.status === 404 ? missing : error.message));
    }
  }

  /** @param {Job} job */
  #show(job) {
    const first = !this.#actions.firstChild;
    document.title = `${titleOf(job)} – minshare`;
    fill(this.#title, titleOf(job));
    fill(this.#subtitle, [...mainRules(job.instance), dateAndTime(job.createdAt)].join(" · "));
    fill(this.#read, whatWasRead(job));
    fill(this.#trouble);
    if (first || !isActive(job))
      fill(
        this.#actions,
        actions(job, this.#edit, (work) => this.#attempt(work)),
        this.#moreActions(job),
      );

    const division = toDivision(job);
    if (isActive(job)) {
      if (first) fill(this.#status, this.#progress.node);
      announce(this.#progress.update(job));
    } else {
      const next = division
        ? offerSettlements(job, division, this.#settlements, this.#signal)
        : waysOut(job, (work) => this.#attempt(work));
      fill(this.#status, verdictCard(job, division, next));
      const heading = this.#status.querySelector("h2");
      // The button that had the focus may just have gone.
      if (!first && document.activeElement === document.body) heading?.focus({ preventScroll: true });
      announce(heading?.textContent ?? "");
    }

    // A better bound alone must not redraw what the user is reading.
    const drawing = JSON.stringify([isActive(job), job.result?.allocation, job.result?.payments]);
    if (drawing === this.#drawn) return;
    this.#drawn = drawing;
    fill(this.#pictures, pictures(job, division));
  }

  /** @param {() => Promise<unknown>} work a request whose failure the user must hear of */
  async #attempt(work) {
    fill(this.#trouble);
    try {
      await work();
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(this.#trouble, notice("error", error.message));
    }
  }
}
