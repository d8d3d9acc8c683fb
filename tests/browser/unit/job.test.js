import assert from "node:assert/strict";
import { test } from "node:test";
import { envies, toDivision } from "../../../api-gateway/src/main/resources/META-INF/resources/js/job/division.js";
import { eventData } from "../../../api-gateway/src/main/resources/META-INF/resources/js/job/event-stream.js";

test("events are read whole wherever the network cuts them", async () => {
  const bytes = new TextEncoder().encode(': keep-alive\n\ndata: "Chloé"\r\n\r\ndata:1\ndata:2\n\ndata: cut off');
  for (let cut = 0; cut <= bytes.length; cut++) {
    const events = [];
    for await (const data of eventData(ReadableStream.from([bytes.slice(0, cut), bytes.slice(cut)]))) events.push(data);
    assert.deepEqual(events, ['"Chloé"', "1\n2"]);
  }
});

/** Ana has the first item and Bo the second. */
function partsWhereAnaValues(values, entitlements) {
  return toDivision({
    instance: { agents: ["Ana", "Bo"], objects: ["a", "b"], values: [values, [0, 1]], entitlements },
    result: {
      allocation: [
        ["1", "0"],
        ["0", "1"],
      ],
      bundles: [{}, {}],
      shared: [],
    },
  }).parts;
}

test("envy is decided exactly", () => {
  assert.equal(envies(...partsWhereAnaValues(["1e17", "100000000000000001"])), true);
  assert.equal(envies(...partsWhereAnaValues(["1e17", "100000000000000000"])), false);
});

test("envy and fair shares allow for entitlements", () => {
  assert.equal(envies(...partsWhereAnaValues([3, 6], { Bo: 2 })), false);
  assert.equal(envies(...partsWhereAnaValues([3, 7], { Bo: 2 })), true);
  assert.equal(String(partsWhereAnaValues([3, 7], { Bo: 2 })[0].fairShare), "10/3");
});
