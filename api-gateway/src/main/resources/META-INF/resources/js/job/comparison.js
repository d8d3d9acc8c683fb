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
  return element(
    "section",
    { class: "card", id: "comparison" },
    element("h2", {}, "Would anyone rather swap?"),
    element(
      "p",
      { class: "hint" },
      element("strong", {}, envious.length === 0 ? `No${allowing}.` : `${listOf(envious)} would${allowing}.`),
      " Each row shows what every part is worth to one person. Their own is in green.",
      unequal && ` To compare two parts, divide each by its owner’s entitlement: ${listOf(entitlements)}.`,
    ),
    wideTable(
      "What each part is worth to each person",
      "In the eyes of",
      parts.map(({ name }) => [element("bdi", {}, name), "’s part"]),
      parts.map((judge) => ({ heading: [swatch(judge.index), judge.name], cells: cells(judge, parts) })),
    ),
  );
}

/**
 * @param {Part} judge
 * @param {Part[]} parts
 */
function cells(judge, parts) {
  const sizes = judge.worth.map((worth) => Math.abs(relative(judge, worth)));
  const largest = Math.max(...sizes) || 1;
  return parts.map((other) => {
    const own = other === judge;
    const envied = envies(judge, other);
    return element(
      "td",
      { class: own ? "worth own" : envied ? "worth envied" : "worth", "--size": sizes[other.index] / largest },
      judge.shown.worth[other.index],
      own && element("span", { class: "unseen" }, " (their own)"),
      envied && element("small", {}, " prefers this"),
    );
  });
}
