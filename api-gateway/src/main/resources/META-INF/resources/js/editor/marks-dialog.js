/** Asks what is special about one item. */

import { openDialog } from "../dialog.js";
import { button, element } from "../dom.js";
import { OPTIONS } from "../option-words.js";
import { itemLabel, personLabel } from "./draft.js";
import { markFaults, unmark } from "./fault-marks.js";
import { dropDown, labelled, radioChoices, textInput, tick } from "./fields.js";
import { readNumber } from "./numbers.js";

/** @import { Draft, Item, Marks } from "./draft.js" */

const SPLITTING = {
  ordinary: { name: "An ordinary item", meaning: "It is shared only if fairness leaves no other way." },
  money: { name: OPTIONS.divisible, meaning: "It splits at no loss, like a bank account or a loan." },
  whole: { name: OPTIONS.indivisible, meaning: "It goes whole to one person, even if that rules out a fair division." },
};

/**
 * @param {Draft} draft
 * @param {number} row
 * @returns {Promise<Marks | null>} null if the user backed out
 */
export function askForMarks(draft, row) {
  const item = draft.items[row];
  const { splitting, quantity, eligibleIds, promised, goesWithId } = item;
  /** @type {Marks} */
  const marks = { splitting, quantity, eligibleIds, promised, goesWithId };
  return openDialog(`Mark “${itemLabel(item, row)}”`, (answer) => {
    /** @param {SubmitEvent} event */
    const onsubmit = (event) => {
      event.preventDefault();
      const units = readNumber(marks.quantity.trim() || "1")?.value;
      if (!units || units.denominator !== 1n || units.sign <= 0) {
        markFaults([{ place: "quantity", message: "Write a whole number, such as 6." }]);
      } else if (marks.eligibleIds?.length === 0) {
        markFaults([{ place: "eligible", message: "Tick at least one person." }]);
      } else {
        answer({ ...marks, quantity: String(units) });
      }
    };
    return [
      element(
        "form",
        { class: "marks-form", onsubmit, oninput: (event) => unmark(event.target) },
        element(
          "fieldset",
          {},
          element("legend", { class: "unseen" }, "How it splits"),
          radioChoices("splitting", SPLITTING, splitting, (value) => (marks.splitting = value)),
        ),
        labelled(
          OPTIONS.quantities,
          textInput("quantity", marks, "quantity"),
          "For six chairs write 6, and give the value of all six.",
        ),
        holderFields(draft, marks),
        companionField(draft, item, marks),
        element(
          "div",
          { class: "row end" },
          button("Cancel", () => answer(null)),
          element("button", { class: "primary" }, "Done"),
        ),
      ),
    ];
  });
}

/**
 * @param {Draft} draft
 * @param {Marks} marks
 */
function holderFields({ people }, marks) {
  const ticked = new Set(marks.eligibleIds ?? people.map(({ id }) => id));
  const ticks = element(
    "div",
    { class: "row", role: "group", "aria-label": "The people who may get it" },
    people.map((person, index) =>
      tick(personLabel(person, index), ticked.has(person.id), (checked) => {
        if (checked) ticked.add(person.id);
        else ticked.delete(person.id);
        update();
      }),
    ),
  );
  const promise = element(
    "p",
    { class: "hint" },
    "It counts against their share, and everyone counts it at that person’s value. To count it against nobody, remove it from the list.",
  );
  const select = dropDown(
    "eligible",
    [
      ["anyone", "Anyone"],
      ...people.map(
        (person, index) =>
          /** @type {[string, string]} */ ([String(person.id), `Promised to ${personLabel(person, index)}`]),
      ),
      ["some", "Only some people"],
    ],
    marks.promised ? String(marks.eligibleIds?.[0]) : marks.eligibleIds ? "some" : "anyone",
    update,
  );
  function update() {
    marks.promised = select.value !== "anyone" && select.value !== "some";
    marks.eligibleIds = marks.promised ? [Number(select.value)] : select.value === "some" ? [...ticked] : null;
    ticks.hidden = select.value !== "some";
    promise.hidden = !marks.promised;
  }
  update();
  return [labelled(OPTIONS.eligible, select), ticks, promise];
}

/**
 * @param {Draft} draft
 * @param {Item} item
 * @param {Marks} marks
 */
function companionField({ items }, item, marks) {
  /** @type {[string, string][]} */
  const options = [["", "No other item"]];
  items.forEach((other, row) => {
    const offered = other.goesWithId === null && (other.name.trim() || other.id === marks.goesWithId);
    if (other !== item && offered) options.push([String(other.id), itemLabel(other, row)]);
  });
  return labelled(
    OPTIONS.together,
    dropDown("together", options, String(marks.goesWithId ?? ""), (id) => (marks.goesWithId = id ? Number(id) : null)),
    "A mortgage goes with its house: whoever gets one gets the other.",
  );
}
