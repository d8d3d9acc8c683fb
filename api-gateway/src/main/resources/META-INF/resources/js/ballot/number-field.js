/** One number on a ballot, with what is wrong or doubtful about it said right below. */

import { button, element, fill } from "../dom.js";
import { readNumber, shownBack, toPlain } from "../editor/numbers.js";
import { Fraction } from "../fraction.js";
import { doubtAbout } from "./checks.js";

/** @import { Exact } from "../types.js" */

export class NumberField {
  #appraisal;
  /** @type {HTMLInputElement} */
  #input;
  #remark;

  /**
   * @param {string} id
   * @param {string} name
   * @param {string} hint
   * @param {Exact | null | undefined} start
   * @param {{appraisal?: Exact, signed: boolean}} kind
   */
  constructor(id, name, hint, start, { appraisal, signed }) {
    this.name = name;
    this.#appraisal = appraisal == null ? null : Fraction.parse(appraisal);
    this.#remark = element("div", { id: `${id}-remark`, class: "remark", "aria-live": "polite" });
    this.#input = element("input", {
      id,
      value: start == null ? "" : toPlain(start),
      inputmode: "decimal",
      autocomplete: "off",
      "aria-describedby": `${id}-hint ${id}-remark`,
      oninput: () => this.#say("", shownBack(this.#input.value)),
      onchange: () => this.review(false),
    });
    this.node = element(
      "li",
      { class: "ballot-item" },
      element(
        "div",
        {},
        element("label", { for: id }, name),
        element("div", { id: `${id}-hint`, class: "hint" }, hint),
      ),
      element(
        "div",
        { class: "number" },
        // A phone's keyboard for numbers may have no minus sign.
        signed && button("±", () => this.#negate(), { "aria-label": `Change the sign of ${name}`, tabindex: -1 }),
        this.#input,
      ),
      this.#remark,
    );
    this.review(false);
  }

  /** Null while the field is empty or holds no number. */
  get value() {
    const number = readNumber(this.#input.value);
    return number && number.unit !== "%" ? number.value : null;
  }

  get doubt() {
    return this.value && this.#appraisal ? doubtAbout(this.value, this.#appraisal) : "";
  }

  /**
   * Says what is wrong or doubtful, and returns whether the field can be submitted.
   *
   * @param {boolean} required
   */
  review(required) {
    const empty = this.#input.value.trim() === "";
    if (this.value === null && (required || !empty)) {
      this.refuse(empty ? "Please give a number here. It may be 0." : "Please write a number, such as 1200.");
    } else if (this.doubt) {
      this.#say("doubt", `${this.doubt} Is that what you mean?`);
    } else {
      this.#say("", shownBack(this.#input.value));
    }
    return this.value !== null;
  }

  /** @param {string} reason */
  refuse(reason) {
    this.#say("fault", reason);
  }

  focus() {
    this.#input.focus();
  }

  /**
   * @param {"" | "doubt" | "fault"} kind
   * @param {string} text
   */
  #say(kind, text) {
    this.#input.ariaInvalid = kind === "fault" ? "true" : null;
    this.#remark.className = `remark ${kind}`;
    fill(this.#remark, text);
  }

  #negate() {
    const text = this.#input.value.trim();
    this.#input.value =
      this.value?.sign === -1 ? toPlain(String(this.value.negated())) : text === "-" ? "" : `-${text}`;
    this.#input.dispatchEvent(new Event("input", { bubbles: true }));
    if (this.value) this.review(false);
    else this.focus();
  }
}
