/**
 * A result, arranged for the pictures. Every amount and percentage shown is the gateway's own, as in the report.
 * Whether one amount is above another is decided here, exactly.
 */

import { lookUp } from "../exact-json.js";
import { Fraction } from "../fraction.js";

/** @import { Job, Shown } from "../types.js" */

/**
 * @typedef {object} Part what one person gets
 * @property {number} index
 * @property {string} name
 * @property {string[]} whole the items that are theirs alone
 * @property {{item: string, percent: string}[]} shared
 * @property {Shown} shown
 * @property {Fraction} entitlement
 * @property {Fraction} fairShare
 * @property {Fraction} scale the sum of their absolute values
 * @property {Fraction[]} worth of each person's part to this one
 *
 * @typedef {{item: string, owners: {index: number, name: string, share: string, percent: string}[]}} SharedItem
 * @typedef {{parts: Part[], sharedItems: SharedItem[], unequal: boolean}} Division
 */

/**
 * @param {Job} job
 * @returns {Division | null}
 */
export function toDivision({ instance, result }) {
  if (!result?.allocation || !result.bundles || !result.shared) return null;
  const { bundles } = result;
  const holdings = result.allocation.map((shares) =>
    shares.flatMap((share, object) => (share === "0" ? [] : [{ object, share: Fraction.parse(share) }])),
  );
  const sharedItems = result.shared.map(({ object, holders }) => ({
    item: object,
    owners: holders.map(({ agent, share, percent }) => ({
      index: instance.agents.indexOf(agent),
      name: agent,
      share,
      percent,
    })),
  }));
  const entitlements = instance.agents.map((name) => Fraction.parse(lookUp(instance.entitlements, name) ?? 1));
  const parts = instance.agents.map((name, index) => {
    const values = instance.values[index].map(Fraction.parse);
    return {
      index,
      name,
      whole: holdings[index]
        .filter(({ share }) => share.denominator === 1n)
        .map(({ object }) => instance.objects[object]),
      shared: sharedItems.flatMap(({ item, owners }) =>
        owners.filter((owner) => owner.index === index).map(({ percent }) => ({ item, percent })),
      ),
      shown: bundles[index].shown,
      entitlement: entitlements[index],
      fairShare: Fraction.sum(values).times(entitlements[index]).over(Fraction.sum(entitlements)),
      scale: Fraction.sum(values.map((value) => value.abs())),
      worth: holdings.map((held) => Fraction.sum(held.map(({ object, share }) => share.times(values[object])))),
    };
  });
  return {
    parts,
    sharedItems,
    unequal: entitlements.some((entitlement) => entitlement.compareTo(entitlements[0]) !== 0),
  };
}

/**
 * Whether one person would rather have another's part, allowing for their entitlements.
 *
 * @param {Part} judge
 * @param {Part} other
 */
export function envies(judge, other) {
  return (
    judge.worth[other.index].over(other.entitlement).compareTo(judge.worth[judge.index].over(judge.entitlement)) > 0
  );
}

/**
 * An amount as a fraction of all that is at stake for a person, which puts everyone on one scale.
 *
 * @param {Part} part
 * @param {Fraction} amount
 */
export function relative(part, amount) {
  return part.scale.sign === 0 ? 0 : amount.over(part.scale).toNumber();
}
