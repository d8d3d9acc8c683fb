/** One person's page, from the invitation to the outcome. */

import { RequestError } from "../api.js";
import { announce, button, byId, element, fill, notice, whileBusy } from "../dom.js";
import { ballotStatus, card, changesNotice, rulesCard } from "../poll/cards.js";
import { hasDivision, outcomeCards } from "../poll/outcome.js";
import { titleOf } from "../poll/words.js";
import { pause } from "../share/keyless.js";
import { privacyCard, privateLinkCard, welcome } from "./explanations.js";
import { BallotForm } from "./form.js";
import { answersCard, fairnessCard } from "./own-view.js";
import { Session } from "./session.js";

/** @import { Ballot } from "../poll/types.js" */

const REFRESH_MS = 2000;
const NO_BALLOT = "This link opens nothing. Only a part of it may have been copied, or the poll has been deleted.";

const session = new Session();
const trouble = element("div", { role: "alert" });
const people = element("div", { class: "ballot-statuses" });
/** @type {BallotForm | null} */
let form = null;
let drawnStage = "";
let divided = false;

/** @param {Ballot} ballot */
function show(ballot) {
  divided = hasDivision(ballot);
  fill(
    people,
    ballot.ballots.map((_, index) => ballotStatus(ballot, index)),
  );
  // The page is drawn anew only when there is something else to do, never under someone who is typing.
  const stage = [ballot.state, ballot.round, ballot.submitted].join();
  if (stage === drawnStage) return;
  drawnStage = stage;
  const typed = form?.handOver(ballot) ?? ballot;
  form = ballot.submitted ? null : new BallotForm(typed, session, show);
  document.title = `${titleOf(ballot)} – minshare`;
  const heading = element("h1", { tabindex: -1 }, titleOf(ballot));
  fill(
    byId("view"),
    element(
      "div",
      { class: "intro" },
      heading,
      element("p", { class: "lede" }, "The private page of ", element("strong", {}, ballot.agent)),
      divided && button("Print", () => print()),
    ),
    trouble,
    changesNotice(ballot, !ballot.submitted),
    cardsFor(ballot),
  );
  heading.focus();
  scrollTo(0, 0);
}

/** @param {Ballot} ballot */
function cardsFor(ballot) {
  const link = privateLinkCard(session.privateLink);
  if (form) return [privacyCard(ballot), link, rulesCard(ballot, false), form.node];
  const mine = ballot.outcome?.mine;
  return [
    ...(ballot.state === "open" ? [waitingCard()] : outcomeCards(ballot)),
    mine && fairnessCard(ballot, mine),
    link,
    answersCard(ballot),
    rulesCard(ballot, true),
  ];
}

function waitingCard() {
  const change = button("Change my values", () =>
    whileBusy(change, () => attempt(() => session.save({ submit: false }))),
  );
  announce("Your values are submitted.");
  return card(
    "waiting",
    "Thank you. Your values are in.",
    element("p", {}, "The outcome appears here when everyone has submitted. Until then you can change your values."),
    people,
    element("div", { class: "row toolbar" }, change),
  );
}

/**
 * Shows the ballot that a request gives, or why it gave none.
 *
 * @param {() => Promise<Ballot>} request
 * @returns {Promise<RequestError | null>}
 */
async function attempt(request) {
  try {
    const ballot = await request();
    fill(trouble);
    show(ballot);
    return null;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const outage = "The server is not answering. This page keeps trying.";
    fill(trouble, notice("error", error.passing ? outage : error.status === 401 ? NO_BALLOT : error.message));
    return error;
  }
}

async function follow() {
  fill(byId("view"), trouble);
  for (; !divided; await pause(REFRESH_MS)) {
    if (document.hidden) continue;
    const failure = await attempt(() => session.load());
    if (failure && !failure.passing) return fill(byId("view"), trouble);
  }
}

// Phones discard a hidden tab without any later event.
document.addEventListener("visibilitychange", () => form?.flush());
// A browser prints the address at the foot of each page, and the address is the private link.
let address = location.href;
addEventListener("beforeprint", () => {
  if (location.hash) address = location.href;
  history.replaceState(null, "", location.pathname);
});
addEventListener("afterprint", () => history.replaceState(null, "", address));
addEventListener("hashchange", () => location.reload());
if (location.hash.length <= 1) {
  fill(byId("view"), notice("error", NO_BALLOT));
} else if (session.isNew) {
  fill(
    byId("view"),
    welcome((ownDevice) => {
      session.chooseSecret(ownDevice);
      follow();
    }),
  );
} else {
  follow();
}
