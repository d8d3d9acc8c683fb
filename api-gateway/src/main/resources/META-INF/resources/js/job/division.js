/**
 * A result, arranged for the pictures. What each person gets is shown in the gateway's own words and amounts, as in
 * the report. Whether one amount is above another is decided here, exactly.
 */

import { lookUp } from "../exact-json.js";
import { Fraction } from "../fraction.js";
import { lotsOf } from "../lots.js";
import { amount } from "../words.js";

/** @import { Exact, Holding, Instance, Job, Result, SharedObject, Shown, Transfer } from "../types.js" */

/**
 * @typedef {object} Standing how one person fares
 * @property {number} index
 * @property {string} name
 * @property {Shown} shown
 * @property {Fraction} entitlement
 * @property {Fraction} fairShare
 * @property {Fraction} scale the sum of their absolute values
 * @property {Fraction[]} worth of each person's part to this one, with its payment
 *
 * @typedef {Standing & {gets: Holding[]}} Part
 * @typedef {{item: string, owners: {index: number, name: string, share: string, percent: string}[]}} SharedItem
 * @typedef {{parts: Standing[], unequal: boolean, paid: boolean}} Standings
 * @typedef {Omit<Standings, "parts"> & {parts: Part[], sharedItems: SharedItem[], transfers: Transfer[]}} Division
 */

/**
 * @param {Pick<Job, "instance" | "result">} job
 * @returns {Division | null}
 */
export function toDivision({ instance, result }) {
  if (!result?.allocation || !result.bundles || !result.shared) return null;
  const { bundles } = result;
  const shared = new Set(result.shared.map(({ object }) => object));
  /** @type {(held: Holding) => Holding} a percentage of money is no sharing, and must not look like one */
  const unlessSplitFreely = (held) =>
    held.kind === "share" && !shared.has(held.object) ? { ...held, kind: "money" } : held;
  const standings = standingsOf(instance, result.allocation, result.payments);
  return {
    ...standings,
    parts: standings.parts.map((standing, index) => ({
      ...standing,
      shown: bundles[index].shown,
      gets: bundles[index].gets?.map(unlessSplitFreely) ?? holdingsOf(instance, result, index),
    })),
    sharedItems: sharedItemsOf(instance.agents, result.shared),
    transfers: result.transfers ?? [],
  };
}

/**
 * @param {string[]} agents
 * @param {SharedObject[]} shared
 * @returns {SharedItem[]}
 */
export function sharedItemsOf(agents, shared) {
  return shared.map(({ object, holders }) => ({
    item: object,
    owners: holders.map(({ agent, share, percent }) => ({ index: agents.indexOf(agent), name: agent, share, percent })),
  }));
}

/**
 * @param {Instance} instance
 * @param {Exact[][]} allocation a row per person
 * @param {Exact[]} payments what each receives
 * @returns {Standings}
 */
export function standingsOf(instance, allocation, payments = []) {
  const lots = lotsOf(instance);
  const columns = lots.flatMap((lot) => Array.from({ length: lot.units }, () => lot));
  const holdings = allocation.map((shares) =>
    shares.flatMap((share, column) => {
      const lot = columns[column];
      return share === "0" ? [] : [{ lot, share: Fraction.parse(share).over(Fraction.parse(lot.units)) }];
    }),
  );
  const received = allocation.map((_, index) => Fraction.parse(payments[index] ?? 0));
  const entitlements = instance.agents.map((name) => Fraction.parse(lookUp(instance.entitlements, name) ?? 1));
  const parts = instance.agents.map((name, index) => {
    const values = lots.map((lot) => lot.values[index]);
    const fairShare = Fraction.sum(values).times(entitlements[index]).over(Fraction.sum(entitlements));
    const worth = holdings.map((held, holder) =>
      Fraction.sum(held.map(({ lot, share }) => share.times(lot.values[index]))).plus(received[holder]),
    );
    return {
      index,
      name,
      shown: { utility: amount(worth[index]), fairShare: amount(fairShare), worth: worth.map(amount) },
      entitlement: entitlements[index],
      fairShare,
      scale: Fraction.sum(values.map((value) => value.abs())),
      worth,
    };
  });
  return {
    parts,
    unequal: entitlements.some((entitlement) => !entitlement.equals(entitlements[0])),
    paid: received.some(({ sign }) => sign !== 0),
  };
}

/**
 * Lists what a person gets in a result that the first release stored. It had no lots, and no money.
 *
 * @param {Instance} instance
 * @param {Result} result
 * @param {number} index
 * @returns {Holding[]}
 */
function holdingsOf({ agents, objects }, { allocation = [], shared = [] }, index) {
  return [
    ...shared.flatMap(({ object, holders }) =>
      holders
        .filter(({ agent }) => agent === agents[index])
        .map(({ percent }) => ({ object, kind: "share", percent, text: `${percent}% of ${object}` })),
    ),
    ...objects
      .filter((_, column) => allocation[index][column] === "1")
      .map((object) => ({ object, kind: "whole", text: object })),
  ];
}

/**
 * What another's part is worth to a person, scaled to that person's own entitlement. Envy is judged by this.
 *
 * @param {Standing} judge
 * @param {Standing} other
 */
export function scaledWorth(judge, other) {
  return judge.worth[other.index].times(judge.entitlement).over(other.entitlement);
}

/**
 * Whether one person would rather have another's part, allowing for their entitlements.
 *
 * @param {Standing} judge
 * @param {Standing} other
 */
export function envies(judge, other) {
  return scaledWorth(judge, other).compareTo(judge.worth[judge.index]) > 0;
}

/**
 * An amount as a fraction of all that is at stake for a person, which puts everyone on one scale.
 *
 * @param {Standing} part
 * @param {Fraction} value
 */
export function relative(part, value) {
  return part.scale.sign === 0 ? 0 : value.over(part.scale).toNumber();
}
