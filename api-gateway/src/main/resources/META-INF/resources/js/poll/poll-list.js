/** The organiser's polls, newest first. */

import { RequestError } from "../api.js";
import { button, element, fill, notice, whileBusy } from "../dom.js";
import { dateAndTime } from "../words.js";
import { listPolls } from "./api.js";
import { hasDivision } from "./outcome.js";
import { titleOf } from "./words.js";

/** @import { Poll } from "./types.js" */

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal aborts when the user leaves
 */
export function showPolls(root, signal) {
  const list = element("ul", { class: "plain-list jobs" });
  const footer = element("div", { role: "status" });
  const more = button("Show older ones", () => whileBusy(more, load), { hidden: true });
  /** @type {string | null} */
  let pageToken = null;

  async function load() {
    try {
      const page = await listPolls(pageToken ? { pageToken } : {}, signal);
      list.append(...page.polls.map(entry));
      pageToken = page.nextPageToken;
      more.hidden = !pageToken;
      fill(footer, !list.firstChild && "There are none yet.");
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof RequestError)) throw error;
      fill(footer, notice("error", error.message, " ", button("Try again", load, { class: "quiet" })));
    }
  }

  document.title = "Polls – minshare";
  fill(
    root,
    element(
      "div",
      { class: "intro" },
      element("h1", { tabindex: -1 }, "Polls"),
      element("p", { class: "lede" }, "In a poll, everyone enters their own values in private."),
      button("Start a poll", () => (location.hash = "#/polls/new"), { class: "primary" }),
    ),
    element("div", { class: "card" }, list, footer, more),
  );
  load();
}

/** @param {Poll} poll */
function entry(poll) {
  const [tone, words] = progressOf(poll);
  return element(
    "li",
    {},
    element(
      "div",
      {},
      element("a", { href: `#/polls/${poll.id}` }, titleOf(poll)),
      element("div", { class: "hint" }, dateAndTime(poll.createdAt)),
    ),
    element("span", { class: `badge ${tone}` }, words),
  );
}

/**
 * @param {Poll} poll
 * @returns {[tone: string, words: string]}
 */
function progressOf(poll) {
  const submitted = poll.ballots.filter(({ state }) => state === "submitted").length;
  if (poll.state === "open") return ["plain", `${submitted} of ${poll.ballots.length} have submitted`];
  if (poll.state === "solving") return ["plain", "Searching"];
  return hasDivision(poll) ? ["proved", "Divided"] : ["error", "No division"];
}
