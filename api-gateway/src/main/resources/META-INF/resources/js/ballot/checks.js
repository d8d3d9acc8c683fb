/** What can be said of a person's numbers before they are sent. */

import { Fraction } from "../fraction.js";

const SUSPICIOUS_FACTOR = new Fraction(100n);

/**
 * Questions a value that looks like a slip. Zero is not one: it says that the item is not wanted.
 *
 * @param {Fraction} value
 * @param {Fraction} appraisal
 * @returns {string} nothing if the value is plausible
 */
export function doubtAbout(value, appraisal) {
  if (value.sign === 0 || appraisal.sign === 0) return "";
  if (value.sign !== appraisal.sign) {
    return value.sign > 0 ? "The appraisal has a minus sign, and this has none." : "The appraisal has no minus sign.";
  }
  if (value.over(appraisal).compareTo(SUSPICIOUS_FACTOR) >= 0) return "That is a hundred times the appraisal, or more.";
  if (appraisal.over(value).compareTo(SUSPICIOUS_FACTOR) >= 0) return "That is a hundredth of the appraisal, or less.";
  return "";
}

/**
 * Points on a burden count like any others.
 *
 * @param {Fraction} points
 * @param {Fraction[]} values
 */
export function pointsLeft(points, values) {
  return points.plus(Fraction.sum(values.map((value) => value.abs())).negated());
}
