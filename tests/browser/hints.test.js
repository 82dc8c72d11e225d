import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { built, paperPuzzles } from "../support/files.js";
import { assertAccessible, eventually, openApp, PHONE, stateOf, untilState } from "./harness.js";
import { nameOf } from "./play.js";
import { cell, control, EMPTY_25, linkTo, press, untilCell, untilText } from "./ui.js";

const MEDIUM = { viewport: { width: 760, height: 620 } };
const run = (command, input) =>
  execFileSync(built("native", "cuckoo-sudoku"), command.split(" "), { input, encoding: "utf8" }).trim();
const explain = (puzzle) => JSON.parse(run("explain - --json", puzzle));
const card = (page) => control(page, "group", "Hint");
const spoken = (page) => page.locator("cuckoo-sudoku .announcer");

const mediumA = explain(paperPuzzles["Medium a"]);
const pointing = explain(run("generate --technique pointing --seed 1"));

/** The link to a puzzle played up to its first step that removes candidates, and that step. */
function atFirstRemoval({ puzzle, steps }) {
  const at = steps.findIndex(({ removals }) => removals.length > 0);
  const entries = steps.slice(0, at).flatMap(({ placements }) => placements);
  const progress = entries.sort((a, b) => a.cell - b.cell).map((entry) => `-${entry.cell}d${entry.value}`);
  return [linkTo(puzzle, `view=play&progress=1${progress.join("")}`), steps[at]];
}

test("three presses tell where, which technique, and the step, and each no more than that", async (t) => {
  const page = await openApp(t, linkTo("Medium a", "view=play"), PHONE);
  const [{ where, sentence, placements }] = mediumA.steps;
  const title = /Full House|Single/;
  await control(page, "button", "Hint").tap();
  await untilText(card(page), where);
  assert.doesNotMatch(await card(page).ariaSnapshot(), title);
  await control(page, "button", "Which technique?").tap();
  await untilText(card(page), title);
  assert.ok(!(await card(page).textContent()).includes(sentence));
  // Choosing a cell brings the keypad back, and the hint goes on from where it was.
  await cell(page, "r1c1").tap();
  await control(page, "button", "Hint").tap();
  await untilText(card(page), sentence);
  assert.equal(await spoken(page).textContent(), sentence);
  await assertAccessible(page);
  await control(page, "button", "Apply").press("Enter");
  await untilCell(page, nameOf(placements[0].cell, 9), new RegExp(`entered ${placements[0].value}`));
  await card(page).waitFor({ state: "detached" });
});

test("a hint points out a wrong entry first, then a wrongly erased mark", async (t) => {
  // r1c1 is 3 and r1c2 is 4.
  const page = await openApp(t, linkTo("Medium a", "view=play&progress=1-0d2-1m23"), MEDIUM);
  for (const [words, name, mended] of [
    ["The 2 in r1c1 is not in the solution", "r1c1", /empty$/],
    ["Your marks in r1c2 leave out 4", "r1c2", /centre marks 2, 3 and 4$/],
  ]) {
    for (const key of "hhh") await page.keyboard.press(key);
    await untilText(card(page), words);
    await control(page, "button", "Put it right").press("Enter");
    await untilCell(page, name, mended);
  }
  await page.keyboard.press("h");
  await control(page, "button", "Which technique?").waitFor();
});

test("a step's removals go into the marks, and the next hint starts from those", async (t) => {
  const [link, { sentence, removals }] = atFirstRemoval(pointing);
  const page = await openApp(t, link, MEDIUM);
  for (const key of "hhh") await page.keyboard.press(key);
  await untilText(card(page), sentence);
  await control(page, "button", "Apply").press("Enter");
  for (const { cell: index, value } of removals)
    await untilCell(page, nameOf(index, 9), new RegExp(`centre marks [^${value}]+$`));
  for (const key of "hhh") await page.keyboard.press(key);
  await untilText(
    card(page),
    pointing.steps[pointing.steps.findIndex((s) => s.sentence === sentence) + 1].sentence,
  );
  await page.keyboard.press("Escape");
  await card(page).waitFor({ state: "detached" });
});

test("a hint says when there are several solutions or none, and Esc ends one at 25×25", async (t) => {
  const page = await openApp(t, linkTo(".".repeat(16), "view=play"), MEDIUM);
  await press(page, "Hint");
  await untilText(card(page), /several solutions/);
  await page.goto(page.url().replace(/#.*/, linkTo(`2${paperPuzzles["Medium a"].slice(1)}`, "view=play")));
  await untilCell(page, "r1c1", /given 2/);
  await press(page, "Hint");
  await untilText(card(page), /no solution/);
  await page.goto(page.url().replace(/#.*/, linkTo(EMPTY_25, "view=play")));
  await cell(page, "r25c25").waitFor({ state: "attached" });
  await page.keyboard.press("q");
  await card(page).waitFor();
  await page.keyboard.press("Escape");
  await card(page).waitFor({ state: "detached" });
});

test("the rating leads to its technique's page, and that to a puzzle that needs another", async (t) => {
  const page = await openApp(t, linkTo(pointing.puzzle, "view=play"), MEDIUM);
  await press(page, `Rated ${pointing.rating.toFixed(1)} · Pointing`);
  const dialog = control(page, "dialog", "Solving techniques");
  await control(dialog, "img", "An example: Pointing").waitFor();
  await assertAccessible(page);
  await control(dialog, "combobox", "Technique").selectOption("xy-wing");
  await untilText(dialog, /pivot/);
  await press(dialog, "New puzzle that needs it");
  await untilState(page, ({ puzzle }) => puzzle !== pointing.puzzle);
  assert.equal(explain((await stateOf(page)).puzzle).hardest, "xy-wing");
  await page.getByRole("button", { name: /^Rated .* · XY-Wing$/ }).waitFor();
});

test("the timeline steps through the techniques filter, and tells each step", async (t) => {
  const settings = "filter=techniques&panels=grid,filter&revision=0&grain=improvement";
  const page = await openApp(t, linkTo(pointing.puzzle, settings), MEDIUM);
  const element = page.locator("cuckoo-sudoku");
  await eventually(
    () =>
      element.evaluate((each) =>
        each.step().then(() => each.shadowRoot.querySelector(".announcer").textContent),
      ),
    (sentence) => sentence.startsWith("Pointing: "),
  );
  await control(page, "group", "Legend").waitFor();
});
