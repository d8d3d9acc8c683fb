/** What someone who has never seen minshare must know before they type. */

import { bullets, button, element } from "../dom.js";
import { tick } from "../editor/fields.js";
import { card } from "../poll/cards.js";
import { shown } from "../poll/words.js";
import { linkBox } from "../share/link-box.js";

/** @import { Ballot } from "../poll/types.js" */

/**
 * Nothing is claimed until the button is pressed, since mail and chat programs open links to preview them.
 *
 * @param {(ownDevice: boolean) => void} open
 */
export function welcome(open) {
  let ownDevice = true;
  return [
    element(
      "div",
      { class: "intro" },
      element("h1", {}, "You are invited to a fair division"),
      element(
        "p",
        { class: "lede" },
        "Each person says in private what the things are worth to them. minshare then works out who gets what.",
      ),
    ),
    card(
      "welcome",
      "This invitation is for one person",
      element(
        "p",
        {},
        "Once you open it, nobody else can, not even the person who sent it. Open it only if it is yours.",
      ),
      tick("Nobody else uses this phone or computer, so remember me here", ownDevice, (ticked) => (ownDevice = ticked)),
      element(
        "div",
        { class: "row toolbar" },
        button("Open my invitation", () => open(ownDevice), { class: "primary large" }),
      ),
    ),
  ];
}

/** @param {Ballot} ballot */
export function privacyCard({ organiserSeesValues, askPaymentLimits, rules }) {
  const yours = askPaymentLimits ? "your values and the most you could pay" : "your values";
  const mayPay = askPaymentLimits || rules.paymentLimits != null;
  return card(
    "privacy",
    "Who will see what",
    element(
      "p",
      {},
      element(
        "strong",
        {},
        organiserSeesValues
          ? `The organiser will see ${yours}. The other people will not.`
          : `Nobody else is shown ${yours}, not even the organiser.`,
      ),
    ),
    bullets([
      "Everyone sees who has submitted, and at the end who gets what and who pays whom.",
      mayPay
        ? "A share or a payment can give a value away. If one of two people buys the other out, the least payment is half of the seller’s value."
        : "The outcome can give something away: a share of an item can reveal what someone said it is worth.",
      "Whoever runs this server could read its database.",
    ]),
  );
}

/** @param {string} link */
export function privateLinkCard(link) {
  const content = card(
    "private-link",
    "Keep your private link",
    element(
      "p",
      {},
      "Bookmark this page, or save this link. It brings you back here on any device, also to see the outcome. Whoever has it can see and change your values, so show it to nobody.",
    ),
    linkBox("Your private link", link),
  );
  content.classList.add("screen-only");
  return content;
}

/** @param {Ballot} ballot */
export function meaningOfAValue({ points }) {
  return points === null
    ? "A value is the amount of money that you would just as gladly have as the item, with a minus sign for a debt or a burden. The more you say, the likelier you get the item, and the more of your share it uses up."
    : `Spread exactly ${shown(points)} points over the items, with twice the points for what you want twice as much, and a minus sign for a burden. The more you give an item, the likelier you get it, and the more of your share it uses up.`;
}
