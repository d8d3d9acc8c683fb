/** Shows faults beside their fields, for the eye and for a screen reader. */

import { element } from "../dom.js";

/** @import { Fault } from "./places.js" */

/**
 * Marks each fault whose field is on the page, and moves the focus to the first.
 *
 * @param {Fault[]} faults
 * @returns {boolean} whether there was any to mark
 */
export function markFaults(faults) {
  const fields = faults.flatMap(({ place, message }) => {
    const field = document.getElementById(place);
    if (!field) return [];
    unmark(field);
    field.setAttribute("aria-invalid", "true");
    field.setAttribute("aria-describedby", `${place}-error`);
    field.parentElement?.append(element("span", { id: `${place}-error`, class: "field-error" }, message));
    return [field];
  });
  fields[0]?.focus();
  fields[0]?.scrollIntoView({ block: "center", inline: "nearest" });
  return fields.length > 0;
}

/** @param {Element} field */
export function unmark(field) {
  field.removeAttribute("aria-invalid");
  field.removeAttribute("aria-describedby");
  document.getElementById(`${field.id}-error`)?.remove();
}

export function unmarkAll() {
  document.querySelectorAll("[aria-invalid]").forEach(unmark);
}
