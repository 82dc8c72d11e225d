// Nothing in the lab is lost by a double click, a rename, a second tab or a reload.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually } from "./harness.js";
import {
  buttonNamed,
  exported,
  exportedRuns,
  giveFile,
  LONG,
  openLab,
  otherTab,
  packed,
  press,
  reopen,
  runsDone,
  runToEnd,
  specOf,
  untilAlert,
  untilStatus,
} from "./lab.js";

const QUICK = { version: 1, title: "Quick", puzzles: "Medium a", methods: "exact", runs: 5 };
const ENDLESS = { ...LONG, title: "Endless", runs: 100_000, budget: { seconds: 0.02 } };

const oneWorker = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 });
const untilSomeRuns = (page, more = 0) =>
  eventually(
    () => runsDone(page),
    (done) => done > more,
  );
const titlesUnder = (page, heading) =>
  page.locator(`.home h3:text-is("${heading}") + ul strong`).allTextContents();

/** The seed of every stored run, which shows a run that was done twice although the lab counts it once. */
const storedSeeds = (page) =>
  page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await settled(indexedDB.open("cuckoo-sudoku-lab"));
    const batches = await settled(database.transaction("runs").objectStore("runs").getAll());
    return batches.flatMap(({ lines }) =>
      lines
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).seed),
    );
  });

test("a double click, a double tap or a double Enter only asks", async (t) => {
  const page = await openLab(t, packed(QUICK), { hasTouch: true, viewport: { width: 360, height: 640 } });
  await runToEnd(page);
  const runs = await exportedRuns(page);
  async function askEveryWay(name, answer) {
    const asker = buttonNamed(page, name);
    await asker.dblclick();
    await buttonNamed(page, answer).waitFor();
    await assertAccessible(page);
    await press(page, "Keep");
    const { x, y, width, height } = await asker.boundingBox();
    for (let taps = 0; taps < 2; taps++) await page.touchscreen.tap(x + width / 2, y + height / 2);
    await press(page, "Keep");
    await asker.press("Enter");
    await page.keyboard.press("Enter");
    assert.equal(await buttonNamed(page, answer).count(), 0);
  }
  await askEveryWay("Run again", "Discard and run again");
  await press(page, "All experiments");
  await askEveryWay("Delete: Quick", "Delete it and its runs: Quick");
  await press(page, "Open: Quick");
  assert.deepEqual(await exportedRuns(page), runs);

  // The second click lands on the next method's Remove.
  await press(page, "All experiments");
  await press(page, "New");
  await buttonNamed(page, "Remove").first().dblclick();
  assert.deepEqual((await specOf(page)).methods, ["annealing"]);
});

test("a renamed copy is another experiment, with runs of its own", async (t) => {
  const page = await openLab(t, packed(QUICK));
  await runToEnd(page);
  const runs = await exportedRuns(page);
  await press(page, "Edit a copy");
  await page.getByLabel("Title").fill("Renamed");
  await runToEnd(page);
  await reopen(page);
  await buttonNamed(page, "Open: Renamed").waitFor();
  assert.deepEqual(await titlesUnder(page, "Your results"), ["Renamed", "Quick"]);
  assert.deepEqual(await titlesUnder(page, "Your drafts"), []);
  await press(page, "Delete: Renamed");
  await press(page, "Delete it and its runs: Renamed");
  await press(page, "Open: Quick");
  assert.deepEqual(await exportedRuns(page), runs);
});

test("an experiment goes on behind another's results, and says so when another takes the cores", async (t) => {
  const page = await openLab(t, packed(ENDLESS), { prepare: oneWorker });
  await buttonNamed(page, "Run").dblclick();
  await untilSomeRuns(page);
  await page.evaluate((link) => (location.hash = `#experiment=${link}`), packed(QUICK));
  await untilStatus(page, "Not started");
  await press(page, "All experiments");
  await press(page, "Open: Endless");
  await untilStatus(page, "Running");
  await untilSomeRuns(page, await runsDone(page));

  await press(page, "All experiments");
  await press(page, "Run: The paper's four parameters");
  await page.getByRole("status").getByText('"Endless" has stopped').waitFor();
  await press(page, "Cancel");
  await press(page, "All experiments");
  await page
    .getByRole("listitem")
    .filter({ hasText: "Endless" })
    .getByText(/^Unfinished, /)
    .waitFor();

  await press(page, "Open: Endless");
  await untilStatus(page, "Stopped");
  await page
    .locator(".lab svg")
    .getByText(/^Incomplete: at least [\d,]+ runs to go$/)
    .waitFor();
  await page.getByLabel("Show").selectOption("Tables");
  await page.getByRole("heading", { name: /^Success rate \(incomplete: at least/ }).waitFor();
  assert.match(await exported(page, "summary.csv"), /,missingRuns\r\n/);
  await page.getByText("These results are incomplete").waitFor();
});

const BROWSERS = {
  "Web Locks": () => {},
  "no Web Locks": () => delete Navigator.prototype.locks,
};

for (const [kind, prepare] of Object.entries(BROWSERS)) {
  test(`two tabs with ${kind} do no run twice, and neither deletes under the other`, async (t) => {
    const first = await openLab(t);
    for (const script of [prepare, oneWorker]) await first.context().addInitScript(script);
    await reopen(first, packed(ENDLESS));
    const second = await otherTab(first, packed(ENDLESS));
    const stale = await buttonNamed(second, "Run").elementHandle();
    await press(first, "Run");
    await untilSomeRuns(first);
    await stale.evaluate((button) => button.click());
    await untilStatus(second, "Running in another tab");
    await untilSomeRuns(second);

    await press(second, "All experiments");
    await press(second, "Delete: Endless");
    await press(second, "Delete it and its runs: Endless");
    await untilAlert(second, "running in another tab");
    await press(second, "Open: Endless");
    await first.close();
    await press(second, "Resume");
    await untilSomeRuns(second, await runsDone(second));
    await press(second, "Cancel");
    await untilStatus(second, "Stopped");
    const seeds = (await storedSeeds(second)).sort((a, b) => a - b);
    assert.deepEqual(
      seeds,
      Array.from({ length: await runsDone(second) }, (_, at) => at + 1),
    );
  });
}

test("a tab that runs, imports or removes keeps what another tab has imported", async (t) => {
  const first = await openLab(t, packed(QUICK));
  const second = await otherTab(first, packed(QUICK));
  for (const tab of [first, second]) await untilStatus(tab, "Not started");
  async function importInto(tab, name) {
    await giveFile(tab, `${name}.csv`, `puzzle,method,solved,evaluations\nMedium a,${name},1,5\n`);
    await buttonNamed(tab, `Remove ${name}.csv`).waitFor();
  }
  const untilImports = (tab, ...names) =>
    eventually(
      () => tab.getByText(/^With the runs of /).allTextContents(),
      (lines) => lines.join() === names.map((name) => `With the runs of ${name}.csv.`).join(),
    );

  await importInto(second, "a");
  await runToEnd(first);
  await press(first, "All experiments");
  await press(first, "Open: Quick");
  await untilImports(first, "a");

  await importInto(first, "b");
  await untilStatus(second, "Finished");
  await importInto(second, "c");
  await untilImports(second, "a", "b", "c");
  await press(first, "Remove a.csv");
  await untilImports(first, "b", "c");
  await untilImports(await reopen(second, packed(QUICK)), "b", "c");
});

test("a half-filled form survives a reload, another form and another tab", async (t) => {
  const page = await openLab(t);
  await page.evaluate(() =>
    localStorage.setItem("cuckoo-sudoku:lab-draft", JSON.stringify('{"title": "Early", "ver')),
  );
  await reopen(page);
  await press(page, "New");
  await page.getByLabel("Title").fill("Half");
  await page.getByLabel("Runs", { exact: true }).fill("many");
  for (const name of ["Medium a", "Hard a"]) await page.getByRole("checkbox", { name }).uncheck();
  await page.getByText("Add other puzzles").click();
  await page.getByLabel("Puzzles to add").fill("1 2 3");
  const half = await specOf(page);
  await press(page, "All experiments");
  await press(page, "New");
  await page.getByLabel("Title").fill("Another");
  await press(page, "All experiments");
  await buttonNamed(page, "Edit: Another").waitFor();

  await reopen(page);
  const second = await otherTab(page);
  await buttonNamed(second, "Edit: Half").waitFor();
  for (const [tab, title] of [
    [page, "One"],
    [second, "Two"],
  ]) {
    await press(tab, "Edit: Half");
    assert.equal(await tab.getByLabel("Runs", { exact: true }).inputValue(), "many");
    assert.equal(await tab.getByLabel("Puzzles to add").inputValue(), "1 2 3");
    assert.deepEqual(await specOf(tab), half);
    await tab.getByLabel("Title").fill(title);
    await press(tab, "All experiments");
    await buttonNamed(tab, `Edit: ${title}`).waitFor();
  }
  assert.deepEqual(await titlesUnder(second, "Your drafts"), ["Two", "One", "Another", "Early"]);
});
