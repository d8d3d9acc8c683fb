/** The form on which a person gives their values. It saves a draft soon after each change. */

import { RequestError } from "../api.js";
import { confirmAction } from "../dialog.js";
import { button, element, fill, notice, whileBusy } from "../dom.js";
import { tick } from "../editor/fields.js";
import { lookUp } from "../exact-json.js";
import { Fraction } from "../fraction.js";
import { card } from "../poll/cards.js";
import { itemInWords } from "../poll/words.js";
import { amount, shortListOf } from "../words.js";
import { pointsLeft } from "./checks.js";
import { meaningOfAValue } from "./explanations.js";
import { NumberField } from "./number-field.js";

/** @import { Answers, Ballot } from "../poll/types.js" */
/** @import { Session } from "./session.js" */

const SAVE_DELAY_MS = 500;
const RETRY_MS = 3000;

export class BallotForm {
  #ballot;
  #session;
  #show;
  /** @type {NumberField[]} */
  #fields = [];
  /** @type {NumberField | null} */
  #limit = null;
  #unlimited;
  #total = element("strong", { id: "total" });
  #saved = element("span", { id: "saved", class: "hint" });
  #trouble = element("div", { role: "alert" });
  /** The timer of a draft that is still to be saved, or 0. */
  #pendingSave = 0;

  /**
   * @param {Ballot} ballot
   * @param {Session} session
   * @param {(ballot: Ballot) => void} show takes what the server says after a save
   */
  constructor(ballot, session, show) {
    this.#ballot = ballot;
    this.#session = session;
    this.#show = show;
    this.#unlimited = ballot.paymentLimit === "unlimited";
    const submit = button("Submit", () => whileBusy(submit, () => this.#submit()), { class: "primary" });
    this.node = element(
      "div",
      { oninput: () => this.#changed() },
      card(
        "values",
        "What is each item worth to you?",
        element("p", {}, meaningOfAValue(ballot)),
        element(
          "ul",
          { class: "plain-list" },
          ballot.objects.map((item, index) => this.#row(item, index)),
        ),
      ),
      ballot.askPaymentLimits && this.#limitCard(),
      element(
        "div",
        { class: "ballot-bar" },
        this.#trouble,
        element("div", { class: "row" }, element("div", {}, this.#total, this.#saved), submit),
      ),
    );
    this.#showTotal();
  }

  /** Saves at once what is still unsaved, as when the page is being left. */
  async flush() {
    if (!this.#pendingSave) return;
    this.#cancelSave();
    try {
      await this.#session.save({ ...this.#answers(), submit: false });
      if (!this.#pendingSave) fill(this.#saved, "Draft saved");
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(this.#saved, error.passing ? "Not saved yet. Trying again…" : `Not saved: ${error.message}`);
      if (error.passing && this.node.isConnected) this.#pendingSave ||= setTimeout(() => this.flush(), RETRY_MS);
    }
  }

  /**
   * Returns the ballot with what has been typed, for the form that takes this one's place after a change of rules.
   *
   * @param {Ballot} ballot
   * @returns {Ballot}
   */
  handOver(ballot) {
    this.#cancelSave();
    return ballot.submitted ? ballot : { ...ballot, ...this.#answers() };
  }

  /**
   * @param {string} item
   * @param {number} index
   */
  #row(item, index) {
    const { agent, appraisals, fixed, points, promised, values } = this.#ballot;
    const holder = lookUp(promised, item);
    const counted =
      holder === agent
        ? "Your value counts for everyone, so they can work it out"
        : holder !== undefined && `Counts for everyone at ${holder}’s value`;
    const hint = [itemInWords(this.#ballot, item), counted].filter(Boolean).join(" · ");
    // Points go on every item, so that everyone's are on one scale.
    if (fixed.includes(item) || (holder !== undefined && holder !== agent && points === null)) {
      const name = element("div", {}, element("strong", {}, item), element("div", { class: "hint" }, hint));
      return element("li", { class: "ballot-item" }, name);
    }
    const appraisal = lookUp(appraisals, item);
    const start = lookUp(values, item) ?? appraisal;
    const field = new NumberField(`value-${index}`, item, hint, start, { appraisal, signed: true });
    this.#fields.push(field);
    return field.node;
  }

  #limitCard() {
    const start = this.#unlimited ? null : this.#ballot.paymentLimit;
    const limit = new NumberField("limit", "The most I could pay", "Write 0 if you can’t.", start, { signed: false });
    this.#limit = limit;
    limit.node.hidden = this.#unlimited;
    return card(
      "payment-limit",
      "Could you pay the others?",
      element(
        "p",
        {},
        "To keep something large, you may have to pay the others out of your own pocket or by a loan. You will never be asked for more than you say here.",
      ),
      element("ul", { class: "plain-list" }, limit.node),
      tick("I could pay any amount", this.#unlimited, (ticked) => (limit.node.hidden = this.#unlimited = ticked)),
    );
  }

  #changed() {
    this.#showTotal();
    fill(this.#trouble);
    fill(this.#saved, "Saving…");
    this.#cancelSave();
    this.#pendingSave = setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  #cancelSave() {
    clearTimeout(this.#pendingSave);
    this.#pendingSave = 0;
  }

  #values() {
    return this.#fields.flatMap(({ value }) => value ?? []);
  }

  #pointsLeft() {
    return this.#ballot.points === null ? null : pointsLeft(Fraction.parse(this.#ballot.points), this.#values());
  }

  #showTotal() {
    const { appraisals, fixed } = this.#ballot;
    const left = this.#pointsLeft();
    if (left === null) {
      const agreed = [...new Set(fixed)].map((item) => Fraction.parse(appraisals[item]));
      fill(this.#total, `Total: ${amount(Fraction.sum([...this.#values(), ...agreed]))}`);
    } else {
      fill(this.#total, `${left.sign < 0 ? "Points too many" : "Points left"}: ${amount(left.abs())}`);
    }
  }

  /** @returns {Answers} */
  #answers() {
    const limit = this.#limit?.value;
    return {
      values: Object.fromEntries(this.#fields.flatMap(({ name, value }) => (value ? [[name, String(value)]] : []))),
      paymentLimit: this.#unlimited ? "unlimited" : limit && limit.sign >= 0 ? String(limit) : null,
    };
  }

  /** @returns {string} what keeps the form from being submitted, or nothing */
  #fault() {
    const limit = this.#unlimited ? null : this.#limit;
    const faulty = [...this.#fields, ...(limit ? [limit] : [])].filter((field) => !field.review(true));
    if (limit?.value?.sign === -1) {
      limit.refuse("Please write 0 or more.");
      faulty.push(limit);
    }
    faulty[0]?.focus();
    if (faulty.length > 0) return `Please give a number for ${shortListOf(faulty.map(({ name }) => `“${name}”`))}.`;
    const left = this.#pointsLeft();
    if (left === null || left.sign === 0) return "";
    return `Please ${left.sign > 0 ? "give out" : "take back"} ${amount(left.abs())} more of your points.`;
  }

  async #submit() {
    const fault = this.#fault();
    fill(this.#trouble, fault && notice("error", fault));
    if (fault) return;
    const doubted = this.#fields.filter(({ doubt }) => doubt);
    if (doubted.length > 0) {
      const names = shortListOf(doubted.map(({ name }) => `“${name}”`));
      const explanation = `What you gave for ${names} is far from the appraisal. A zero may be missing, or one too many.`;
      if (!(await confirmAction("Are your values as you mean them?", explanation, "Yes, submit them"))) {
        return doubted[0].focus();
      }
    }
    this.#cancelSave();
    try {
      this.#show(await this.#session.save({ ...this.#answers(), submit: true, round: this.#ballot.round }));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      this.#changed();
      fill(this.#trouble, notice("error", `${error.message}${error.passing ? " Then press Submit again." : ""}`));
    }
  }
}
