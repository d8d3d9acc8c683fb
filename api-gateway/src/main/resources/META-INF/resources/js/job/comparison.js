/** The table of what each person's part is worth to each person. */

import { element } from "../dom.js";
import { swatch } from "../people.js";
import { listOf } from "../words.js";
import { envies, relative } from "./division.js";
import { wideTable } from "./table.js";

/** @import { Division, Part } from "./division.js" */

/** @param {Division} division */
export function comparisonCard({ parts, unequal }) {
  if (parts.length < 2) return null;
  const envious = parts.filter((judge) => parts.some((other) => envies(judge, other))).map(({ name }) => name);
  const allowing = unequal ? ", allowing for the entitlements" : "";
  const entitlements = parts.map(({ name, entitlement }) => `${name} ${entitlement}`);
  const sizes = parts.map(sizesInTheEyesOf);
  return element(
    "section",
    { class: "card", id: "comparison" },
    element("h2", {}, "Would anyone rather swap?"),
    element(
      "p",
      { class: "hint" },
      element("strong", {}, envious.length === 0 ? `No${allowing}.` : `${listOf(envious)} would${allowing}.`),
      " Each row shows what every part is worth to one person. Their own is in green.",
      parts.some(({ worth }) => worth.some(({ sign }) => sign < 0)) && " A dashed line is a burden.",
      unequal && ` To compare two parts, divide each by its owner’s entitlement: ${listOf(entitlements)}.`,
    ),
    wideTable({
      label: "What each part is worth to each person",
      corner: "In the eyes of",
      rows: parts.length,
      columns: parts.length,
      rowHeading: (judge) => [swatch(judge), parts[judge].name],
      columnHeading: (other) => [element("bdi", {}, parts[other].name), "’s part"],
      cell: (judge, other) => cell(parts[judge], parts[other], sizes[judge][other]),
    }),
  );
}

/**
 * Each part's size beside the largest, from 0 to 1.
 *
 * @param {Part} judge
 */
function sizesInTheEyesOf(judge) {
  const sizes = judge.worth.map((worth) => Math.abs(relative(judge, worth)));
  const largest = Math.max(...sizes) || 1;
  return sizes.map((size) => size / largest);
}

/**
 * @param {Part} judge
 * @param {Part} other
 * @param {number} size
 */
function cell(judge, other, size) {
  const own = other === judge;
  const envied = envies(judge, other);
  const kinds = ["worth", own && "own", envied && "envied", judge.worth[other.index].sign < 0 && "burden"];
  return element(
    "td",
    { class: kinds.filter(Boolean).join(" "), "--size": size },
    judge.shown.worth[other.index],
    own && element("span", { class: "unseen" }, " (their own)"),
    envied && element("small", {}, " prefers this"),
  );
}
