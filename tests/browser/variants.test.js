import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../support/files.js";
import {
  assertAccessible,
  eventually,
  hostPage,
  newPage,
  openApp,
  PHONE,
  ready,
  site,
  stateOf,
} from "./harness.js";
import { goTo, LOW, reload, type, untilCells, write } from "./play.js";
import { cell, choose, control, press, untilAddress, untilCell, untilText } from "./ui.js";

const BLANK = `#p=${".".repeat(16)}`;
const CAGES = "1,killercage:00E-3:02G-5";
const WINDOW = { viewport: { width: 620, height: 480 } };

const rulesOf = (page) => page.locator("cuckoo-sudoku").evaluate((element) => element.snapshot.rules);
const untilRules = (page, code) =>
  eventually(
    () => rulesOf(page),
    (rules) => rules === code,
  );

async function middleOf(page, name) {
  const { x, y, width, height } = await cell(page, name).boundingBox();
  return [x + width / 2, y + height / 2];
}

async function pickTool(page, label) {
  await choose(page, "Draw", label);
  await control(page, "group", "Rule tools").waitFor();
}

test("a killer from the library is spoken, explained, solved and shared", async (t) => {
  const page = await openApp(t, `${BLANK}&method=ants`, WINDOW);
  assert.ok(!site.requests.some(({ name }) => name === "variant-solver.wasm"));
  await page.getByRole("button", { name: /^Puzzle library/ }).click();
  await page.getByRole("button", { name: /^Small killer/ }).click();
  await untilText(page, /ants cannot take a variant, so cuckoo-repair takes its place/);
  await untilCell(page, "r1c1", /killer cage of 11 in r1c1, r1c2 and r1c3/);
  await press(page, "Rules");
  await page
    .getByRole("dialog", { name: "Rules" })
    .getByText(/The values in a dashed cage/)
    .waitFor();
  await assertAccessible(page);
  await page.keyboard.press("Escape");

  const { solution } = await page.locator("cuckoo-sudoku").evaluate((element) => element.solve());
  assert.equal(
    [...solution.slice(0, 3)].reduce((sum, digit) => sum + Number(digit), 0),
    11,
  );
  const again = await openApp(t, new URL(await untilAddress(page, /rules=1,killercage/)).hash, WINDOW);
  assert.equal(await rulesOf(again), await rulesOf(page));
});

test("a struck value names the cage that rules it out, and a race runs on the variant", async (t) => {
  const page = await openApp(t, `${BLANK}&rules=${CAGES}&cell=0&value=4&panels=grid,race`);
  await untilText(page, /r1c1 cannot be 4, because no way to make 3 in the killer cage/);
  await press(page, "Start race");
  await eventually(
    () => page.getByText(/^Solved$|^Filter alone$/).count(),
    (count) => count === 2,
  );
});

test("clues are drawn by pointer and by keyboard, and a refused one is kept to be mended", async (t) => {
  const page = await openApp(t, `${BLANK}&edit=1`, WINDOW);
  await pickTool(page, "Thermometer");
  await page.mouse.move(...(await middleOf(page, "r4c1")));
  await page.mouse.down();
  for (const name of ["r3c2", "r3c3"]) await page.mouse.move(...(await middleOf(page, name)), { steps: 2 });
  await page.mouse.up();
  await untilCell(page, "r3c3", /chosen/);
  await press(page, "Add");
  await untilRules(page, "1,thermometer:30CE");

  await pickTool(page, "Killer cage");
  await cell(page, "r1c1").click();
  await type(page, "Shift+ArrowRight 9 Enter");
  await page
    .getByRole("alert")
    .getByText(/killer cage at r1c1 has the value 9/)
    .waitFor();
  await untilCell(page, "r1c2", /chosen/);
  await type(page, "Backspace 3 Enter");
  await untilRules(page, "1,killercage:00E-3,thermometer:30CE");

  await press(page, "Used candidates");
  await untilCell(page, "r1c3", /candidates 3 and 4/);
  await type(page, "Delete");
  await untilRules(page, "1,thermometer:30CE");
  await untilCell(page, "r1c3", /candidates 1/);
  await press(page, "Undo");
  await untilRules(page, "1,killercage:00E-3,thermometer:30CE");
  await assertAccessible(page);

  await goTo(page, "?again#p=1...............");
  await page.getByRole("button", { name: /^Puzzle library/ }).click();
  await page.getByRole("button", { name: /^Your last edit/ }).click();
  await untilRules(page, "1,killercage:00E-3,thermometer:30CE");
});

test("a finger draws regions and an outside clue, and the verdict follows", async (t) => {
  const page = await openApp(t, `${BLANK}&edit=1`, { ...PHONE, deviceScaleFactor: 1 });
  await pickTool(page, "Regions");
  for (const name of ["r1c1", "r1c2", "r1c3", "r2c1"]) await cell(page, name).tap();
  await control(page, "button", "Add").tap();
  await untilRules(page, "1,regions:0001011122332233");
  await untilCell(page, "r1c3", /region 1/);

  await pickTool(page, "Skyscraper");
  for (const name of ["r1c1", "r1c2"]) await cell(page, name).tap();
  await control(page, "spinbutton", "Count").fill("4");
  await control(page, "button", "Add").tap();
  await untilRules(page, "1,regions:0001011122332233,skyscraper:00E-4");
  await pickTool(page, "Anti-king");
  await control(page, "switch", "Use this rule").tap();
  await untilText(page, "No solution");
});

test("the editor generates a variant, also at a side that only variants have", async (t) => {
  const page = await openApp(t, `${BLANK}&edit=1`, WINDOW);
  await choose(page, "Size", "5×5 variant");
  await untilRules(page, "1");
  await press(page, "New puzzle");
  await eventually(
    () => rulesOf(page),
    (rules) => /^1,regions:\d{25}$/.test(rules),
  );
  await untilText(page, /^Unique$/);
});

test("a variant is played with its own clashes and hints, and its game is kept apart from the classic one", async (t) => {
  const page = await openApp(t, `${BLANK}&rules=${CAGES}&view=play`, LOW);
  for (let presses = 0; presses < 3; ++presses) {
    await page.keyboard.press("h");
    await untilText(page, `${presses + 1} of 3`);
  }
  await untilText(page, /only 1\+2 can make 3 in the killer cage at r1c1/i);
  await page.keyboard.press("Escape");
  await cell(page, "r1c1").click();
  await type(page, "1 ArrowRight 3");
  const broken = "r1c2, entered 3, clashes, killer cage of 3 in r1c1 and r1c2";
  await untilCells(page, broken);
  await reload(page);
  await untilCells(page, broken);

  await goTo(page, `?classic${BLANK}&view=play`);
  await untilCells(page, "r1c2, empty");
  await write(page, "r1c2", "4");
  await page.getByRole("button", { name: /^Puzzle library/ }).click();
  await page.getByRole("button", { name: /^Untitled puzzle 4×4 variant/ }).click();
  await untilCells(page, broken);
});

test("rules told only in prose are shown as text, and the verdict says that it leaves them out", async (t) => {
  const page = await openApp(t, BLANK);
  await press(page, "Open or paste");
  const link = readFileSync(`${root}tests/fixtures/inputs/sudokupad-rule-in-rules-text.txt`, "utf8");
  await control(page, "textbox", "Puzzle text").fill(link);
  await press(page, "Open");
  await control(page, "button", "Several solutions by its clues").waitFor();
  await press(page, "Rules");
  const dialog = page.getByRole("dialog", { name: "Rules" });
  await dialog.getByText(/king's move apart/).waitFor();
  await dialog.getByText(/are left out/).waitFor();
  await page.keyboard.press("Escape");
  await press(page, "Export");
  assert.match(JSON.parse(await control(page, "textbox", "Puzzle").inputValue()).ruleset, /king's move/);
});

test("an element takes rules as an attribute, and a setter's text stays text", async (t) => {
  const page = await newPage(t, WINDOW);
  const jigsaw = "1,regions:0001011122332233,text:.3cb.3ehi";
  // These givens would clash in the boxes.
  await page.goto(
    hostPage(`<cuckoo-sudoku puzzle="1....1.........." rules="${jigsaw}" panels="grid"></cuckoo-sudoku>`),
  );
  await ready(page);
  assert.equal((await stateOf(page)).puzzle, "1....1..........");
  await press(page, "Rules");
  await page.getByRole("dialog").getByText("<b>hi").waitFor();
  await page.keyboard.press("Escape");

  const set = (properties) =>
    page.locator("cuckoo-sudoku").evaluate((element, all) => void Object.assign(element, all), properties);
  await set({ rules: "1,killercage:00E-99" });
  await page
    .getByRole("alert")
    .getByText(/The element's rules are wrong\. The killer cage at r1c1/)
    .waitFor();
  await set({ rules: null, puzzle: "Anti-knight" });
  await untilRules(page, "1,antiknight");
  await set({ seed: 5, puzzle: "Hard a" });
  await untilRules(page, undefined);
});
