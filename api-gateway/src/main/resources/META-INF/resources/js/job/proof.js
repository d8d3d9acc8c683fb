/** For those who want to check: the values that were used, the exact shares and the proof. */

import { bullets, element, fill } from "../dom.js";
import { Fraction } from "../fraction.js";
import { count, grouped, listOf } from "../words.js";
import { wideTable } from "./table.js";

/** @import { Child } from "../dom.js" */
/** @import { Exact, Instance, Job, Result } from "../types.js" */
/** @import { Division } from "./division.js" */

const MOST_ITEMS = 200;

/**
 * @param {Job} job
 * @param {Division | null} division
 */
export function proofCard({ instance, result }, division) {
  return element(
    "section",
    { class: "card", id: "proof" },
    element("h2", {}, "Check it yourself"),
    fold("The values and rules that were used", () => valuesUsed(instance, result?.prices)),
    result && division && fold("The exact shares and the proof", () => proof(result, division)),
  );
}

/**
 * A part that is drawn when it is first opened, and is open on paper.
 *
 * @param {string} title
 * @param {() => Child[]} content
 */
function fold(title, content) {
  const body = element("div", { class: "fold" });
  const draw = () => body.firstChild ?? fill(body, content());
  return element("details", { ontoggle: draw, onunfold: draw }, element("summary", {}, title), body);
}

/** @type {HTMLDetailsElement[]} */
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details")].filter((details) =>
    details.matches("#proof :not([open])"),
  );
  for (const details of openedForPrint) {
    details.open = true;
    // The toggle event would come after the page is printed.
    details.dispatchEvent(new Event("unfold"));
  }
});
addEventListener("afterprint", () => openedForPrint.forEach((details) => (details.open = false)));

/** @param {Exact} number */
const exact = (number) => grouped(String(Fraction.parse(number)));
/** @param {Exact} number */
const exactCell = (number) => element("td", {}, exact(number));

/**
 * @param {Instance} instance
 * @param {string[] | undefined} prices
 */
function valuesUsed(instance, prices) {
  const { agents, objects, values } = instance;
  const headings = prices ? [...agents, "Market price"] : agents;
  const numbers = prices ? [...values, prices] : values;
  return [
    wideTable({
      label: "The values that were used",
      corner: "Item",
      rows: Math.min(objects.length, MOST_ITEMS),
      columns: headings.length,
      rowHeading: (object) => objects[object],
      columnHeading: (column) => headings[column],
      cell: (object, column) => exactCell(numbers[column][object]),
    }),
    objects.length > MOST_ITEMS &&
      element("p", { class: "hint" }, `These are the first ${MOST_ITEMS} items. “Change the values” shows them all.`),
    bullets(rulesOf(instance)),
  ];
}

/** @param {Instance} instance */
function rulesOf({ entitlements = {}, indivisible = [], minUtilities = {}, sharingCosts = {}, constraints = [] }) {
  return [
    ...Object.entries(entitlements).map(([name, weight]) => `${name} has an entitlement of ${exact(weight)}.`),
    ...(indivisible.length > 0 ? [`${listOf(indivisible)} can’t be split.`] : []),
    ...Object.entries(minUtilities).map(([name, least]) => `${name} must get at least ${exact(least)}.`),
    ...Object.entries(sharingCosts).map(([name, cost]) => `Sharing ${name} counts ${exact(cost)} times.`),
    ...constraints.map(({ terms, atLeast, atMost }, index) => {
      const shares = terms.map(
        ({ agent, object, coefficient }) =>
          `${coefficient == null ? "" : `${exact(coefficient)} times `}${agent}’s share of ${object}`,
      );
      const bounds = [atLeast != null && `at least ${exact(atLeast)}`, atMost != null && `at most ${exact(atMost)}`];
      return `Constraint ${index + 1}: ${shares.join(" plus ")} is ${bounds.filter(Boolean).join(" and ")}.`;
    }),
  ];
}

/**
 * @param {Result} result
 * @param {Division} division
 */
function proof({ utilities = [], weights = [], stats }, { parts, sharedItems }) {
  const seconds = Fraction.parse(stats.elapsedMs).over(new Fraction(1000n)).toDecimal(3);
  return [
    sharedItems.length > 0 && element("p", {}, "The percentages are rounded. The exact shares are:"),
    bullets(
      sharedItems.map(
        ({ item, owners }) => `${item}: ${listOf(owners.map(({ name, share }) => `${share} to ${name}`))}.`,
      ),
    ),
    element(
      "p",
      {},
      "Multiply each person’s values by their weight. Every item then goes only to those for whom the product is highest. So no other division can be better for one person without being worse for another.",
    ),
    wideTable({
      label: "Exact values and weights",
      corner: "Person",
      rows: parts.length,
      columns: 2,
      rowHeading: (person) => parts[person].name,
      columnHeading: (column) => ["Value received", "Weight"][column],
      cell: (person, column) => exactCell([utilities, weights][column][person]),
    }),
    element(
      "p",
      { class: "hint" },
      `The search took ${seconds} seconds and ${count(stats.nodes, "step")}. Its answer was checked in exact fractions.`,
    ),
  ];
}
