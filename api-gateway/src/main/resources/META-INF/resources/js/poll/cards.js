/** The cards that the organiser's page and an heir's page have in common. */

import { bullets, element, notice } from "../dom.js";
import { swatch } from "../people.js";
import { BALLOT_STATES, itemInWords, noticesInWords, rulesInWords } from "./words.js";

/** @import { Child } from "../dom.js" */
/** @import { PollFacts } from "./types.js" */

/**
 * @param {string} id
 * @param {string} heading
 * @param {(Child | Child[])[]} children
 */
export function card(id, heading, ...children) {
  return element("section", { class: "card poll-card", id }, element("h2", {}, heading), ...children);
}

/**
 * @param {PollFacts} poll
 * @param {boolean} withItems
 */
export function rulesCard(poll, withItems) {
  const items = poll.objects.map((item) => [item, itemInWords(poll, item)].filter(Boolean).join(": "));
  return card(
    "poll-rules",
    "The rules",
    bullets(rulesInWords(poll)),
    withItems && element("details", { class: "screen-only" }, element("summary", {}, "The items"), bullets(items)),
  );
}

/**
 * @param {PollFacts} poll
 * @param {boolean} asking whether the reader has yet to submit
 */
export function changesNotice(poll, asking) {
  const replaced = poll.notices.some(({ kind }) => kind === "replaced");
  return (
    poll.notices.length > 0 &&
    notice(
      "caution",
      element(
        "p",
        {},
        asking ? "Everyone must submit again, because:" : "Everyone was asked to submit again, because:",
      ),
      bullets(noticesInWords(poll)),
      asking &&
        replaced &&
        element("p", {}, "Before you submit, ask that person whether the new link has reached them."),
    )
  );
}

/**
 * A person's name, and how far they are.
 *
 * @param {PollFacts} poll
 * @param {number} index
 */
export function ballotStatus({ ballots }, index) {
  const { tone, words } = BALLOT_STATES[ballots[index].state];
  return element(
    "div",
    { class: "ballot-status" },
    element("h3", {}, swatch(index), element("bdi", {}, ballots[index].agent)),
    element("span", { class: `badge ${tone}` }, words),
  );
}
