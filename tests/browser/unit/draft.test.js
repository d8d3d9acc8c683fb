import assert from "node:assert/strict";
import { test } from "node:test";
import { findFaults } from "../../../api-gateway/src/main/resources/META-INF/resources/js/editor/check.js";
import { cellsToFill } from "../../../api-gateway/src/main/resources/META-INF/resources/js/editor/clipboard.js";
import {
  addItem,
  addPerson,
  removeItem,
  transposed,
  withoutBlanks,
} from "../../../api-gateway/src/main/resources/META-INF/resources/js/editor/draft.js";
import { toDraft, toInstance } from "../../../api-gateway/src/main/resources/META-INF/resources/js/editor/instance.js";

const EVERY_OPTION = `{
  "name": "estate", "agents": ["__proto__", "constructor"], "objects": ["house", "toString"],
  "values": [["100000000000000001", "1/3"], ["-2.5", "0"]],
  "fairness": "max-nash", "objective": "shared-value",
  "entitlements": {"__proto__": "2"}, "minUtilities": {"constructor": "0"}, "sharingCosts": {"house": "0"},
  "indivisible": ["toString"],
  "constraints": [{"terms": [{"agent": "constructor", "object": "house", "coefficient": "2"}], "atMost": "0"}],
  "tolerance": "0.05", "tieBreak": "first", "timeLimitSeconds": "0.5"
}`;

const example = () => toDraft(JSON.parse(EVERY_OPTION));
const valuesOf = (draft) => draft.people.map((_, column) => draft.items.map((item) => item.values[column]));
const sent = (draft) => JSON.parse(JSON.stringify(toInstance(draft, valuesOf(draft))));

test("every option survives the form, whatever the names", () => {
  assert.deepEqual(findFaults(example()), []);
  assert.deepEqual(sent(example()), JSON.parse(EVERY_OPTION));
});

test("options follow a person who is renamed", () => {
  const draft = example();
  draft.people[1].name = " Bo ";
  assert.deepEqual(sent(draft).minUtilities, { Bo: "0" });
  assert.equal(sent(draft).constraints[0].terms[0].agent, "Bo");
});

test("a rule goes with the item that it names", () => {
  const draft = example();
  removeItem(draft, 0);
  assert.deepEqual(sent(draft).constraints, []);
});

test("options that the form hides are not sent", () => {
  const instance = sent({ ...example(), fairness: "envy-free", objective: "max-sharers" });
  assert.deepEqual([instance.tolerance, instance.sharingCosts], [undefined, undefined]);
});

test("blank rows and columns are left out, and nameless ones are faults", () => {
  const draft = example();
  addItem(draft);
  addPerson(draft);
  assert.deepEqual(sent(withoutBlanks(draft)), JSON.parse(EVERY_OPTION));
  draft.items[2].values[2] = "5";
  assert.deepEqual(
    findFaults(withoutBlanks(draft)).map(({ message }) => message),
    ["Give this person a name.", "Give this item a name."],
  );
});

test("swapping people and items moves the values with them", () => {
  const { agents, values } = sent(transposed(example()));
  assert.deepEqual(agents, ["house", "toString"]);
  assert.deepEqual(values, [
    ["100000000000000001", "-2.5"],
    ["1/3", "0"],
  ]);
});

test("copied cells land where they are pasted", () => {
  assert.deepEqual(cellsToFill("1,200\t$5\r\n\t(3)\r\n", 0, 0), [
    ["1,200", "$5"],
    ["", "(3)"],
  ]);
  assert.deepEqual(cellsToFill("1,5\n2,5", 0, 0), [["1,5"], ["2,5"]]);
  assert.deepEqual(cellsToFill("Car\t1\nBoat\t2", 3, -1), [
    ["Car", "1"],
    ["Boat", "2"],
  ]);
  assert.deepEqual(cellsToFill("Ana\tBo", -1, 0), [["Ana", "Bo"]]);
});

test("a table with headings is left to the gateway's reader", () => {
  for (const table of ["Item\tAna\tBo\nCar\t1\t2", "Item;Ana\nCar;1", '"1\t2"\t3', "[[1, 2],\n[3, 4]]"]) {
    for (const [row, column] of [
      [-1, 0],
      [0, -1],
      [0, 0],
    ])
      assert.equal(cellsToFill(table, row, column), null, table);
  }
});
