/** Makes and withdraws the read-only links to a job. */

import { RequestError, request, requestJson } from "../api.js";
import { openDialog } from "../dialog.js";
import { button, element, fill, notice, whileBusy } from "../dom.js";
import { count } from "../words.js";
import { linkBox } from "./link-box.js";

/** @param {string} jobId */
export function shareButton(jobId) {
  return button("Share a read-only link", () => openDialog("Share a read-only link", (close) => content(jobId, close)));
}

/**
 * @param {string} jobId
 * @param {(answer: null) => void} close
 */
function content(jobId, close) {
  const path = `v1/jobs/${encodeURIComponent(jobId)}/links`;
  const newLink = element("div");
  const status = element("div", { role: "status" });

  /** @param {() => Promise<unknown>} change */
  async function attempt(change) {
    try {
      await change();
      const { links } = await requestJson(path, {});
      withdraw.hidden = links === 0;
      fill(status, element("p", { class: "hint" }, `${count(links, "link shows", "links show")} this division.`));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      fill(status, notice("error", error.message));
    }
  }

  async function add() {
    const { link } = await requestJson(path, { method: "POST" });
    fill(newLink, linkBox("Read-only link", link), element("p", {}, "Copy it now: it is not shown again."));
  }

  async function withdrawAll() {
    await request(path, { method: "DELETE" });
    fill(newLink);
    make.focus();
  }

  const make = button("Make a link", () => whileBusy(make, () => attempt(add)), { class: "primary" });
  const withdraw = button("Withdraw every link", () => whileBusy(withdraw, () => attempt(withdrawAll)), {
    hidden: true,
  });
  attempt(async () => {});
  return [
    element(
      "p",
      {},
      "Whoever has the link sees this division with everyone’s values, and needs no key. They can change nothing, and see no other division.",
    ),
    newLink,
    status,
    element(
      "div",
      { class: "row end" },
      withdraw,
      button("Close", () => close(null)),
      make,
    ),
  ];
}
