/** Each person's invitation, and how far they are. The server shows a link only once, so the tab keeps it. */

import { confirmAction } from "../dialog.js";
import { button, element } from "../dom.js";
import { linkBox, qrCode } from "../share/link-box.js";
import { recall, remember } from "../tab-storage.js";
import { replaceInvitation } from "./api.js";
import { ballotStatus } from "./cards.js";

/** @import { Invitation, Poll } from "./types.js" */

/** In memory as well, since a browser may have storage turned off. @type {Map<string, Invitation[]>} */
const byPoll = new Map();

/**
 * @param {string} pollId
 * @returns {Invitation[]}
 */
function kept(pollId) {
  return byPoll.get(pollId) ?? JSON.parse(recall(`invitations.${pollId}`) ?? "[]");
}

/**
 * @param {string} pollId
 * @param {Invitation[]} invitations
 */
export function keepInvitations(pollId, invitations) {
  byPoll.set(pollId, invitations);
  remember(`invitations.${pollId}`, invitations.length > 0 ? JSON.stringify(invitations) : null);
}

/**
 * @param {Poll} poll
 * @param {number} index
 * @returns {string | undefined} the link of a person who has yet to open it, if this tab made it
 */
export function unopenedLink({ id, ballots }, index) {
  const { agent, state } = ballots[index];
  return state === "invited" ? kept(id).find((invitation) => invitation.agent === agent)?.link : undefined;
}

/**
 * @param {Poll} poll
 * @param {number} index
 * @param {(work: () => Promise<unknown>) => void} attempt runs a request, and shows the poll anew
 */
export function invitationEntry(poll, index, attempt) {
  const { agent, state } = poll.ballots[index];
  const link = unopenedLink(poll, index);
  const replace = async () => {
    const consequence =
      state === "invited"
        ? "The old link stops working."
        : `The old link stops working, and what ${agent} has entered is erased. Everyone is told, and must submit again.`;
    if (!(await confirmAction(`Make a new link for ${agent}?`, consequence, "Make a new link"))) return;
    const others = kept(poll.id).filter((invitation) => invitation.agent !== agent);
    keepInvitations(poll.id, [...others, await replaceInvitation(poll.id, agent)]);
  };
  return element(
    "li",
    { class: "invitation" },
    ballotStatus(poll, index),
    link && [qrCode(`QR code for ${agent}`, link), linkBox(`Link for ${agent}`, link)],
    button("Replace a lost link", () => attempt(replace), {
      class: "quiet",
      "aria-label": `Replace a lost link for ${agent}`,
    }),
  );
}
