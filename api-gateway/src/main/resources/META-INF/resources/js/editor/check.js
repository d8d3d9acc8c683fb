/** Finds all the slips in the names and options at once, each at its field. The gateway still has the last word. */

import { usesSharingCosts, usesTolerance } from "./instance.js";
import { adviceFor, isEntitlement, isPlain } from "./numbers.js";
import { place } from "./places.js";

/** @import { Draft, Item, Person } from "./draft.js" */
/** @import { Fault } from "./places.js" */

/**
 * @param {Draft} draft one with no blank rows
 * @returns {Fault[]}
 */
export function findFaults(draft) {
  return [...nameFaults(draft.people, "person"), ...nameFaults(draft.items, "item"), ...optionFaults(draft)];
}

/**
 * @param {(Person | Item)[]} entries
 * @param {"person" | "item"} kind
 */
function* nameFaults(entries, kind) {
  const seen = new Set();
  for (const entry of entries) {
    const name = entry.name.trim();
    const at = { place: place.of(entry, "name"), itemId: kind === "item" ? entry.id : undefined };
    if (!name) yield { ...at, message: `Give this ${kind} a name.` };
    else if (seen.has(name)) yield { ...at, message: `Another ${kind} has this name.` };
    seen.add(name);
  }
}

/** @param {Draft} draft */
function* optionFaults(draft) {
  for (const person of draft.people) {
    const entitlement = place.of(person, "entitlement");
    if (isPlain(person.entitlement.trim()) && !isEntitlement(person.entitlement.trim())) {
      yield { place: entitlement, message: "An entitlement must be above 0." };
    }
    yield* number(entitlement, person.entitlement);
    yield* numberOrEmpty(place.of(person, "minimum"), person.minimum);
  }
  for (const item of usesSharingCosts(draft) ? draft.items : []) {
    yield* number(place.of(item, "sharingCost"), item.sharingCost);
  }
  for (const rule of draft.rules) {
    for (const term of rule.terms) yield* number(place.of(term, "coefficient"), term.coefficient);
    if (!(rule.atLeast + rule.atMost).trim()) {
      yield { place: place.of(rule, "atLeast"), message: "Fill in “at least”, “at most” or both." };
    }
    yield* numberOrEmpty(place.of(rule, "atLeast"), rule.atLeast);
    yield* numberOrEmpty(place.of(rule, "atMost"), rule.atMost);
  }
  if (usesTolerance(draft)) yield* number("tolerance", draft.tolerance);
  yield* number("timeLimit", draft.timeLimit);
}

/** @type {(place: string, text: string) => Fault[]} */
const number = (place, text) => (isPlain(text.trim()) ? [] : [{ place, message: adviceFor(text.trim()) }]);

/** @type {(place: string, text: string) => Fault[]} */
const numberOrEmpty = (place, text) => (text.trim() ? number(place, text) : []);

/**
 * Finds the field that a refusal by the gateway is about. Its message starts with the field's path.
 *
 * @param {Draft} draft the one that was sent
 * @param {string} detail
 * @returns {Fault | null}
 */
export function locate(draft, detail) {
  const [, field, first, second, message] =
    /^(\w+)(?:\[(\d+)\])?(?:\[(\d+)\])?\S*?(?: \(.*?\))?: (.*)$/s.exec(detail) ?? [];
  /** @type {(entry: {id: number} | undefined, field: string) => Fault | null} */
  const at = (entry, field) => (entry ? { place: place.of(entry, field), message, itemId: entry.id } : null);
  const person = draft.people[Number(first)];
  const item = draft.items[Number(second)];
  switch (field) {
    case "values":
      return person && item ? { place: place.value(item, person), message, itemId: item.id } : null;
    case "agents":
      return at(person, "name");
    case "objects":
      return at(draft.items[Number(first)], "name");
    case "constraints":
      return at(draft.rules[Number(first)], "atLeast");
    case "sharingCosts":
      return at(
        draft.items.find((item) => item.sharingCost.trim().startsWith("-")),
        "sharingCost",
      );
    case "fairness":
      return { place: "", message: message.replace(/^max-nash/, "A fair market") };
    case "timeLimitSeconds":
      return { place: "timeLimit", message };
    case "tolerance":
    case "name":
      return { place: field, message };
    default:
      return null;
  }
}
