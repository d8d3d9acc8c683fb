/** The form that starts a poll: the people, the items and the rules, and no values. */

import { RequestError } from "../api.js";
import { bullets, button, element, fill, notice, whileBusy } from "../dom.js";
import { MOST_PEOPLE, addItem, addPerson } from "../editor/draft.js";
import { markFaults, unmark, unmarkAll } from "../editor/fault-marks.js";
import { labelled, radioChoices, textInput, tick } from "../editor/fields.js";
import { NoRowError } from "../editor/instance.js";
import { place } from "../editor/places.js";
import { forThePage } from "../editor/reader.js";
import { KEYWORDS, OPTIONS } from "../option-words.js";
import { recall, remember } from "../tab-storage.js";
import { count } from "../words.js";
import { createPoll } from "./api.js";
import { card } from "./cards.js";
import { withInventory } from "./inventory.js";
import { keepInvitations } from "./invitations.js";
import { POINTS, faultsOf, planFrom, toPoll } from "./plan.js";
import { inSetup, itemRow, personRow } from "./setup-rows.js";

/** @import { Child } from "../dom.js" */
/** @import { Draft } from "../editor/draft.js" */
/** @import { Plan } from "./plan.js" */

const MEASURES = {
  money: { name: "In money", meaning: "Needed for appraisals, cash, debts and buy-outs." },
  points: { name: "In points", meaning: `Everyone spreads ${count(POINTS, "point")} over the items. Nobody pays.` },
};
const PAYMENTS = {
  none: { name: "No payments", meaning: "Only the items are divided." },
  ask: { name: "Ask each person", meaning: "Each says in private the most that they could pay." },
  unlimited: { name: "Any amount", meaning: "Everyone could pay whatever a buy-out takes." },
};

export class PollSetup {
  #root;
  /** @type {Plan} */
  #plan = JSON.parse(recall("poll") ?? "null") ?? planFrom();
  #imported = element("div", { role: "status" });
  #trouble = element("div", { role: "alert" });
  /** A request whose answer never came. Sent again under the same key, it can't make a second poll. */
  #unanswered = { body: "", key: "" };

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    // Phones discard a hidden tab without any later event.
    document.addEventListener("visibilitychange", () => remember("poll", JSON.stringify(this.#plan)));
  }

  /** @param {Draft} draft of the form of all values. Its names are taken over, if it has any. */
  startFrom(draft) {
    if ([...draft.people, ...draft.items].some(({ name }) => name.trim())) this.#plan = planFrom(draft);
  }

  show() {
    document.title = "Start a poll – minshare";
    const create = button("Make the links", () => whileBusy(create, () => this.#create()), { class: "primary large" });
    const { draft } = this.#plan;
    fill(
      this.#root,
      element(
        "div",
        { class: "intro" },
        element("h1", { tabindex: -1 }, "Everyone enters their own values"),
        element(
          "p",
          { class: "lede" },
          "List the people and the items. Each person gets a private link, and says there what the items are worth to them. Nobody is shown another’s values, not even you.",
        ),
      ),
      element(
        "div",
        { oninput: (event) => event.target.ariaInvalid && unmark(event.target) },
        this.#peopleCard(),
        this.#itemsCard(),
        this.#rulesCard(),
        card(
          inSetup("start"),
          "Invite them",
          labelled("A name that everyone sees (optional)", textInput(inSetup("name"), draft, "name")),
          element("p", { class: "hint" }, "The people and the items can’t be changed here afterwards."),
          this.#trouble,
          create,
        ),
      ),
    );
  }

  /** @param {string} focusId */
  #redraw = (focusId) => {
    this.show();
    document.getElementById(focusId)?.focus();
  };

  #peopleCard() {
    const { draft } = this.#plan;
    const add = () => {
      addPerson(draft);
      this.#redraw(inSetup(place.of(draft.people[draft.people.length - 1], "name")));
    };
    return card(
      inSetup("people"),
      "Who takes part?",
      element(
        "p",
        { class: "hint" },
        "Include yourself if you get a share. Someone with 2 is due twice as much as someone with 1.",
      ),
      element(
        "ul",
        { class: "plain-list" },
        draft.people.map((_, index) => personRow(this.#plan, index, this.#redraw)),
      ),
      draft.people.length < MOST_PEOPLE && button("+ Add a person", add, { id: inSetup("add-person") }),
    );
  }

  #itemsCard() {
    const { draft } = this.#plan;
    const add = () => {
      addItem(draft);
      this.#redraw(inSetup(place.of(draft.items[draft.items.length - 1], "name")));
    };
    const file = element("input", {
      type: "file",
      id: inSetup("file"),
      accept: ".csv,.tsv,.txt,.xlsx,.json",
      hidden: true,
    });
    const upload = button("Upload an inventory", () => file.click(), { id: inSetup("upload") });
    file.addEventListener("change", () => whileBusy(upload, () => this.#import(file)));
    return card(
      inSetup("items"),
      "What is to be divided?",
      element(
        "p",
        { class: "hint" },
        "An appraisal is optional, and everyone starts from it. Tick “Fixed” for what is worth just that to everyone, such as cash or a debt with its minus sign. Press “Mark” if an item is money, can’t be split, is promised, or goes with another.",
      ),
      upload,
      file,
      this.#imported,
      element(
        "ul",
        { class: "plain-list" },
        draft.items.map((_, index) => itemRow(this.#plan, index, this.#redraw)),
      ),
      button("+ Add an item", add, { id: inSetup("add-item") }),
    );
  }

  #rulesCard() {
    const plan = this.#plan;
    const { draft } = plan;
    const inMoney = plan.measure === "money";
    return card(
      inSetup("rule-choices"),
      "What are the rules?",
      this.#choice(OPTIONS.fairness, "fairness", KEYWORDS.fairness, draft.fairness, (rule) => (draft.fairness = rule)),
      this.#choice("How are values given?", "measure", MEASURES, plan.measure, (measure) => (plan.measure = measure)),
      inMoney &&
        this.#choice(
          "Could anyone pay the others?",
          "payments",
          PAYMENTS,
          plan.payments,
          (way) => (plan.payments = way),
        ),
      inMoney &&
        plan.payments !== "none" &&
        this.#choice(
          OPTIONS.paymentRule,
          "rule",
          KEYWORDS.paymentRule,
          draft.paymentRule,
          (rule) => (draft.paymentRule = rule),
        ),
      group(
        "Who sees the values?",
        tick("I am a mediator, and must see everyone’s values", plan.mediated, (ticked) => (plan.mediated = ticked)),
        element("p", { class: "hint" }, "Everyone is told so before they type, and it can’t be changed later."),
      ),
    );
  }

  /**
   * @template {string} Value
   * @param {string} legend
   * @param {string} name
   * @param {Record<Value, {name: string, meaning: string}>} choices
   * @param {string} chosen
   * @param {(value: Value) => void} set
   */
  #choice(legend, name, choices, chosen, set) {
    const onChoice = (/** @type {Value} */ value) => {
      set(value);
      this.#redraw(inSetup(`${name}-${value}`));
    };
    return group(legend, radioChoices(inSetup(name), choices, chosen, onChoice));
  }

  /** @param {HTMLInputElement} input */
  async #import(input) {
    const [file] = input.files ?? [];
    input.value = "";
    try {
      const read = file && (await withInventory(file, this.#plan));
      if (!read) return;
      this.#plan = read.plan;
      const found = `Read ${count(read.plan.draft.items.length, "item")} from ${file.name}. Please check them.`;
      fill(
        this.#imported,
        notice(read.warnings.length > 0 ? "caution" : "plain", element("p", {}, found), bullets(read.warnings)),
      );
      this.#redraw(inSetup("upload"));
    } catch (error) {
      if (!(error instanceof RequestError || error instanceof NoRowError)) throw error;
      fill(this.#imported, notice("error", forThePage(error.message)));
    }
  }

  async #create() {
    unmarkAll();
    const faults = faultsOf(this.#plan);
    const marked = markFaults(faults.map((fault) => ({ ...fault, place: inSetup(fault.place) })));
    const fault = marked ? "Please correct what is marked in red, then try again." : faults[0]?.message;
    fill(this.#trouble, fault && notice("error", fault));
    if (fault) return;
    const body = JSON.stringify(toPoll(this.#plan));
    if (body !== this.#unanswered.body) {
      this.#unanswered = { body, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    }
    try {
      const poll = await createPoll(body, this.#unanswered.key);
      this.#unanswered = { body: "", key: "" };
      keepInvitations(poll.id, poll.invitations ?? []);
      fill(this.#imported);
      location.hash = `#/polls/${poll.id}`;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(this.#trouble, notice("error", forThePage(error.message)));
    }
  }
}

/**
 * @param {string} legend
 * @param {Child[]} controls
 */
function group(legend, ...controls) {
  return element("fieldset", {}, element("legend", {}, legend), controls);
}
