/** The page's plain words for the method's terms. */

/** @import { Fraction } from "./fraction.js" */
/** @import { Instance, JobSummary } from "./types.js" */

/** @type {Record<string, {name: string, meaning: string}>} */
export const FAIRNESS = {
  "envy-free": {
    name: "Nobody would rather swap",
    meaning:
      "Each person likes their own part at least as much as anyone else’s. This is called envy-free, and is the usual choice.",
  },
  proportional: {
    name: "Everyone gets their fair share",
    meaning:
      "Each of three equal heirs gets at least a third, by their own values. This is called proportional, and can need less sharing.",
  },
  "max-nash": {
    name: "As a fair market would",
    meaning: "As if everyone had the same budget and bought what they like best. Not for debts or chores.",
  },
  none: {
    name: "No fairness rule",
    meaning: "Only that nothing is wasted, and any rules of your own. One person may get everything.",
  },
};

/** @type {Record<string, {name: string, measure: string}>} */
export const OBJECTIVES = {
  sharings: {
    name: "The extra owners, over all items",
    measure: "sharing: each extra owner of an item counts as one",
  },
  "shared-objects": { name: "The number of shared items", measure: "number of shared items" },
  "shared-value": { name: "The value of the shared items", measure: "value of the shared items" },
  "max-sharers": { name: "The most owners of any one item", measure: "most owners of one item" },
};

/** @param {Instance} instance */
export function measureOf(instance) {
  return instance.sharingCosts ? "trouble of sharing" : OBJECTIVES[instance.objective ?? "sharings"].measure;
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} many
 */
export function count(number, one, many = `${one}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** @param {string[]} names */
export function listOf(names) {
  return new Intl.ListFormat("en-GB").format(names);
}

/**
 * Groups a decimal's thousands as the report does, and keeps a fraction as it is.
 *
 * @param {string} number
 */
export function grouped(number) {
  return number.includes("/") ? number : number.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/**
 * Rounds for reading, to more places where two would show 0.
 *
 * @param {Fraction} number
 */
export function amount(number) {
  const zeros = number.sign === 0 ? 0 : Math.floor(-Math.log10(Math.abs(number.toNumber())));
  return grouped(number.toDecimal(2 + Math.min(120, Math.max(0, zeros + 1))));
}

/** @param {JobSummary} job */
export function isActive(job) {
  return job.state === "queued" || job.state === "running";
}

/** @param {JobSummary} job */
export function titleOf(job) {
  return job.name?.trim() || `Division of ${count(job.objectCount, "item")}`;
}

/** @param {JobSummary} job */
export function sizeOf(job) {
  return `${count(job.agentCount, "person", "people")}, ${count(job.objectCount, "item")}`;
}

/** @param {string} instant in ISO 8601 */
export function dateAndTime(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
