/** The form: owns the draft, and joins the grid, the options and the ways to load and to solve. */

import { button, byId, bullets, element, fill, notice, whileBusy } from "../dom.js";
import { recall, remember } from "../tab-storage.js";
import { MOST_PEOPLE, blankDraft, transposed, withoutBlanks } from "./draft.js";
import { markFaults, unmark, unmarkAll } from "./fault-marks.js";
import { Grid } from "./grid.js";
import { Importer } from "./importer.js";
import { toDraft } from "./instance.js";
import { hasMoreOptions, renderNamedOptions, renderOptions } from "./options.js";
import { appendRule } from "./rules.js";
import { check, solve } from "./solve.js";

/** @import { Instance } from "../types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Fault } from "./places.js" */

export class Editor {
  /** @type {Draft} */
  draft = JSON.parse(recall("draft") ?? "null") ?? blankDraft();
  #grid = new Grid(byId("grid"), this);
  #importer = new Importer((instance, message, warnings) => this.#load(instance, message, warnings));
  #moreOptions = /** @type {HTMLDetailsElement} */ (byId("more-options"));

  constructor() {
    byId("add-item").addEventListener("click", () => this.#grid.addItem());
    byId("add-person").addEventListener("click", () => this.#grid.addPerson());
    byId("add-rule").addEventListener("click", () => appendRule(this.draft));
    byId("clear").addEventListener("click", () =>
      this.changeUndoably("Cleared everything.", () => (this.draft = blankDraft())),
    );
    byId("swap").addEventListener("click", () =>
      this.changeUndoably("Swapped the people and the items.", (draft) => (this.draft = transposed(draft))),
    );
    byId("solve").addEventListener("click", () => whileBusy(byId("solve"), () => this.#solve()));
    byId("editor").addEventListener("input", (event) => unmark(/** @type {Element} */ (event.target)));
    // Phones discard a hidden tab without any later event.
    document.addEventListener("visibilitychange", () => remember("draft", JSON.stringify(this.draft)));
    this.#render();
  }

  /** @param {Instance} instance of a job, to be changed and solved again */
  reopen(instance) {
    this.#load(instance, "These are the values of that division. It stays as it is when you divide again.", []);
    location.hash = "#/";
  }

  /** @returns {Promise<Instance | null>} what the form holds, with 0 for an empty cell; null if faults are marked */
  async asInstance() {
    unmarkAll();
    const checked = await check(withoutBlanks(structuredClone(this.draft)));
    if (checked !== null && "faults" in checked) this.#showFaults(checked.faults);
    return checked !== null && "instance" in checked ? checked.instance : null;
  }

  /** Called when a name changes, or a row or column is added. */
  renamed() {
    renderNamedOptions(this.draft);
    this.#keepToLimit();
  }

  /** @param {string} text */
  pasteTable(text) {
    this.#importer.paste(text);
  }

  /**
   * Makes a change that overwrites something, says so, and offers to take it back.
   *
   * @param {string} message
   * @param {(draft: Draft) => void} change
   * @param {string[]} warnings
   */
  changeUndoably(message, change, warnings = []) {
    const before = structuredClone(this.draft);
    change(this.draft);
    this.#render();
    const undo = () => {
      this.changeUndoably("Put back as it was.", () => (this.draft = before));
      this.#grid.focus(-1, 0);
    };
    fill(
      byId("import-notice"),
      notice(
        warnings.length > 0 ? "caution" : "plain",
        element("p", {}, message, " ", button("Undo", undo, { class: "quiet" })),
        bullets(warnings),
      ),
    );
  }

  /**
   * @param {Instance} instance
   * @param {string} message
   * @param {string[]} warnings
   */
  #load(instance, message, warnings) {
    this.changeUndoably(message, () => (this.draft = toDraft(instance)), warnings);
    byId("import-notice").scrollIntoView({ block: "nearest" });
  }

  #render() {
    this.#grid.render();
    renderOptions(this.draft);
    this.#moreOptions.open ||= hasMoreOptions(this.draft);
    fill(byId("solve-notice"));
    this.#keepToLimit();
  }

  #keepToLimit() {
    byId("add-person").hidden = this.draft.people.length >= MOST_PEOPLE;
    byId("swap").hidden = this.draft.items.length > MOST_PEOPLE;
  }

  async #solve() {
    unmarkAll();
    fill(byId("solve-notice"));
    const entered = withoutBlanks(structuredClone(this.draft));
    const outcome = await solve(entered);
    if (outcome === null) return;
    if ("jobId" in outcome) {
      fill(byId("import-notice"));
      location.hash = `#/jobs/${outcome.jobId}`;
    } else {
      this.#showFaults(outcome.faults);
    }
  }

  /** @param {Fault[]} faults */
  #showFaults(faults) {
    this.#grid.turnTo(this.draft.items.findIndex(({ id }) => id === faults[0].itemId));
    this.#moreOptions.open ||= faults.some(({ place }) => this.#moreOptions.contains(document.getElementById(place)));
    const message = markFaults(faults) ? "Please correct what is marked in red, then try again." : faults[0].message;
    fill(byId("solve-notice"), notice("error", message));
  }
}
