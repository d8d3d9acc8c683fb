/** Takes a poll's items, their marks and their appraisals from a spreadsheet. */

import { RequestError } from "../api.js";
import { blankDraft } from "../editor/draft.js";
import { toDraft } from "../editor/instance.js";
import { toPlain } from "../editor/numbers.js";
import { forThePage, readAsking } from "../editor/reader.js";
import { lookUp } from "../exact-json.js";
import { planFrom } from "./plan.js";

/** @import { Draft } from "../editor/draft.js" */
/** @import { Plan } from "./plan.js" */

/** The reader gives an instance only if it is told of someone, who then takes the appraisals. */
const STAND_IN = "Someone in the poll";

/**
 * @param {Blob} file
 * @param {Plan} plan
 * @returns {Promise<{plan: Plan, warnings: string[]} | null>} the plan with the file's items in place of its own; null
 *   if the user left a question unanswered
 */
export async function withInventory(file, plan) {
  const names = plan.draft.people.map(({ name }) => name.trim()).filter(Boolean);
  try {
    const reading = await readAsking(file, { agents: names.join(",") || STAND_IN });
    if (reading === null) return null;
    const draft = toDraft(reading.instance);
    // A value that is one person's own must not be shown to all.
    const agreed = draft.items.filter(({ values }) => new Set(values).size === 1);
    const appraisals =
      reading.sheet && !reading.sheet.appraisals ? [] : agreed.map((item) => [item.name, item.values[0]]);
    const warnings = reading.warnings.filter((warning) => !/apprais/.test(warning)).map(forThePage);
    return { plan: merged(plan, draft, { ...reading.sheet?.appraisals, ...Object.fromEntries(appraisals) }), warnings };
  } catch (error) {
    const sheet = error instanceof RequestError ? error.problem.sheet : undefined;
    if (!(error instanceof RequestError) || !sheet?.objects?.length) throw error;
    const draft = blankDraft(0, sheet.objects.length);
    sheet.objects.forEach((name, row) => (draft.items[row].name = name));
    const warnings = ["Only the names of the items were taken. " + forThePage(error.message)];
    return { plan: merged(plan, draft, {}), warnings };
  }
}

/**
 * @param {Plan} plan
 * @param {Draft} read
 * @param {Record<string, string>} appraisals
 * @returns {Plan}
 */
function merged(plan, read, appraisals) {
  const { items } = planFrom(read).draft;
  /** @type {(id: number) => number} */
  const fresh = (id) => plan.draft.lastId + id;
  /** @type {(id: number) => number[]} */
  const samePerson = (id) => {
    const name = read.people.find((person) => person.id === id)?.name;
    return plan.draft.people.filter((person) => person.name.trim() === name).map((person) => person.id);
  };
  /** @type {Plan["prices"]} */
  const prices = {};
  for (const item of items) {
    const eligibleIds = item.eligibleIds?.flatMap(samePerson) ?? [];
    const appraisal = lookUp(appraisals, item.name);
    item.id = fresh(item.id);
    item.goesWithId = item.goesWithId === null ? null : fresh(item.goesWithId);
    item.eligibleIds = eligibleIds.length > 0 ? eligibleIds : null;
    item.promised = eligibleIds.length === 1;
    item.values = plan.draft.people.map(() => "");
    if (appraisal !== undefined) {
      prices[item.id] = { appraisal: toPlain(appraisal), fixed: item.splitting === "money" || item.promised };
    }
  }
  return { ...plan, prices, draft: { ...plan.draft, items, lastId: fresh(read.lastId) } };
}
