/** Shows a file or a pasted table as it was read, and lets the user put that right before it fills the grid. */

import { RequestError, read } from "../api.js";
import { openDialog } from "../dialog.js";
import { bullets, button, element, fill, notice } from "../dom.js";
import { lookUp } from "../exact-json.js";
import { openingOf } from "../words.js";
import { dropDown, labelled, textInput, tick } from "./fields.js";
import { QUESTIONS, askAbout, forThePage } from "./reader.js";
import { withAnswer, withRole } from "./sheet-roles.js";
import { sheetTable } from "./sheet-table.js";

/** @import { Problem, Reading, Sheet } from "../types.js" */

/** @typedef {{reading: Reading | null, error: RequestError | null, sheet: Sheet | undefined}} Attempt */

/**
 * @param {Blob | string} content
 * @param {string} source what to call it
 * @returns {Promise<Reading | null>} null if the user backed out
 * @throws {RequestError} a refusal with no sheet to show, or one whose pasted text the user wants to correct
 */
export async function previewSheet(content, source) {
  // A browser's own idea of a file's type comes from its name. The reader looks at the bytes.
  const bytes = new Blob([content], { type: "application/octet-stream" });
  let options = new URLSearchParams();
  let first = await attempt(bytes, options);
  while (!first.sheet) {
    if (!first.error) return first.reading;
    const { option, choices } = first.error.problem;
    if (!option || !choices?.length || options.has(option)) throw first.error;
    const answer = await askAbout(option, choices, first.error.message);
    if (answer === null) return null;
    options = withAnswer(options, option, answer);
    first = await attempt(bytes, options);
  }
  const { sheet } = first;
  /** @type {Reading | RequestError | null} */
  const outcome = await openDialog(
    `How ${source} was read`,
    (close) => new Preview(bytes, typeof content === "string", close).start(options, { ...first, sheet }),
    "wide",
  );
  if (outcome instanceof RequestError) throw outcome;
  return outcome;
}

/**
 * @param {Blob} bytes
 * @param {URLSearchParams} options
 * @returns {Promise<Attempt>}
 */
async function attempt(bytes, options) {
  try {
    const reading = await read(bytes, options);
    return { reading, error: null, sheet: reading.sheet };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return { reading: null, error, sheet: error.problem.sheet };
  }
}

class Preview {
  #bytes;
  #pasted;
  #close;
  #finding = element("div", { id: "sheet-finding", role: "status", tabindex: -1, autofocus: true });
  #table = element("div");
  #settings = element("div", { class: "fields wide" });
  #buttons = element("div", { class: "row end pinned" });
  /** @type {URLSearchParams[]} the options of each reading so far, with the present one last */
  #steps = [];
  /** @type {Sheet | undefined} the last that the reader gave */
  #sheet;

  /**
   * @param {Blob} bytes
   * @param {boolean} pasted
   * @param {(outcome: Reading | RequestError | null) => void} close
   */
  constructor(bytes, pasted, close) {
    this.#bytes = bytes;
    this.#pasted = pasted;
    this.#close = close;
  }

  /**
   * @param {URLSearchParams} options
   * @param {Attempt} first
   */
  start(options, first) {
    this.#steps = [options];
    this.#show(first);
    const hint = element(
      "p",
      { class: "hint" },
      "Each row and column says what it was taken for. Change any that is wrong.",
    );
    return [this.#finding, hint, this.#table, this.#settings, this.#buttons];
  }

  get #options() {
    return this.#steps[this.#steps.length - 1];
  }

  /** @param {URLSearchParams[]} steps */
  async #readAgain(steps) {
    this.#steps = steps;
    // Until the answer comes, the reading on show is not the one asked for.
    this.#buttons.querySelector(".primary")?.setAttribute("disabled", "");
    const latest = await attempt(this.#bytes, this.#options);
    if (steps !== this.#steps) return;
    const focused = document.activeElement?.id;
    const { scrollLeft = 0, scrollTop = 0 } = this.#table.querySelector(".sheet") ?? {};
    this.#show(latest);
    this.#table.querySelector(".sheet")?.scrollTo(scrollLeft, scrollTop);
    ((focused && document.getElementById(focused)) || this.#finding).focus();
  }

  /** @param {URLSearchParams} options */
  #change(options) {
    this.#readAgain([...this.#steps, options]);
  }

  /** @type {(option: string, ...values: string[]) => void} */
  #answer = (option, ...values) => this.#change(withAnswer(this.#options, option, ...values));

  /** @param {Attempt} attempt */
  #show({ reading, error, sheet = this.#sheet }) {
    this.#sheet = sheet;
    fill(this.#finding, reading && understood(reading), error && this.#question(error.problem));
    if (sheet) {
      fill(
        this.#table,
        sheetTable(sheet, error?.problem ?? {}, (line, role) =>
          this.#change(withRole(this.#options, sheet, line, role)),
        ),
      );
    }
    fill(
      this.#settings,
      sheet?.rowsAre && this.#setting("rows", sheet.rowsAre),
      reading && this.#setting("values", this.#options.get("values") ?? ""),
      this.#hasQuantities(reading) && this.#setting("valuesPer", this.#options.get("valuesPer") ?? ""),
    );
    fill(
      this.#buttons,
      this.#steps.length > 1 &&
        button("Undo the last change", () => this.#readAgain(this.#steps.slice(0, -1)), { class: "quiet" }),
      this.#pasted && error && button("Correct the text", () => this.#close(error)),
      button("Cancel", () => this.#close(null)),
      button("Fill the table", () => this.#close(reading), { class: "primary", disabled: !reading }),
    );
  }

  /** @param {Reading | null} reading whose warning names the flag, if it skipped a column of quantities */
  #hasQuantities(reading) {
    return this.#options.has("valuesPer") || reading?.warnings.some((warning) => warning.includes("--values-per"));
  }

  /**
   * @param {string} option
   * @param {string} chosen empty where the reader has decided
   */
  #setting(option, chosen) {
    const { title, words = {} } = QUESTIONS[option];
    /** @type {[string, string][]} */
    const unsaid = chosen ? [] : [["", "As it was read"]];
    const choices = [...unsaid, ...Object.entries(words)];
    return labelled(
      title,
      dropDown(`read-${option}`, choices, chosen, (value) => this.#answer(option, value)),
    );
  }

  /** @param {Problem} problem */
  #question({ detail, title, option, choices = [], answers }) {
    const cause = element("p", {}, forThePage(detail ?? title ?? ""));
    if (!option) return notice("error", cause);
    const question = lookUp(QUESTIONS, option);
    // The reader's words for an answer fit its finding, so the page's are only for a question that has its own.
    const offered =
      (answers?.length && !question?.explanation) || option === "agents"
        ? (answers ?? [])
        : choices.map((value) => ({ option, value, text: lookUp(question?.words, value) ?? value }));
    const buttons = element(
      "div",
      { class: "answers" },
      offered.map((answer) => button(forThePage(answer.text), () => this.#answer(answer.option, answer.value))),
    );
    const people = option === "agents" && this.#peopleForm(choices);
    return notice(
      "caution",
      element("h3", {}, question?.title ?? "Please settle this first"),
      question?.explanation ? element("p", {}, question.explanation) : cause,
      choices.length > 0 ? [buttons, people] : [people, buttons],
    );
  }

  /** @param {string[]} candidates */
  #peopleForm(candidates) {
    const ticked = new Set();
    const typed = { names: "" };
    /** @param {SubmitEvent} event */
    const onsubmit = (event) => {
      event.preventDefault();
      const others = typed.names.split(",").map((name) => name.trim());
      const people = [...candidates.filter((name) => ticked.has(name)), ...others.filter(Boolean)];
      if (people.length > 0) this.#answer("agents", ...people);
    };
    return element(
      "form",
      { class: "answers", onsubmit },
      element(
        "div",
        { class: "row" },
        candidates.map((name) => tick(name, false, (checked) => (checked ? ticked.add(name) : ticked.delete(name)))),
      ),
      labelled(
        "People with no column of their own, with commas between them",
        textInput("other-people", typed, "names"),
        "They take the agreed values.",
      ),
      element("div", {}, element("button", {}, "These are the people")),
    );
  }
}

/** @param {Reading} reading */
function understood({ instance, opening, warnings }) {
  return notice(
    warnings.length > 0 ? "caution" : "plain",
    element("p", {}, element("strong", {}, opening ?? openingOf(instance))),
    bullets(warnings.map(forThePage)),
  );
}
