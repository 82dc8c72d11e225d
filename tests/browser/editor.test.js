import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith } from "../support/experiments.js";
import { built } from "../support/files.js";
import { example, probe } from "../support/scripts.js";
import { call, CLIPBOARD, clipboardOf, downloadBy, press } from "./actions.js";
import { codeOf, editorOf, faultOf, HARD_A, openEditor, pressIn, replaceCode, showEditor } from "./editor.js";
import {
  assertAccessible,
  eventually,
  newPage,
  openApp,
  PHONE,
  ready,
  stateOf,
  untilState,
} from "./harness.js";
import { exported, specOf, untilStatus } from "./lab.js";
import { anotherSite } from "./pasting.js";

const snapshotOf = (page) => page.locator("cuckoo-sudoku").evaluate((element) => element.snapshot);
const pick = (page, label) => editorOf(page).getByRole("combobox").selectOption({ label });

test("a student edits an example, runs it, rewinds it, races it and exports its comparison", async (t) => {
  const page = await openEditor(t, CLIPBOARD);
  await codeOf(page).getByText("10", { exact: true }).dblclick();
  await page.keyboard.type("6");
  await page.keyboard.press("ControlOrMeta+Enter");
  await untilState(page, ({ iteration }) => iteration > 2);
  await call(page, "pause");
  await assertAccessible(page);

  await call(page, "seek", 20);
  const early = await snapshotOf(page);
  assert.equal(early.population.length, 6);
  assert.ok(
    early.events.some(({ kind }) => kind === "pmx") && early.events.some(({ kind }) => kind === "replace"),
  );
  await call(page, "seek", 5000);
  assert.notDeepEqual((await snapshotOf(page)).population, early.population);
  await call(page, "seek", 21);
  await press(page, "Step back");
  await untilState(page, ({ iteration }) => iteration === 20);
  assert.deepEqual(await snapshotOf(page), early);

  // The link opens on the same moment for someone else.
  await press(page, "Copy link");
  const other = await newPage(t);
  await other.goto(
    await eventually(
      () => clipboardOf(page),
      (text) => text.includes("step=20"),
    ),
  );
  await pressIn(other.getByRole("dialog"), "Run it");
  await untilState(other, ({ iteration }) => iteration === 20);
  assert.deepEqual((await snapshotOf(other)).population, early.population);
  await other.close();

  await pressIn(editorOf(page), "Race");
  await page.waitForFunction(() =>
    /race=my-cuckoo.*cuckoo.*race-steps=[1-9]\d*%2C[1-9]/.test(location.hash.replaceAll(",", "%2C")),
  );

  await pressIn(editorOf(page), "Compare");
  const lab = page.getByRole("dialog", { name: "Lab" });
  await lab.getByLabel("Runs", { exact: true }).fill("3");
  await lab.getByLabel("Evaluations").fill("5000");
  const source = (await specOf(page)).scripts["my-cuckoo"];
  assert.equal(source, example("cuckoo").replace("default: 10", "default: 6"));
  await pressIn(lab, "Run");
  await untilStatus(page, "Finished");
  await lab.getByText(/^cuckoo \(ac3\) ranks first/).waitFor();
  const results = await exported(page, "results.json", "utf8");
  assert.match(await exported(page, "summary.html", "utf8"), /my-cuckoo \(ac3\).*Friedman/s);

  // The package's command makes the same runs of the exported files.
  const { write, call: execute, reported } = folderWith(t, {});
  write("results.json", results);
  write("mine.js", await exported(page, "my-cuckoo.js", "utf8"));
  execute(process.execPath, [
    built("package", "command.js"),
    "experiment",
    "results.json",
    "--method",
    "./mine.js",
    "--out",
    "out",
  ]);
  const inBrowser = JSON.parse(results).runs.map((run) => JSON.stringify({ ...run, seconds: undefined }));
  assert.equal(inBrowser.length, 36);
  assert.deepEqual(reported("out"), inBrowser.sort());

  await pressIn(lab, "Runs");
  await pressIn(lab, "Watch seed 2");
  await untilState(page, ({ puzzle, iteration }) => puzzle !== early.puzzle && iteration > 0);
  assert.equal((await snapshotOf(page)).population.length, 6);
});

test("the snippet of a scripted run works in another site", async (t) => {
  const page = await openEditor(t, CLIPBOARD);
  await pick(page, "A hill climber");
  await pressIn(editorOf(page), "Run");
  await untilState(page, ({ iteration }) => iteration > 0);
  await call(page, "seek", 300);
  const { population } = await snapshotOf(page);
  await pressIn(editorOf(page), "Close");
  await press(page, "Embed");
  const host = await anotherSite(t);
  const snippet = await eventually(
    () => clipboardOf(page),
    (text) => text.includes("<cuckoo-sudoku"),
  );
  host.pages.set("article.html", `<!doctype html>${snippet}`);
  await page.goto(`${host.url}article.html`);
  await ready(page);
  assert.deepEqual((await snapshotOf(page)).population, population);
});

test("an error shows its line, at once or in mid-run, and the mended script runs", async (t) => {
  const page = await openEditor(t);
  const markedLine = () => editorOf(page).locator(".faulty").textContent();
  for (const [step, message] of [
    ["let x = ;", /line 10: Unexpected token/],
    ["if (search.iteration === 32) null.x;", /line 10, iteration 33: Cannot read/],
  ]) {
    await replaceCode(page, probe({ step }));
    await pressIn(editorOf(page), "Run");
    await eventually(
      () => faultOf(page),
      (text) => message.test(text),
    );
    assert.equal((await markedLine()).trim(), step);
  }
  // The run up to the fault can still be looked at.
  await call(page, "seek", 10);
  assert.equal((await stateOf(page)).iteration, 10);

  await replaceCode(
    page,
    probe({
      step: 'search.note("<b>Mine</b>");',
      more: "parameters: { myRate: { default: 0.5, min: 0, max: 1 } },",
    }),
  );
  await pressIn(editorOf(page), "Run");
  await untilState(page, ({ iteration }) => iteration > 34);
  await call(page, "pause");
  assert.deepEqual(
    (await snapshotOf(page)).events.map(({ kind }) => kind),
    ["note", "mutation", "note", "replace"],
  );
  assert.equal((await snapshotOf(page)).events[0].sentence, "<b>Mine</b>");
  await press(page, "Parameters");
  await page.getByRole("slider", { name: "My rate" }).waitFor();
});

test("drafts survive a reload, and the reader's own script needs no question", async (t) => {
  const page = await openEditor(t);
  await replaceCode(page, probe({}));
  await pressIn(editorOf(page), "Run");
  await page.waitForFunction(() => location.hash.includes("script="));
  await call(page, "pause");
  await pick(page, "A hill climber");
  await codeOf(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("// half written (");

  await page.reload();
  await ready(page);
  await page.getByRole("option", { name: "probe", selected: true }).waitFor({ state: "attached" });
  await showEditor(page);
  assert.equal((await downloadBy(page, "Save file")).bytes.toString(), probe({}));
  const drafts = editorOf(page).locator("optgroup[label='Your drafts'] option");
  await pick(page, await drafts.filter({ hasText: "hill-climber" }).textContent());
  assert.match((await downloadBy(page, "Save file")).bytes.toString(), /\/\/ half written \(/);
  await pressIn(editorOf(page), "Delete");
  await pressIn(editorOf(page), "Delete for good");
  assert.equal(await drafts.count(), 1);
});

test("a draft stored in the first format opens whole", async (t) => {
  const page = await openApp(t, HARD_A);
  const text = probe({});
  const stored = JSON.stringify({ text, time: 1798000000000, ran: text });
  await page.evaluate((value) => localStorage.setItem("cuckoo-sudoku:script:k3v9q1", value), stored);
  await showEditor(page);
  await pick(page, await editorOf(page).locator("optgroup[label='Your drafts'] option").textContent());
  assert.equal((await downloadBy(page, "Save file")).bytes.toString(), text);
});

test("an opened file waits for Run, and a draft that cannot be stored says so", async (t) => {
  const page = await openEditor(t);
  const file = { name: "theirs.js", mimeType: "text/javascript", buffer: Buffer.from(probe({})) };
  await editorOf(page).locator("input[type=file]").setInputFiles(file);
  await codeOf(page).getByText('"probe"').waitFor();
  assert.equal(page.frames().length, 1);
  await page.evaluate(() => void (Storage.prototype.setItem = () => null.x));
  await codeOf(page).click();
  await page.keyboard.type(" search.sortingC");
  assert.match(await faultOf(page), /cannot store the draft/);
  await page.getByRole("option", { name: /^sortingCrossover/ }).waitFor();
});

test("on a phone the editor covers the run, and gives way to it", async (t) => {
  const page = await openApp(t, HARD_A, PHONE);
  await press(page, "Menu");
  await showEditor(page);
  const { x, width } = await editorOf(page).getByRole("button", { name: "Save file" }).boundingBox();
  assert.ok(x + width <= PHONE.viewport.width);
  await pick(page, "A mutation for cuckoo");
  await pressIn(editorOf(page), "Run");
  await editorOf(page).waitFor({ state: "hidden" });
  await page.getByRole("grid").waitFor();
  await untilState(page, ({ iteration }) => iteration > 0);
});

test("the editor and the sandbox are downloaded only when they are asked for", async (t) => {
  const fresh = await anotherSite(t);
  const page = await newPage(t);
  const hasLoaded = (text) => fresh.requests.some(({ body }) => body.includes(text));
  await page.goto(`${fresh.url}index.html${HARD_A}`);
  await ready(page);
  assert.deepEqual([hasLoaded("cm-content"), hasLoaded("$guard")], [false, false]);
  await showEditor(page);
  await pressIn(editorOf(page), "Run");
  await untilState(page, ({ iteration }) => iteration > 0);
  assert.deepEqual([hasLoaded("cm-content"), hasLoaded("$guard")], [true, true]);
});
