/** Who gets what, with the shared items standing out. */

import { button, element, fill } from "../dom.js";
import { colourOf, swatch } from "../people.js";
import { count } from "../words.js";

/** @import { Division, Part, SharedItem } from "./division.js" */

/** A longer list shows the rest on request, so that 100,000 items don't stall the page. */
const MOST_AT_ONCE = 200;

/**
 * @param {Division} division
 * @param {boolean} provisional
 */
export function bundlesCard({ parts, sharedItems }, provisional) {
  return element(
    "section",
    { class: "card", id: "bundles" },
    element("h2", {}, provisional ? "Who gets what, so far" : "Who gets what"),
    element("div", { class: "parts" }, parts.map(partCard)),
    sharedItems.length > 0 && element("div", { class: "shared-items" }, sharedItems.map(sharedItem)),
  );
}

/** @param {Part} part */
function partCard({ index, name, whole, shared }) {
  const list = element("ul", { class: "plain-list items" });
  /** @type {(limit: number) => void} */
  const show = (limit) =>
    fill(
      list,
      shared.map(({ item, percent }) =>
        element(
          "li",
          { class: "shared" },
          element("span", { class: "pie", "--percent": `${percent}%` }),
          element("span", {}, element("strong", {}, `${percent}%`), " of ", element("bdi", {}, item)),
        ),
      ),
      whole.slice(0, limit).map((item) => element("li", {}, item)),
      whole.length > limit &&
        element(
          "li",
          { class: "none" },
          button(`Show ${count(whole.length - limit, "more item")}`, () => show(Infinity), { class: "quiet" }),
        ),
      whole.length + shared.length === 0 && element("li", { class: "none hint" }, "Nothing"),
    );
  show(MOST_AT_ONCE);
  return element("div", { class: "part", "--person": colourOf(index) }, element("h3", {}, name), list);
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
