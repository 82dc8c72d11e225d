import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { eventually, hostPage, newPage } from "./harness.js";
import { TINY } from "./play.js";
import { cell, press } from "./ui.js";

const BOX = 'style="width: 240px; height: 240px"';
const figure = (attributes) => `<cuckoo-sudoku ${attributes} ${BOX}></cuckoo-sudoku>`;
const LEADER = figure('id="run" view="figure" puzzle="Hard a" seed="7" step="3"');
const FOLLOWER = figure('id="nests" follow="run" panels="population" controls="step"');
const GAP = '<div style="height: 3000px"></div>';

async function open(t, body) {
  const page = await newPage(t, { viewport: { width: 520, height: 560 } });
  await page.addInitScript(() => {
    globalThis.faults = [];
    addEventListener("error", (event) => event.detail && globalThis.faults.push(event.detail.message), true);
  });
  await page.goto(hostPage(body));
  return page;
}

const use = (page, id, action, value) => page.locator(`#${id}`).evaluate(action, value);
const readyAt = (page, id) => use(page, id, (element) => element.ready);
const iterations = (page) =>
  page.locator("cuckoo-sudoku").evaluateAll((all) => all.map(({ state }) => state.iteration).join(" "));
const untilIterations = (page, wanted) =>
  eventually(
    () => iterations(page),
    (found) => found === wanted,
  );
const untilWorkers = (page, count) =>
  eventually(
    () => page.workers().length,
    (found) => found === count,
  );
const untilFault = (page, pattern) =>
  eventually(
    () => page.evaluate(() => globalThis.faults),
    (faults) => faults.some((fault) => pattern.test(fault)),
  );

test("followers show one run with their own panels, and any of them moves it", async (t) => {
  const page = await open(t, `${FOLLOWER}${LEADER}${figure('id="third" follow="nests"')}`);
  for (const id of ["nests", "run", "third"]) await readyAt(page, id);
  assert.equal(await iterations(page), "3 3 3");
  assert.equal(page.workers().length, 1);
  const grids = (id) =>
    page
      .locator(`#${id}`)
      .getByRole("gridcell", { name: /^r1c1,/ })
      .count();
  assert.deepEqual([await grids("nests"), await grids("run"), await grids("third")], [0, 1, 1]);

  await press(page.locator("#nests"), "Step forward");
  await untilIterations(page, "4 4 4");
  await use(page, "third", (element) => element.seek(9));
  assert.equal(await iterations(page), "9 9 9");

  await cell(page.locator("#third"), "r1c2").click();
  await eventually(() => use(page, "run", ({ snapshot }) => snapshot.selection.cell === 1));
  const [own, followed] = await Promise.all(
    ["run", "nests"].map((id) => use(page, id, (each) => each.snapshot)),
  );
  assert.deepEqual(followed, own);

  const finished = await use(page, "nests", (element) => {
    document.getElementById("run").puzzle = "Medium a";
    const heard = new Promise((resolve) =>
      element.addEventListener("finish", ({ detail }) => resolve(detail)),
    );
    return document
      .getElementById("run")
      .solve()
      .then(() => heard);
  });
  assert.deepEqual([finished.status, finished.puzzle], ["solved", paperPuzzles["Medium a"]]);
  assert.deepEqual(await page.evaluate(() => globalThis.faults), []);
});

test("a run plays while only its follower is on screen, and outlives the element that set it up", async (t) => {
  const endless = 'method="cuckoo-literal" max-iterations="1000000000" autoplay';
  const page = await open(
    t,
    `${FOLLOWER}${GAP}${figure(`id="run" view="figure" puzzle="Hard a" ${endless}`)}`,
  );
  const iteration = () => use(page, "nests", ({ state }) => state.iteration);
  await eventually(iteration, (reached) => reached > 2);

  await use(page, "run", (element) => element.remove());
  await use(page, "nests", (element) => element.seek(40));
  assert.equal(await iteration(), 40);

  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), LEADER);
  await untilIterations(page, "3 3");
  await page.locator("cuckoo-sudoku").evaluateAll((all) => all.forEach((each) => each.remove()));
  await untilWorkers(page, 0);
});

test("a wrong follow names the choices, and is put right when its element arrives", async (t) => {
  const page = await open(t, `${FOLLOWER}${figure(`id="other" view="figure" puzzle="${TINY}"`)}`);
  await untilFault(page, /follow must be the id of .* not "run"\. Choose from: other\./);
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), LEADER);
  await untilIterations(page, "3 0 3");

  await readyAt(page, "nests");
  await use(page, "nests", (element) => (element.follow = "nests"));
  await untilFault(page, /not "nests"/);
  assert.equal(await iterations(page), "3 0 3");
  await use(page, "nests", (element) => (element.follow = "other"));
  await eventually(() => use(page, "nests", ({ state }, tiny) => state.puzzle === tiny, TINY));

  await use(page, "nests", (element) => (element.seed = 5));
  await untilFault(page, /follows "other", so set seed there\. A follower takes only: view, panels/);
  await use(page, "nests", (element) => (element.follow = null));
  await eventually(() =>
    use(page, "nests", ({ state }, own) => state.puzzle === own, paperPuzzles["Medium a"]),
  );
});

test("figures with runs of their own share a worker, and do not disturb each other", async (t) => {
  const seeds = [1, 2, 3];
  const own = (seed, view) => figure(`id="${view}${seed}" view="${view}" puzzle="Hard a" seed="${seed}"`);
  const page = await open(t, `${seeds.map((seed) => own(seed, "figure")).join("")}${GAP}${own(2, "watch")}`);
  const solved = await page
    .locator("[view=figure]")
    .evaluateAll((all) => Promise.all(all.map(async (each) => (await each.solve()).iterations)));
  assert.equal(new Set(solved).size, 3);
  assert.equal(page.workers().length, 1);
  assert.equal(await use(page, "watch2", async (alone) => (await alone.solve()).iterations), solved[1]);

  await use(page, "figure1", (element) => element.remove());
  await use(page, "watch2", (element) => element.remove());
  await untilWorkers(page, 1);
  await use(page, "figure2", (element) => element.seek(5));
  assert.equal(await iterations(page), `5 ${solved[2]}`);

  // Each figure replays to its own moment in the worker that replaces a dead one.
  await page.workers()[0].evaluate(() => void setTimeout(() => JSON.parse("{")));
  await untilWorkers(page, 0);
  await use(page, "figure2", (element) => element.step());
  await use(page, "figure3", (element) => element.step(-1));
  assert.equal(await iterations(page), `6 ${solved[2] - 1}`);
  await untilWorkers(page, 1);
});
