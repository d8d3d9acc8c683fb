/** Turns an instance into a draft, and a draft into an instance. */

import { lookUp } from "../exact-json.js";
import { Fraction } from "../fraction.js";
import { blankDraft } from "./draft.js";
import { countedCells, groupsOf } from "./marks.js";
import { HUNDRED, readPercent, toExact, toPlain } from "./numbers.js";

/** @import { Exact, Instance } from "../types.js" */
/** @import { Draft, Item, Person } from "./draft.js" */

const UNLIMITED = "unlimited";
const NO_LIMIT = "no limit";

/** @type {(number: Exact | null | undefined, absent: string) => string} */
const text = (number, absent) => (number == null ? absent : toPlain(number));

/** @param {Instance} instance as the gateway writes it */
export function toDraft(instance) {
  const draft = blankDraft(instance.agents.length, instance.objects.length);
  draft.people.forEach((person, column) => {
    person.name = instance.agents[column];
    person.entitlement = text(lookUp(instance.entitlements, person.name), person.entitlement);
    person.minimum = text(lookUp(instance.minUtilities, person.name), person.minimum);
  });
  draft.items.forEach((item, row) => {
    item.name = instance.objects[row];
    item.values = instance.values.map((values) => toPlain(values[row]));
    item.sharingCost = text(lookUp(instance.sharingCosts, item.name), item.sharingCost);
  });
  const personId = idsByName(draft.people);
  const itemId = idsByName(draft.items);
  readMarks(instance, draft);
  readPayments(instance, draft);
  draft.rules = (instance.constraints ?? []).map((constraint) => ({
    id: ++draft.lastId,
    terms: constraint.terms.map((term) => ({
      id: ++draft.lastId,
      personId: personId(term.agent),
      itemId: itemId(term.object),
      coefficient: text(term.coefficient, "1"),
    })),
    atLeast: text(constraint.atLeast, ""),
    atMost: text(constraint.atMost, ""),
  }));
  draft.name = instance.name ?? "";
  draft.fairness = instance.fairness ?? draft.fairness;
  draft.objective = instance.objective ?? draft.objective;
  draft.tieBreak = instance.tieBreak ?? draft.tieBreak;
  draft.tolerance = text(instance.tolerance, draft.tolerance);
  draft.timeLimit = text(instance.timeLimitSeconds, draft.timeLimit);
  draft.maxWaste = toPlain(String(Fraction.parse(instance.maxWaste ?? 0).times(HUNDRED)));
  return draft;
}

/** The form has a row for a lot and for each item of a group, so it can't show an option on “Chair (2 of 6)”. */
export class NoRowError extends Error {}

/** @param {(Person | Item)[]} entries */
function idsByName(entries) {
  const ids = new Map(entries.map(({ name, id }) => [name, id]));
  return (/** @type {string} */ name) => {
    const id = ids.get(name);
    if (id === undefined) throw new NoRowError(`It has an option on “${name}”, which this form has no row for.`);
    return id;
  };
}

/**
 * @param {Instance} instance
 * @param {Draft} draft
 */
function readMarks(instance, draft) {
  const personId = idsByName(draft.people);
  const itemId = idsByName(draft.items);
  const {
    divisible = [],
    indivisible = [],
    eligible = {},
    sharingCosts = {},
    quantities = {},
    together = [],
  } = instance;
  [eligible, sharingCosts, quantities].flatMap(Object.keys).forEach(itemId);
  const money = new Set(divisible.map(itemId));
  const whole = new Set(indivisible.map(itemId));
  const leaders = new Map(together.flatMap(([leader, ...rest]) => rest.map((name) => [name, itemId(leader)])));
  for (const item of draft.items) {
    item.splitting = money.has(item.id) ? "money" : whole.has(item.id) ? "whole" : "ordinary";
    item.quantity = text(lookUp(instance.quantities, item.name), item.quantity);
    item.eligibleIds = lookUp(eligible, item.name)?.map(personId) ?? null;
    item.goesWithId = leaders.get(item.name) ?? null;
  }
  // To call it promised where the values differ would change them.
  const groups = new Map(groupsOf(draft).flatMap((group) => group.map((item) => [item, group])));
  for (const item of draft.items.filter(({ eligibleIds }) => eligibleIds?.length === 1)) {
    item.promised = (groups.get(item) ?? [item]).every(({ values }) => new Set(values).size === 1);
  }
}

/**
 * @param {Instance} instance
 * @param {Draft} draft
 */
function readPayments({ paymentLimits, paymentRule }, draft) {
  if (paymentLimits == null) return;
  draft.paymentRule = paymentRule ?? draft.paymentRule;
  const limits = draft.people.map(({ name }) =>
    typeof paymentLimits === "object" ? lookUp(paymentLimits, name) : paymentLimits,
  );
  draft.payments = limits.every((limit) => limit === UNLIMITED) ? "unlimited" : "limited";
  if (draft.payments === "unlimited") return;
  limits.forEach((limit, column) => {
    draft.people[column].paymentLimit = limit === UNLIMITED ? NO_LIMIT : text(limit, "");
  });
}

/**
 * @param {Draft} draft one with no faults and no blank rows
 * @returns {Instance}
 */
export function toInstance(draft) {
  const { people, items } = draft;
  const names = new Map([...people, ...items].map((entry) => [entry.id, entry.name.trim()]));
  /** @type {(id: number) => string} */
  const nameOf = (id) => names.get(id) ?? "";
  /** @type {(entries: {id: number}[]) => string[]} */
  const namesOf = (entries) => entries.map(({ id }) => nameOf(id));
  const cells = countedCells(draft);
  const restricted = items.filter((item) => item.eligibleIds !== null);
  return {
    name: draft.name.trim() || undefined,
    agents: namesOf(people),
    objects: namesOf(items),
    values: people.map((_, column) => cells.map((row) => toExact(row[column] || "0"))),
    fairness: draft.fairness,
    objective: draft.objective,
    // As 60 and 40, percentages stay what the user recognises.
    entitlements: byName(people, ({ entitlement }) => entitlement.replace("%", ""), "1"),
    minUtilities: byName(people, ({ minimum }) => minimum, ""),
    sharingCosts: usesSharingCosts(draft) ? byName(items, ({ sharingCost }) => sharingCost, "1") : undefined,
    indivisible: unlessEmpty(namesOf(items.filter((item) => item.splitting === "whole"))),
    divisible: unlessEmpty(namesOf(items.filter((item) => item.splitting === "money"))),
    quantities: byName(items, ({ quantity }) => quantity, "1"),
    together: unlessEmpty(groupsOf(draft).map(namesOf)),
    eligible:
      unlessEmpty(restricted) &&
      Object.fromEntries(restricted.map(({ id, eligibleIds }) => [nameOf(id), eligibleIds?.map(nameOf) ?? []])),
    paymentLimits: paymentLimitsOf(draft),
    paymentRule: draft.payments === "none" ? undefined : draft.paymentRule,
    maxWaste: allowsWaste(draft) ? String(readPercent(draft.maxWaste)) : undefined,
    constraints: draft.rules.map((rule) => ({
      terms: rule.terms.map((term) => ({
        agent: nameOf(term.personId),
        object: nameOf(term.itemId),
        coefficient: toExact(term.coefficient),
      })),
      atLeast: rule.atLeast.trim() ? toExact(rule.atLeast) : undefined,
      atMost: rule.atMost.trim() ? toExact(rule.atMost) : undefined,
    })),
    tolerance: usesTolerance(draft) ? toExact(draft.tolerance) : undefined,
    tieBreak: draft.tieBreak,
    timeLimitSeconds: toExact(draft.timeLimit),
  };
}

/** @param {Draft} draft */
function paymentLimitsOf({ payments, people }) {
  if (payments !== "limited") return payments === "unlimited" ? UNLIMITED : undefined;
  return byName(people, ({ paymentLimit }) => (isNoLimit(paymentLimit) ? UNLIMITED : paymentLimit), "") ?? "0";
}

/**
 * @template {Person | Item} Entry
 * @param {Entry[]} entries
 * @param {(entry: Entry) => string} typed
 * @param {string} usual the text that needs no entry
 */
function byName(entries, typed, usual) {
  const unusual = unlessEmpty(entries.filter((entry) => typed(entry).trim() !== usual));
  return unusual && Object.fromEntries(unusual.map((entry) => [entry.name.trim(), toExact(typed(entry))]));
}

/** @type {<T>(list: T[]) => T[] | undefined} */
const unlessEmpty = (list) => (list.length > 0 ? list : undefined);

/** @param {string} typed */
export function isNoLimit(typed) {
  return [NO_LIMIT, UNLIMITED].includes(typed.trim().toLowerCase());
}

/** @param {Draft} draft */
export function allowsWaste(draft) {
  return Boolean(readPercent(draft.maxWaste)?.sign);
}

/** @param {Draft} draft */
export function usesSharingCosts(draft) {
  return draft.objective !== "max-sharers";
}

/** @param {Draft} draft */
export function usesTolerance(draft) {
  return draft.fairness === "max-nash";
}
