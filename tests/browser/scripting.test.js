import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { call } from "./actions.js";
import { eventually, hostPage, newPage, ready } from "./harness.js";
import { nameOf, TINY, TINY_SOLUTION, type, write } from "./play.js";
import { cell, press } from "./ui.js";

const hardA = paperPuzzles["Hard a"];

async function open(t, attributes) {
  const page = await newPage(t, { viewport: { width: 520, height: 400 } });
  await page.addInitScript(() => {
    globalThis.heard = [];
    for (const type of ["select", "entry", "complete"])
      addEventListener(type, ({ detail }) => globalThis.heard.push([type, detail]), true);
  });
  await page.goto(hostPage(`<cuckoo-sudoku ${attributes} style="height: 380px"></cuckoo-sudoku>`));
  await ready(page);
  return page;
}

const snapshotOf = (page) => page.locator("cuckoo-sudoku").evaluate((element) => element.snapshot);
const heard = async (page, wanted) =>
  (await page.evaluate(() => globalThis.heard))
    .filter(([type]) => type === wanted)
    .map(([, detail]) => detail);

/** The values that the columns and boxes of a 9×9 egg lack. */
function costOf(values) {
  const units = Array.from({ length: 18 }, () => new Set());
  values.forEach((value, at) => {
    units[at % 9].add(value);
    units[9 + Math.floor(at / 27) * 3 + Math.floor((at % 9) / 3)].add(value);
  });
  return units.reduce((sum, unit) => sum + 9 - unit.size, 0);
}

test("the snapshot has the API's domains and true eggs, as plain data of the script's own", async (t) => {
  const page = await open(t, 'view="figure" puzzle="Hard a" set="nests=6" step="4" op="2" nest="1"');
  const snapshot = await snapshotOf(page);
  const { domains } = await page.evaluate(async () =>
    (await (await import("./api.js")).createSolver()).filter("Hard a"),
  );
  assert.deepEqual(snapshot.domains, domains);
  assert.deepEqual([snapshot.puzzle, snapshot.size], [hardA, 9]);
  assert.deepEqual(snapshot.position, { step: 4, op: 2, revision: null });
  assert.deepEqual(snapshot.selection, { cell: null, cells: [], value: null, nest: 1 });
  assert.equal(snapshot.population.length, 6);
  for (const { values, cost } of [...snapshot.population, snapshot.best]) assert.equal(cost, costOf(values));
  assert.equal(snapshot.events.length, 2);
  assert.equal(snapshot.events[1].sentence, snapshot.sentence);

  const [asJson, afterChange] = await page.locator("cuckoo-sudoku").evaluate((element) => {
    const first = element.snapshot;
    const text = JSON.stringify(first);
    first.domains[0].length = first.population[0].values.length = first.events[0].kind = 0;
    return [JSON.parse(text), element.snapshot];
  });
  assert.deepEqual(asJson, snapshot);
  assert.deepEqual(afterChange, snapshot);
  assert.deepEqual(await page.evaluate(() => document.createElement("cuckoo-sudoku").snapshot.domains), []);
});

test("during the filter the snapshot has no population, and its event is the revision", async (t) => {
  const page = await open(t, 'view="figure" puzzle="Easy a" picks="0:23" revision="1"');
  const { domains, population, events, position } = await snapshotOf(page);
  // The paper's Example 9: box 6 leaves 5, 6 and 8 for r5c8.
  assert.deepEqual([domains[43], population, position.revision], [[5, 6, 8], [], 1]);
  assert.deepEqual(
    events.map(({ kind }) => kind),
    ["revision"],
  );
});

test("select tells of the reader's choices, and not of a script's", async (t) => {
  const page = await open(t, 'view="figure" puzzle="Hard a" panels="grid population" set="nests=4"');
  await page.locator("cuckoo-sudoku").evaluate((element) => (element.cell = 3));
  await call(page, "step");
  await cell(page, "r1c6").click();
  await page
    .getByRole("button", { name: /^Nest 3/ })
    .first()
    .click();
  const choices = await eventually(
    () => heard(page, "select"),
    (all) => all.length >= 2,
  );
  assert.deepEqual(choices[0], { cell: 5, cells: [5], value: null, nest: null });
  assert.deepEqual([choices.length, choices[1].nest], [2, 2]);
});

test("in play, entry tells of each value and complete of the last, and the snapshot gives nothing away", async (t) => {
  const page = await open(t, `view="play" puzzle="${TINY}" panels="grid"`);
  await write(page, "r1c3", "3");
  const { domains, population, events, sentence, best, entries, selection } = await snapshotOf(page);
  assert.deepEqual([domains, population, events, sentence, best], [[], [], [], "", null]);
  assert.deepEqual([entries.join(""), selection.cells], ["0030000000000000", [2]]);
  await press(page, "Undo");
  assert.deepEqual(await heard(page, "entry"), [
    { cell: 2, value: 3, action: "write" },
    { cell: 2, value: 0, action: "erase" },
  ]);

  for (const [at, given] of [...TINY].entries()) {
    if (given === ".") await write(page, nameOf(at, 4), TINY_SOLUTION[at]);
  }
  const completions = await heard(page, "complete");
  assert.deepEqual(
    completions.map(({ puzzle, solution, exercise }) => [puzzle, solution, exercise]),
    [[TINY, TINY_SOLUTION, null]],
  );
});

test("an exercise tells of each strike, and of the right answer but not of one that was shown", async (t) => {
  const page = await open(t, `puzzle="${TINY}" exercise="revision"`);
  const untilVerdict = (wanted) => eventually(async () => (await snapshotOf(page)).verdict === wanted);
  assert.deepEqual((await snapshotOf(page)).domains.slice(0, 3), [[1], [4], [1, 2, 3, 4]]);
  await press(page, "Show me");
  await untilVerdict("shown");
  assert.deepEqual(await heard(page, "complete"), []);

  await press(page, "Try again");
  await cell(page, "r1c3").click();
  await type(page, "2 2 1");
  const changes = (await heard(page, "entry")).map(
    ({ cell, value, action }) => `${action} ${value} in ${cell}`,
  );
  assert.deepEqual(changes, ["strike 2 in 2", "restore 2 in 2", "strike 1 in 2"]);
  await press(page, "Check");
  await untilVerdict("right");
  assert.deepEqual((await snapshotOf(page)).struck[2], [1]);
  assert.deepEqual(await heard(page, "complete"), [
    { puzzle: TINY, solution: null, seconds: null, exercise: "revision" },
  ]);
});
