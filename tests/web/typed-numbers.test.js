import assert from "node:assert/strict";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";

const { readingsOf } = await tsImport("../../web/lab/typed-numbers.ts", import.meta.url);

function assertReadings(rule, cases) {
  for (const [text, readings] of Object.entries(cases)) {
    assert.equal(readingsOf(text, rule).join(" or "), readings, text);
  }
}

test("a count may be grouped in any way", () => {
  const spellings = ["10000", "10,000", "10 000", "10\u202f000", "10_000", "10’000", "1e4", "１０，０００"];
  for (const list of [false, true]) {
    assertReadings({ list, whole: true }, Object.fromEntries(spellings.map((text) => [text, "10000"])));
    assertReadings({ list, whole: true }, { "1.000.000": "1000000", "10.000": "10 or 10000" });
    assertReadings({ list, whole: true }, { "0x10": "", ten: "", "1,00": "", "1e999": "" });
  }
  assertReadings({ list: false, whole: true }, { "100,200": "100200", "5, 6": "" });
});

test("a list is split at commas, semicolons and spaces, unless that is in doubt", () => {
  assertReadings(
    { list: true, whole: true, minimum: 1, maximum: 1e6 },
    {
      "5,10,20": "5,10,20",
      "5, 10; 20 40,": "5,10,20,40",
      "1,000, 10,000": "1000,10000",
      "1,000 2,000": "1000,2000",
      "1 000, 2 000": "1000,2000",
      "100, 200": "100,200",
      "50,100,200": "50,100,200",
      "100,200": "100,200 or 100200",
      "2 500": "2,500 or 2500",
      "1,000,2,000": "",
      "on, off": "1,0",
    },
  );
  assertReadings({ list: true, whole: true, minimum: 1, maximum: 200 }, { "10.000": "10 or 10000" });
});

test("a fraction may have a decimal comma", () => {
  assertReadings(
    { list: true, whole: false, minimum: 0, maximum: 1 },
    {
      "0,5": "0.5",
      "0,25; 0,75": "0.25,0.75",
      "0.1,0.2": "0.1,0.2",
      "0,0.5,1": "0,0.5,1",
      "0,1": "0,1 or 0.1",
    },
  );
  assertReadings({ list: false, whole: false }, { "0,5": "0.5", 1.125: "1.125", "1,500": "1500 or 1.5" });
});
