import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { assertSolves } from "../support/sudoku.js";
import { call } from "./actions.js";
import { assertAccessible, hostPage, newPage, PHONE, ready, site, SMALL, stateOf } from "./harness.js";
import { control, linkTo, panel, press, untilAddress, untilCell, untilText } from "./ui.js";

const WAYS_IN = ["Watch it solve", "Play this puzzle", "Learn how it works"];
const welcome = (scope) => control(scope, "group", "Welcome");

async function visit(t, options, address = `${site.url}index.html`) {
  const page = await newPage(t, options);
  await page.goto(address);
  await ready(page);
  return page;
}

const cellLabels = (page) =>
  page.getByRole("gridcell").evaluateAll((cells) => cells.map((each) => each.ariaLabel));

test("a newcomer gets the name, a sentence, three ways in and the puzzle as given", async (t) => {
  const page = await visit(t, PHONE);
  await untilText(welcome(page), "Cuckoo Sudoku");
  await untilText(welcome(page), /Play a Sudoku .* or watch/);
  for (const name of WAYS_IN) {
    const { y, height } = await control(page, "button", name).boundingBox();
    assert.ok(height >= 44 && y + height <= 640, `${name} is in reach`);
  }
  const line = (await cellLabels(page)).map((label) => /, (?:given (\d)|blank)$/.exec(label)[1] ?? ".");
  assert.equal(line.join(""), paperPuzzles["Medium a"]);
  await assertAccessible(page);
  await press(page, "Learn how it works");
  await control(page, "dialog", "Lessons").getByRole("link").first().waitFor();
});

test("the story tells itself from the givens to the solution, in under a minute of the page's time", async (t) => {
  const page = await newPage(t, SMALL);
  await page.clock.install();
  await page.goto(`${site.url}index.html`);
  await ready(page);
  await control(page, "button", "Watch it solve").waitFor();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await press(page, "Watch it solve");
  const chapters = new Set();
  let seconds = 0;
  // The page's clock goes on by half a second only when the worker has caught up.
  while (!chapters.has("The solution")) {
    assert.ok((seconds += 0.5) < 60, [...chapters].join());
    await page.clock.fastForward(500);
    await call(page, "step", 0);
    await page.clock.runFor(20);
    chapters.add(/The \w+/.exec(await control(page, "group", "The story").textContent())[0]);
  }
  assert.deepEqual([...chapters], ["The givens", "The pruning", "The nests", "The search", "The solution"]);
  await page.clock.resume();
  await untilText(page, /An egg with no clash is the solution. Solved in \d+ iterations/);
  assertSolves((await stateOf(page)).solution, paperPuzzles["Medium a"]);
  assert.equal(new URL(page.url()).hash, "");
});

test("the story can be paused, stepped and skipped by keyboard, and Back returns to the welcome", async (t) => {
  const page = await visit(t, SMALL);
  await control(page, "button", "Watch it solve").press("Enter");
  await untilText(page, "The givens");
  await page.keyboard.press("Space");
  await control(page, "button", "Resume").waitFor();
  await press(page, "Next");
  await untilCell(page, "r1c1", /candidates/);
  await page.keyboard.press("Escape");
  await untilText(page, /The search starts at cost/);
  await untilAddress(page, /#v=1&p=/);
  await page.goBack();
  await welcome(page).waitFor();
  assert.equal(new URL(page.url()).hash, "");
});

test("the second way in opens the puzzle to play", async (t) => {
  const page = await visit(t, SMALL);
  await press(page, "Play this puzzle");
  await untilCell(page, "r1c1", /empty/);
  await untilAddress(page, /view=play/);
});

test("a script or a choice of puzzle ends the welcome", async (t) => {
  const page = await visit(t, SMALL);
  await call(page, "step");
  await panel(page, "Grid").waitFor();
  await page.goto(`${site.url}index.html?again`);
  await press(page, "Puzzle library: Medium a");
  await page.getByRole("button", { name: /Hard a/ }).click();
  await panel(page, "Grid").waitFor();
});

test("there is no welcome over a link, even a faulty one, nor in an element or a frame", async (t) => {
  const page = await visit(t, SMALL, `${site.url}index.html${linkTo("Medium a")}`);
  await panel(page, "Grid").waitFor();
  await page.goto(`${site.url}index.html?faulty#p=123`);
  await panel(page, "Grid").waitFor();
  const frame = `<iframe title="App" src="index.html" width="340" height="380"></iframe>`;
  await page.goto(hostPage(`${frame}<cuckoo-sudoku address></cuckoo-sudoku>`));
  await panel(page.frameLocator("iframe"), "Grid").waitFor();
  await panel(page, "Grid").waitFor();
});
