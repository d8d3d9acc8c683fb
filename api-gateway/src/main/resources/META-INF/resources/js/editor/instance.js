/** Turns an instance into a draft, and a draft into an instance. */

import { lookUp } from "../exact-json.js";
import { blankDraft } from "./draft.js";
import { toPlain } from "./numbers.js";

/** @import { Exact, Instance } from "../types.js" */
/** @import { Draft } from "./draft.js" */

/** @param {Instance} instance as the gateway writes it */
export function toDraft(instance) {
  const draft = blankDraft(instance.agents.length, instance.objects.length);
  /** @type {(number: Exact | null | undefined, absent: string) => string} */
  const text = (number, absent) => (number == null ? absent : toPlain(number));
  draft.people.forEach((person, column) => {
    person.name = instance.agents[column];
    person.entitlement = text(lookUp(instance.entitlements, person.name), person.entitlement);
    person.minimum = text(lookUp(instance.minUtilities, person.name), person.minimum);
  });
  const indivisible = new Set(instance.indivisible);
  draft.items.forEach((item, row) => {
    item.name = instance.objects[row];
    item.values = instance.values.map((values) => toPlain(values[row]));
    item.whole = indivisible.has(item.name);
    item.sharingCost = text(lookUp(instance.sharingCosts, item.name), item.sharingCost);
  });
  draft.rules = (instance.constraints ?? []).map((constraint) => ({
    id: ++draft.lastId,
    terms: constraint.terms.map((term) => ({
      id: ++draft.lastId,
      personId: draft.people[instance.agents.indexOf(term.agent)].id,
      itemId: draft.items[instance.objects.indexOf(term.object)].id,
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
  return draft;
}

/**
 * @param {Draft} draft one with no faults and no blank rows
 * @param {Exact[][]} values the numbers in its grid, a row per person
 * @returns {Instance}
 */
export function toInstance(draft, values) {
  const { people, items } = draft;
  const names = new Map([...people, ...items].map((entry) => [entry.id, entry.name.trim()]));
  /** @type {(id: number) => string} */
  const nameOf = (id) => names.get(id) ?? "";
  /** @type {(entries: [number, string][], usual: string) => Record<string, string> | undefined} */
  const byName = (entries, usual) => {
    const unusual = entries.filter(([, text]) => text.trim() !== usual);
    return unusual.length === 0
      ? undefined
      : Object.fromEntries(unusual.map(([id, text]) => [nameOf(id), text.trim()]));
  };
  return {
    name: draft.name.trim() || undefined,
    agents: people.map((person) => nameOf(person.id)),
    objects: items.map((item) => nameOf(item.id)),
    values,
    fairness: draft.fairness,
    objective: draft.objective,
    entitlements: byName(
      people.map((person) => [person.id, person.entitlement]),
      "1",
    ),
    minUtilities: byName(
      people.map((person) => [person.id, person.minimum]),
      "",
    ),
    sharingCosts: usesSharingCosts(draft)
      ? byName(
          items.map((item) => [item.id, item.sharingCost]),
          "1",
        )
      : undefined,
    indivisible: items.filter((item) => item.whole).map((item) => nameOf(item.id)),
    constraints: draft.rules.map((rule) => ({
      terms: rule.terms.map((term) => ({
        agent: nameOf(term.personId),
        object: nameOf(term.itemId),
        coefficient: term.coefficient.trim(),
      })),
      atLeast: rule.atLeast.trim() || undefined,
      atMost: rule.atMost.trim() || undefined,
    })),
    tolerance: usesTolerance(draft) ? draft.tolerance.trim() : undefined,
    tieBreak: draft.tieBreak,
    timeLimitSeconds: draft.timeLimit.trim(),
  };
}

/** @param {Draft} draft */
export function usesSharingCosts(draft) {
  return draft.objective !== "max-sharers";
}

/** @param {Draft} draft */
export function usesTolerance(draft) {
  return draft.fairness === "max-nash";
}
