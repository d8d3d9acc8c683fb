/** Who gets what, with the shared items standing out. */

import { button, element, fill } from "../dom.js";
import { colourOf, swatch } from "../people.js";
import { Fraction } from "../fraction.js";
import { amount, count } from "../words.js";

/** @import { Holding, Transfer } from "../types.js" */
/** @import { Division, Part, SharedItem } from "./division.js" */

/** A longer list shows the rest on request, so that 100,000 items don't stall the page. */
const MOST_AT_ONCE = 200;

/**
 * @param {Pick<Division, "sharedItems" | "transfers"> & {parts: Pick<Part, "index" | "name" | "gets">[]}} division
 * @param {boolean} provisional
 */
export function bundlesCard({ parts, sharedItems, transfers }, provisional) {
  return element(
    "section",
    { class: "card", id: "bundles" },
    element("h2", {}, provisional ? "Who gets what, so far" : "Who gets what"),
    element(
      "div",
      { class: "parts" },
      parts.map((part) =>
        element(
          "div",
          { class: "part", "--person": colourOf(part.index) },
          element("h3", {}, part.name),
          holdings(part, transfers),
        ),
      ),
    ),
    sharedItems.length > 0 && element("div", { class: "shared-items" }, sharedItems.map(sharedItem)),
  );
}

/**
 * Lists a person's items, with the shared ones first, and then what they pay or are paid.
 *
 * @param {Pick<Part, "name" | "gets">} part
 * @param {Transfer[]} transfers
 */
export function holdings({ name, gets }, transfers) {
  const sorted = [...gets.filter(({ kind }) => kind === "share"), ...gets.filter(({ kind }) => kind !== "share")];
  const payments = transfers.filter(({ from, to }) => from === name || to === name);
  const list = element("ul", { class: "plain-list items" });
  /** @type {(limit: number) => void} */
  const show = (limit) =>
    fill(
      list,
      sorted.slice(0, limit).map(holding),
      sorted.length > limit &&
        element(
          "li",
          { class: "none" },
          button(`Show ${count(sorted.length - limit, "more item")}`, () => show(Infinity), { class: "quiet" }),
        ),
      sorted.length === 0 && element("li", { class: "none hint" }, payments.length > 0 ? "No items" : "Nothing"),
    );
  show(MOST_AT_ONCE);
  return [
    list,
    element(
      "ul",
      { class: "plain-list payments" },
      payments.map((transfer) => payment(name, transfer)),
    ),
  ];
}

/** @param {Holding} held */
function holding({ kind, text, percent }) {
  return element(
    "li",
    { class: kind === "share" && "shared" },
    kind === "share" && element("span", { class: "pie", "--percent": `${percent}%` }),
    element("bdi", {}, text),
  );
}

/**
 * @param {string} name
 * @param {Transfer} transfer one that this person makes or receives
 */
function payment(name, transfer) {
  const sum = element("strong", {}, transfer.shown ?? amount(Fraction.parse(transfer.amount)));
  return transfer.from === name
    ? element("li", {}, "Pays ", element("bdi", {}, transfer.to), " ", sum)
    : element("li", {}, "Gets ", sum, " from ", element("bdi", {}, transfer.from));
}

/** @param {SharedItem} shared */
function sharedItem({ item, owners }) {
  return element(
    "div",
    { class: "shared-item" },
    element("h3", {}, element("bdi", {}, item), " is shared"),
    element(
      "div",
      { class: "split" },
      owners.map(({ index, percent }) => element("span", { "--person": colourOf(index), "--percent": `${percent}%` })),
    ),
    element(
      "ul",
      { class: "plain-list row" },
      owners.map(({ index, name, percent }) =>
        element("li", {}, swatch(index), element("bdi", {}, name), " ", element("strong", {}, `${percent}%`)),
      ),
    ),
  );
}
