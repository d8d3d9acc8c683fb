/** The fairness rule and the other options, in plain words. */

import { byId, element, fill } from "../dom.js";
import { Fraction } from "../fraction.js";
import { swatch } from "../people.js";
import { FAIRNESS, OBJECTIVES } from "../words.js";
import { itemLabel, personLabel } from "./draft.js";
import { dropDown, itemList, labelled, textInput } from "./fields.js";
import { usesSharingCosts, usesTolerance } from "./instance.js";
import { isEntitlement } from "./numbers.js";
import { place } from "./places.js";
import { renderRules } from "./rules.js";

/** @import { Draft } from "./draft.js" */

/** @param {Draft} draft */
export function renderOptions(draft) {
  fill(byId("naming"), labelled("A name to find it by later (optional)", textInput("name", draft, "name")));
  fill(
    byId("fairness"),
    Object.keys(FAIRNESS).map((rule) => fairnessChoice(draft, rule)),
  );
  fill(byId("settings"), settings(draft));
  renderNamedOptions(draft);
  showWhatApplies(draft);
}

/**
 * Renders the options that show people's and items' names.
 *
 * @param {Draft} draft
 */
export function renderNamedOptions(draft) {
  fill(byId("entitlements"), entitlementFields(draft));
  fill(byId("minimums"), personFields(draft, "minimum"));
  fill(
    byId("indivisible"),
    itemList(
      draft.items,
      "row",
      (item) => item.whole,
      (item, index) =>
        element(
          "label",
          { class: "tick" },
          element("input", {
            type: "checkbox",
            checked: item.whole,
            onchange: (event) => (item.whole = event.target.checked),
          }),
          itemLabel(item, index),
        ),
    ),
  );
  fill(
    byId("sharing-costs"),
    itemList(
      draft.items,
      "fields",
      (item) => item.sharingCost !== "1",
      (item, index) => labelled(itemLabel(item, index), textInput(place.of(item, "sharingCost"), item, "sharingCost")),
    ),
  );
  renderRules(draft);
}

/**
 * Whether anything under “More options” changes which divisions count, and so must not stay out of sight.
 *
 * @param {Draft} draft
 */
export function hasMoreOptions(draft) {
  return (
    draft.rules.length > 0 ||
    draft.objective !== "sharings" ||
    draft.tolerance !== "0" ||
    draft.people.some((person) => person.minimum !== "") ||
    draft.items.some((item) => item.sharingCost !== "1")
  );
}

/**
 * @param {Draft} draft
 * @param {string} rule
 */
function fairnessChoice(draft, rule) {
  const onchange = () => {
    draft.fairness = rule;
    showWhatApplies(draft);
  };
  return element(
    "label",
    { class: "choice" },
    element("input", { type: "radio", name: "fairness", value: rule, checked: draft.fairness === rule, onchange }),
    element(
      "span",
      {},
      element("strong", {}, FAIRNESS[rule].name),
      element("span", { class: "hint" }, FAIRNESS[rule].meaning),
    ),
  );
}

/**
 * @param {Draft} draft
 * @param {"entitlement" | "minimum"} key
 */
function personFields(draft, key) {
  return element(
    "div",
    { class: "fields" },
    draft.people.map((person, index) =>
      labelled([swatch(index), personLabel(person, index)], textInput(place.of(person, key), person, key)),
    ),
  );
}

/**
 * Shows what each entitlement comes to, since a “1/2” beside two people left at 1 is a fifth and not a half.
 *
 * @param {Draft} draft
 */
function entitlementFields(draft) {
  const fields = personFields(draft, "entitlement");
  const portions = [...fields.children].map((field) => field.appendChild(element("span", { class: "hint" })));
  const update = () => {
    const texts = draft.people.map((person) => person.entitlement.trim());
    const weights = texts.every(isEntitlement) ? texts.map(Fraction.parse) : [];
    const onePercent = Fraction.sum(weights).over(new Fraction(100n));
    portions.forEach((portion, index) =>
      fill(portion, weights[index] && `is due ${weights[index].over(onePercent).toDecimal(1)}%`),
    );
  };
  fields.addEventListener("input", update);
  update();
  return fields;
}

/** @param {Draft} draft */
function settings(draft) {
  const objective = dropDown(
    "objective",
    Object.entries(OBJECTIVES).map(([value, { name }]) => [value, name]),
    draft.objective,
    (value) => {
      draft.objective = value;
      showWhatApplies(draft);
    },
  );
  const tieBreak = dropDown(
    "tieBreak",
    [
      ["balanced", "Take the most even one"],
      ["first", "Take the first one found (faster)"],
    ],
    draft.tieBreak,
    (value) => (draft.tieBreak = value),
  );
  return [
    labelled("What to keep as low as possible", objective),
    labelled("Among equally good divisions", tieBreak),
    labelled("Stop searching after (seconds)", textInput("timeLimit", draft, "timeLimit")),
    labelled("Leeway below the market’s outcome (0.05 is 5%)", textInput("tolerance", draft, "tolerance")),
  ];
}

/** @param {Draft} draft */
function showWhatApplies(draft) {
  byId("sharing-costs-group").hidden = !usesSharingCosts(draft);
  byId("tolerance").parentElement?.toggleAttribute("hidden", !usesTolerance(draft));
}
