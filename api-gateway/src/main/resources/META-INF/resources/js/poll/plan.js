/** A poll that the organiser is still writing. People, items and their marks are the form's draft, without values. */

import { findFaults } from "../editor/check.js";
import { blankDraft, withoutBlanks } from "../editor/draft.js";
import { toInstance } from "../editor/instance.js";
import { readNumber, toExact } from "../editor/numbers.js";
import { place } from "../editor/places.js";

/** @import { Draft, Item } from "../editor/draft.js" */
/** @import { Fault } from "../editor/places.js" */

/**
 * @typedef {{appraisal: string, fixed: boolean}} Price
 *
 * @typedef {object} Plan
 * @property {Draft} draft
 * @property {Record<number, Price>} prices by the item's id
 * @property {"money" | "points"} measure
 * @property {"none" | "ask" | "unlimited"} payments
 * @property {boolean} mediated
 */

export const POINTS = 1000;

/**
 * @param {Draft} draft only its people, items, marks and main rules are taken
 * @returns {Plan}
 */
export function planFrom({ lastId, name, people, items, fairness, paymentRule } = blankDraft(2, 3)) {
  const draft = {
    ...blankDraft(),
    ...{ lastId, name, fairness, paymentRule },
    people: people.map((person) => ({ ...person, minimum: "", paymentLimit: "" })),
    items: items.map((item) => ({ ...item, values: item.values.map(() => ""), sharingCost: "1" })),
  };
  return { draft, prices: {}, measure: "money", payments: "none", mediated: false };
}

/**
 * @param {Plan} plan
 * @param {Item} item
 */
export function priceOf(plan, item) {
  return (plan.prices[item.id] ??= { appraisal: "", fixed: false });
}

/**
 * @param {Plan} plan
 * @returns {Fault[]} at the places that the form of all values would have
 */
export function faultsOf(plan) {
  const draft = entered(plan);
  const faults = findFaults(draft);
  for (const item of plan.measure === "money" ? plan.draft.items : []) {
    const { appraisal, fixed } = priceOf(plan, item);
    const at = place.of(item, "appraisal");
    if (appraisal.trim() && !item.name.trim()) {
      faults.push({ place: place.of(item, "name"), message: "Give this item a name." });
    } else if (appraisal.trim() && (readNumber(appraisal)?.unit ?? "%") === "%") {
      faults.push({ place: at, message: "Write an amount, such as 1200." });
    } else if (fixed && item.name.trim() && !appraisal.trim()) {
      faults.push({ place: at, message: "Say what it is worth to everyone." });
    }
  }
  if (draft.people.length === 0) {
    faults.push({ place: place.of(plan.draft.people[0], "name"), message: "Name the people." });
  }
  if (draft.items.length === 0) {
    faults.push({ place: place.of(plan.draft.items[0], "name"), message: "Name at least one item." });
  }
  return faults;
}

/** @param {Plan} plan one with no faults */
export function toPoll(plan) {
  const draft = entered(plan);
  const inMoney = plan.measure === "money";
  const priced = inMoney ? draft.items.filter((item) => priceOf(plan, item).appraisal.trim()) : [];
  const asks = inMoney && plan.payments === "ask";
  return {
    ...toInstance(draft),
    values: undefined,
    ...(asks && { paymentLimits: undefined, askPaymentLimits: true }),
    appraisals: Object.fromEntries(priced.map((item) => [item.name.trim(), toExact(priceOf(plan, item).appraisal)])),
    fixed: priced.filter((item) => priceOf(plan, item).fixed).map((item) => item.name.trim()),
    points: inMoney ? undefined : POINTS,
    organiserSeesValues: plan.mediated,
  };
}

/**
 * @param {Plan} plan
 * @returns {Draft}
 */
function entered({ draft, measure, payments }) {
  return { ...withoutBlanks(draft), payments: measure === "points" || payments === "none" ? "none" : "unlimited" };
}
