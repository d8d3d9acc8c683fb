/** JSON merge patches (RFC 7396), in which a way out is given. */

/**
 * @param {unknown} target left as it is
 * @param {unknown} patch
 * @returns {any}
 */
export function patched(target, patch) {
  if (!isObject(patch)) return patch;
  // A map, since a person may be called “__proto__”.
  const fields = new Map(isObject(target) ? Object.entries(target) : []);
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) fields.delete(name);
    else fields.set(name, patched(fields.get(name), value));
  }
  return Object.fromEntries(fields);
}

/** @type {(value: unknown) => value is object} */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
