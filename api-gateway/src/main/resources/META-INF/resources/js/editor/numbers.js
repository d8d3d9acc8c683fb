/** Numbers that need no interpreting. All others go to the gateway's table reader. */

import { Fraction } from "../fraction.js";

const PLAIN = /^-?(\d+\/0*[1-9]\d*|(\d+|\d*\.\d+)(e[+-]?\d\d?)?)$/i;
/** One and a fifth in London, and twelve hundred in Berlin. */
const TWO_READINGS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** @param {string} text */
export function isPlain(text) {
  return PLAIN.test(text) && !TWO_READINGS.test(text);
}

/** @param {string} text */
export function isEntitlement(text) {
  return isPlain(text) && Fraction.parse(text).sign > 0;
}

/**
 * Says how to write a number that is not plain.
 *
 * @param {string} text
 */
export function adviceFor(text) {
  return TWO_READINGS.test(text)
    ? `“${text}” can be read in two ways. Write ${text.replace(".", "")} or ${text}0.`
    : "Write a plain number, such as 1200, 2.5 or 1/3.";
}

/**
 * Writes a number from the gateway exactly, and so that it reads back the same.
 *
 * @param {string | number} number
 */
export function toPlain(number) {
  const text = String(Fraction.parse(number));
  // Written out in full, 1e40 would be past the gateway's limit on digits.
  if (text.length > 40) return String(number);
  return TWO_READINGS.test(text) ? `${text}0` : text;
}
