/** The rows of people and of items on the form that starts a poll. */

import { button, element } from "../dom.js";
import { itemLabel, personLabel, removeItem, removePerson } from "../editor/draft.js";
import { amountField, labelled, textInput, tick } from "../editor/fields.js";
import { askForMarks } from "../editor/marks-dialog.js";
import { marksInWords, setMarks } from "../editor/marks.js";
import { place } from "../editor/places.js";
import { priceOf } from "./plan.js";

/** @import { Plan } from "./plan.js" */

/**
 * The form of all values is on the same page, and has the ids without this.
 *
 * @param {string} id
 */
export function inSetup(id) {
  return `poll-${id}`;
}

/**
 * @param {Plan} plan
 * @param {number} index
 * @param {(focusId: string) => void} redraw
 */
export function personRow({ draft }, index, redraw) {
  const person = draft.people[index];
  const remove = () => {
    removePerson(draft, index);
    redraw(inSetup("add-person"));
  };
  return element(
    "li",
    { class: "setup-row" },
    labelled(`Person ${index + 1}`, textInput(inSetup(place.of(person, "name")), person, "name")),
    labelled("Share due", textInput(inSetup(place.of(person, "entitlement")), person, "entitlement")),
    button("×", remove, { class: "remove", "aria-label": `Remove ${personLabel(person, index)}` }),
  );
}

/**
 * @param {Plan} plan
 * @param {number} index
 * @param {(focusId: string) => void} redraw
 */
export function itemRow(plan, index, redraw) {
  const { draft } = plan;
  const item = draft.items[index];
  const price = priceOf(plan, item);
  const markId = inSetup(place.of(item, "mark"));
  const mark = async () => {
    const marks = await askForMarks(draft, index);
    if (marks === null) return;
    setMarks(draft, item, marks);
    // Money is worth the same to all, and whoever is promised an item would gain by valuing it low.
    price.fixed ||= marks.splitting === "money" || (marks.promised && price.appraisal.trim() !== "");
    redraw(markId);
  };
  const remove = () => {
    removeItem(draft, index);
    redraw(inSetup("add-item"));
  };
  return element(
    "li",
    { class: "setup-row item-row" },
    labelled(`Item ${index + 1}`, textInput(inSetup(place.of(item, "name")), item, "name")),
    plan.measure === "money" && [
      amountField("Appraisal", inSetup(place.of(item, "appraisal")), price, "appraisal"),
      tick("Fixed", price.fixed, (ticked) => (price.fixed = ticked)),
    ],
    button("Mark", mark, { id: markId, "aria-label": `Mark item ${index + 1}` }),
    button("×", remove, { class: "remove", "aria-label": `Remove ${itemLabel(item, index)}` }),
    element("span", { class: "hint" }, marksInWords(draft, item).join(" · ")),
  );
}
