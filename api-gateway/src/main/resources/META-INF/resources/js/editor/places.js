/** The ids of the form's fields, by which a fault finds its way to one. */

/** @typedef {{id: number}} Entry a person, an item, a rule or a term */

/**
 * @typedef {object} Fault something that the user must put right
 * @property {string} place
 * @property {string} message
 * @property {number} [itemId] the grid's row, if the place is in one
 */

export const place = {
  /** @type {(item: Entry, person: Entry) => string} */
  value: (item, person) => `value-${item.id}-${person.id}`,
  /** @type {(entry: Entry, field: string) => string} */
  of: (entry, field) => `${field}-${entry.id}`,
};
