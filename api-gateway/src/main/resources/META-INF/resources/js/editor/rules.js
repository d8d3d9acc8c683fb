/** Linear rules on shares, written as sentences: “Ana’s share of the piano is at least 1”. */

import { button, byId, element, fill } from "../dom.js";
import { addRule, itemLabel, newTerm, personLabel } from "./draft.js";
import { dropDown, textInput } from "./fields.js";
import { place } from "./places.js";

/** @import { Draft, Item, Person, Rule, Term } from "./draft.js" */

const LONGEST_READY_LIST = 100;

/** @param {Draft} draft */
export function renderRules(draft) {
  fill(
    byId("rules"),
    draft.rules.map((rule, index) => ruleFields(draft, rule, index)),
  );
}

/** @param {Draft} draft */
export function appendRule(draft) {
  showTerm(draft, addRule(draft).terms[0]);
}

/**
 * @param {Draft} draft
 * @param {Term} term
 */
function showTerm(draft, term) {
  renderRules(draft);
  byId(place.of(term, "personId")).focus();
}

/**
 * @param {Draft} draft
 * @param {Rule} rule
 * @param {number} index
 */
function ruleFields(draft, rule, index) {
  const addTerm = () => {
    const term = newTerm(draft);
    rule.terms.push(term);
    showTerm(draft, term);
  };
  return element(
    "div",
    { class: "rule", role: "group", "aria-label": `Rule ${index + 1}` },
    rule.terms.map((term) => termFields(draft, rule, term)),
    element(
      "div",
      { class: "row" },
      "is at least",
      textInput(place.of(rule, "atLeast"), rule, "atLeast", "At least"),
      "and at most",
      textInput(place.of(rule, "atMost"), rule, "atMost", "At most"),
      button("Add another share to this rule", addTerm, { class: "quiet" }),
    ),
  );
}

/**
 * @param {Draft} draft
 * @param {Rule} rule
 * @param {Term} term
 */
function termFields(draft, rule, term) {
  const alone = rule.terms.length === 1;
  const remove = () => {
    rule.terms = rule.terms.filter((other) => other !== term);
    draft.rules = draft.rules.filter(({ terms }) => terms.length > 0);
    renderRules(draft);
    byId("add-rule").focus();
  };
  return element(
    "div",
    { class: "row" },
    term !== rule.terms[0] && "plus",
    (!alone || term.coefficient !== "1") && [
      textInput(place.of(term, "coefficient"), term, "coefficient", "Multiple"),
      "times",
    ],
    picker(term, "personId", "Person", draft.people, personLabel),
    "’s share of",
    picker(term, "itemId", "Item", draft.items, itemLabel),
    button("×", remove, { class: "remove", "aria-label": alone ? "Remove this rule" : "Remove this share" }),
  );
}

/**
 * @template {Person | Item} Entry
 * @param {Term} term
 * @param {"personId" | "itemId"} key
 * @param {string} label
 * @param {Entry[]} entries
 * @param {(entry: Entry, index: number) => string} labelOf
 */
function picker(term, key, label, entries, labelOf) {
  /** @type {(index: number) => [string, string]} */
  const option = (index) => [String(entries[index].id), labelOf(entries[index], index)];
  const everyOption = () => entries.map((_, index) => option(index));
  // A thousand rules would otherwise each carry a list of every item.
  const deferred = entries.length > LONGEST_READY_LIST;
  const options = deferred ? [option(entries.findIndex(({ id }) => id === term[key]))] : everyOption();
  const select = dropDown(place.of(term, key), options, String(term[key]), (id) => (term[key] = Number(id)));
  select.setAttribute("aria-label", label);
  if (deferred) {
    const complete = () =>
      fill(
        select,
        everyOption().map(([id, name]) => new Option(name, id, false, id === String(term[key]))),
      );
    select.addEventListener("focus", complete, { once: true });
  }
  return select;
}
