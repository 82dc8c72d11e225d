import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { call, CLIPBOARD, downloadBy, drop, paste } from "./actions.js";
import { eventually, openApp, stateOf, untilState } from "./harness.js";
import { cell, control, ENDLESS, linkTo, press, untilCell, untilText } from "./ui.js";

const hardA = paperPuzzles["Hard a"];
const CLASHING = `3${hardA.slice(1)}`;
const untilPuzzle = (page, puzzle) => untilState(page, (state) => state.puzzle === puzzle);

test("a puzzle is typed in reading order, by keys and keypad in turn, and Backspace takes values back", async (t) => {
  const page = await openApp(t, linkTo(".".repeat(16), "edit=1"));
  await cell(page, "r1c1").click();
  await page.keyboard.type("10.2 3");
  await press(page, "4");
  assert.ok(await page.getByRole("grid").evaluate((grid) => grid.matches(":focus")));
  await page.keyboard.type("1");
  await untilPuzzle(page, "1..2.341........");
  await page.keyboard.press("Backspace");
  await press(page, "Erase");
  await untilPuzzle(page, "1..2.3..........");

  // After a click, Backspace erases that cell and no other.
  await cell(page, "r1c4").click();
  for (const key of ["Backspace", "Backspace", "4"]) await page.keyboard.press(key);
  await untilPuzzle(page, "1..4.3..........");
  await cell(page, "r4c4").click();
  for (const key of ["1", "Backspace", "2"]) await page.keyboard.press(key);
  await untilPuzzle(page, "1..4.3.........2");
});

test("the last edit follows undo and redo", async (t) => {
  const page = await openApp(t, linkTo("1...............", "edit=1&cell=1"));
  const untilStored = (line) =>
    eventually(
      () => page.evaluate(() => JSON.parse(localStorage.getItem("cuckoo-sudoku:last-edit"))),
      (stored) => stored === line,
    );
  await press(page, "2");
  await press(page, "4");
  await untilStored("124.............");
  await press(page, "Undo");
  await untilStored("12..............");
  await press(page, "Undo");
  await untilStored(null);
  await press(page, "Redo");
  await untilStored("12..............");
});

test("a cleared grid shows two solutions only on request", async (t) => {
  const page = await openApp(t, linkTo("Medium a", "edit=1"));
  const pairs = page.getByRole("gridcell", { name: /two solutions/ });
  await press(page, "Clear");
  await control(page, "button", "Several solutions").waitFor();
  assert.equal(await pairs.count(), 0);
  await press(page, "Several solutions");
  await pairs.first().waitFor();
});

test("the toolbar's buttons stay where they are when the verdict changes", async (t) => {
  for (const width of [1600, 1300, 520]) {
    const page = await openApp(t, linkTo(".".repeat(16), "edit=1&cell=0"), {
      viewport: { width, height: 600 },
    });
    const placeOfEdit = () => control(page, "button", "Edit").boundingBox();
    await control(page, "button", "Several solutions").waitFor();
    const before = await placeOfEdit();
    await press(page, "1");
    await press(page, "1");
    await untilText(page, "Givens clash");
    assert.deepEqual(await placeOfEdit(), before, `at ${width} px`);
    await page.close();
  }
});

test("givens that clash can be mended in the editor, from a paste, a collection or an address", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  const ways = [
    async () => (await paste(page, CLASHING), press(page, "Mend it in the editor")),
    async () => (
      await drop(page, "two.txt", `${paperPuzzles["Hard b"]}\n${CLASHING}\n`),
      press(page, "Mend it")
    ),
    async () => (
      await page.evaluate((hash) => (location.hash = hash), linkTo(CLASHING)),
      press(page, "Mend it")
    ),
  ];
  for (const bring of ways) {
    await bring();
    await untilCell(page, "r1c1", /given 3, in conflict/);
    await cell(page, "r1c1").click();
    await page.keyboard.press("Delete");
    await untilPuzzle(page, hardA);
    await press(page, "Done");
  }
});

test("the Open box forgets text that has opened, and selects text that has not", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  const box = page.getByRole("dialog").getByRole("textbox");
  await paste(page, hardA);
  await untilPuzzle(page, hardA);
  await press(page, "Open or paste");
  assert.equal(await box.inputValue(), "");
  await box.fill("12345");
  await press(page, "Close");
  await press(page, "Open or paste");
  await page.keyboard.type("1");
  assert.equal(await box.inputValue(), "1");
});

test("Export follows the run behind it, and has the solution or says why not", async (t) => {
  const page = await openApp(t, ENDLESS);
  const texts = async () => (await downloadBy(page, "Save SVG")).bytes.toString().match(/<text/g).length;
  await press(page, "Export");
  const givens = await texts();
  await page.getByLabel("With the solution").check();
  assert.equal((await texts()) - givens, 59);

  await page.evaluate((hash) => (location.hash = hash), linkTo("123....4........"));
  await untilText(page.getByRole("dialog"), "This puzzle has no solution to show.");
  assert.equal(await page.getByRole("dialog").getByRole("textbox").inputValue(), "123....4........\n");
  await call(page, "step", 0);
  assert.equal((await stateOf(page)).status, "unsolvable");
});
