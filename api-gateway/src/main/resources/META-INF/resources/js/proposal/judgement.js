/** What the gateway made of a proposal, in the form's words. Its own, more technical account is folded away. */

import { bullets, element, notice } from "../dom.js";
import { Fraction } from "../fraction.js";
import { sentences } from "../job/verdict.js";
import { amount } from "../words.js";

/** @import { Verification } from "../types.js" */

/** @param {Verification} verification */
export function judgementCard(verification) {
  const { shortfalls, envy, brokenRules, paretoOptimal, summary, warnings } = verification;
  const [tone, headline] = headlineOf(verification);
  const findings = [
    ...shortfalls.map(
      (short) => `${short.agent} gets ${amount(Fraction.parse(short.amount))} less than their fair share.`,
    ),
    ...envy.map(({ agent, envies }) => `${agent} would rather have ${envies}’s part.`),
    ...brokenRules,
    ...(paretoOptimal ? [] : ["Something is wasted: another division is better for someone and worse for nobody."]),
  ];
  return element(
    "section",
    { class: `card verdict ${tone}` },
    element("h2", { tabindex: -1 }, headline),
    sentences(findings),
    warnings.length > 0 && notice("caution", bullets(warnings)),
    element("details", {}, element("summary", {}, "The full account"), sentences(summary)),
  );
}

/** @param {Verification} verification */
function headlineOf({ envyFree, proportional, brokenRules }) {
  if (!proportional) return ["error", "It is not fair to everyone"];
  if (!envyFree) return ["caution", "Everyone gets their fair share, but someone would rather swap"];
  if (brokenRules.length > 0) return ["caution", "Nobody would rather swap, but it breaks a rule that you set"];
  return ["plain", "It is fair: nobody would rather swap"];
}
