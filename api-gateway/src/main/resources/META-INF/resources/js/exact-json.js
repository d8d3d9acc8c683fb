/** Reads JSON without rounding. */

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const SAFE_IN_A_DOUBLE = /^-?\d{1,15}$/;

/**
 * As `JSON.parse`, but any number other than a short whole one is given as the string it was written with.
 *
 * @param {string} text
 */
export function parseExactly(text) {
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') || SAFE_IN_A_DOUBLE.test(token) ? token : `"${token}"`,
    ),
  );
}

/**
 * Looks a user's name up in a JSON object, where `constructor` must not find what every object inherits.
 *
 * @template T
 * @param {Record<string, T> | undefined} byName
 * @param {string} name
 */
export function lookUp(byName, name) {
  return byName && Object.hasOwn(byName, name) ? byName[name] : undefined;
}
