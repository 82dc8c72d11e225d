// Anything long can be stopped by a script, rests off screen, and shows in `state`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { UNSOLVABLE } from "../support/sudoku.js";
import { call, ENDLESS, press } from "./actions.js";
import { eventually, hostPage, newPage, openApp, ready, site, stateOf, untilState } from "./harness.js";
import { control } from "./ui.js";

const FAR = 100_000_000_000;
const RUN = `puzzle="${UNSOLVABLE}" method="cuckoo-literal" filter="none" max-iterations="1000000000000" panels="grid"`;

async function openElement(t, attributes) {
  const page = await newPage(t);
  await page.goto(
    hostPage(`<cuckoo-sudoku ${attributes}></cuckoo-sudoku><div style="height: 3000px"></div>`),
  );
  return page;
}

const untilUnderWay = (page) =>
  untilState(page, (state) => state.status === "running" && state.iteration > 0);

/** Waits until the worker has stopped working, which it does by slices that each read the clock. */
async function untilWorkerRests(page) {
  const worker = page.workers()[0];
  await worker.evaluate(() => {
    globalThis.readings = 0;
    performance.now = () => (globalThis.readings++, Performance.prototype.now.call(performance));
  });
  const readingsInAWhile = async () => {
    const before = await worker.evaluate(() => globalThis.readings);
    await page.waitForTimeout(300);
    return (await worker.evaluate(() => globalThis.readings)) - before;
  };
  await eventually(readingsInAWhile, (readings) => readings === 0);
}

async function assertPauses(page) {
  await call(page, "pause");
  const paused = await stateOf(page);
  assert.equal(paused.status, "paused");
  await untilWorkerRests(page);
  assert.deepEqual(await stateOf(page), paused);
}

test("on its way to a far step an element is running, gets ready, rests off screen, and pauses", async (t) => {
  const page = await openElement(t, `${RUN} step="${FAR}"`);
  await untilUnderWay(page);
  await page.evaluate(() => scrollTo(0, 2000));
  await untilWorkerRests(page);
  await ready(page);
  const { iteration } = await stateOf(page);
  await page.evaluate(() => scrollTo(0, 0));
  await untilState(page, (state) => state.iteration > iteration);
  await assertPauses(page);
});

test("pause() and seek() stop a far step even before the element is ready", async (t) => {
  await assertPauses(await openElement(t, `${RUN} step="${FAR}"`));

  const sought = await openElement(t, `${RUN} step="${FAR}"`);
  await call(sought, "seek", 0);
  await untilWorkerRests(sought);
  assert.equal((await stateOf(sought)).iteration, 0);
});

test("a link, a seek or a step that goes far can be paused, at once or later", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site.url}index.html#p=${UNSOLVABLE}&${ENDLESS}&panels=grid&step=${FAR}`);
  await untilUnderWay(page);
  await assertPauses(page);

  for (const method of ["seek", "step"]) {
    const moving = call(page, method, FAR);
    await untilUnderWay(page);
    await assertPauses(page);
    await moving;

    const both = (element, [name, far]) => Promise.all([element[name](far), element.pause()]);
    await page.locator("cuckoo-sudoku").evaluate(both, [method, FAR]);
    assert.equal((await stateOf(page)).status, "paused");
  }
  await call(page, "step", -Number.MAX_SAFE_INTEGER);
  assert.equal((await stateOf(page)).iteration, 0);
});

test("pause() stops a slow filter", async (t) => {
  const page = await openElement(t, `puzzle="${".".repeat(625)}" filter="sac" panels="grid"`);
  await assertPauses(page);
  assert.equal((await stateOf(page)).bestCost, null);
});

test("pause() stops a race", async (t) => {
  const page = await openApp(t, `#p=${paperPuzzles["Hard a"]}&${ENDLESS}&panels=race`);
  await press(page, "Start race");
  await control(page, "button", "Stop race").waitFor();
  await call(page, "pause");
  await control(page, "button", "Stop race").waitFor({ state: "detached" });
  await untilWorkerRests(page);
});
