// A game's progress in storage and in links.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../support/files.js";
import { eventually, hostPage, newPage, openApp, site } from "./harness.js";
import { goTo, holdTime, LOW, pass, reload, TINY, type, untilCells, untilTime, write } from "./play.js";
import { control, linkTo, press, untilAddress, untilText } from "./ui.js";

const PINNED = JSON.parse(readFileSync(`${root}tests/fixtures/progress-v1.json`, "utf8"));
const KEY = `cuckoo-sudoku:progress:${TINY}`;
const PLAY = linkTo(TINY, "view=play");

const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const store = (page, key, text) => page.evaluate((pair) => localStorage.setItem(...pair), [key, text]);

test("version 1 opens whole, from storage and from a link", async (t) => {
  const page = await newPage(t, LOW);
  await holdTime(page);
  await goTo(page, PINNED.link.link);
  await untilCells(page, ...PINNED.link.cells);
  await untilTime(page, PINNED.link.time);
  for (const { link, key, value, time, cells, afterRedo, afterTwoUndos } of PINNED.stored) {
    await store(page, key, JSON.stringify(value));
    await goTo(page, link);
    await untilCells(page, ...cells);
    await untilTime(page, time);
    await type(page, "Control+y");
    await untilCells(page, afterRedo);
    await type(page, "Control+z Control+z");
    await untilCells(page, afterTwoUndos);
  }
});

test("progress, history and time survive a reload, and two tabs share one game", async (t) => {
  const page = await newPage(t, LOW);
  await holdTime(page);
  await goTo(page, PLAY);
  await write(page, "r1c3", "3");
  await pass(page, 65);
  await reload(page);
  await untilTime(page, "1:05");

  const other = await goTo(await page.context().newPage(), PLAY);
  await write(other, "r1c4", "2");
  await untilCells(other, "r1c3, entered 3");
  await other.close();
  await untilCells(page, "r1c4, entered 2");
  await write(page, "r2c1", "3");
  assert.equal(JSON.parse(await storedText(page)).progress, "1-2d3-3d2-4d3");
  await type(page, "Control+z Control+z Control+z");
  await untilCells(page, "r1c3, empty");

  // A change that this tab was never told of is not lost either.
  await store(page, KEY, JSON.stringify({ version: 1, progress: "1-5d2", undo: "", redo: "", seconds: 1 }));
  await type(page, "3");
  await untilText(page, /played elsewhere/);
  await type(page, "Control+z");
  await untilCells(page, "r2c2, entered 2", "r2c1, empty");
});

test("elements of one page keep a game for each puzzle", async (t) => {
  const page = await newPage(t, { viewport: { width: 320, height: 960 } });
  const tags = ["Tiny", "Tiny", "Small"].map(
    (name) => `<cuckoo-sudoku view="play" puzzle="${name}" style="height:300px"></cuckoo-sudoku>`,
  );
  await page.goto(hostPage(tags.join("")));
  const [first, second, third] = await page.locator("cuckoo-sudoku").all();
  await write(first, "r1c3", "3");
  await write(second, "r1c4", "2");
  await write(third, "r1c1", "1");
  await page.reload();
  await untilCells(first, "r1c3, entered 3", "r1c4, entered 2");
  await untilCells(third, "r1c1, entered 1");
});

test("Share gives the puzzle alone or with its progress, and Embed the puzzle alone", async (t) => {
  const page = await newPage(t, LOW);
  await holdTime(page);
  await goTo(page, linkTo(TINY, "seed=7"));
  const shared = async () => {
    await press(page, "Share");
    const links = [];
    for (const name of ["This puzzle", "This moment"])
      links.push(await control(page, "textbox", name).inputValue());
    await press(page, "Close");
    return links.map((link) => link.replace(`${site.url}index.html#v=1&p=${TINY}`, ""));
  };
  await press(page, "Menu");
  assert.deepEqual(await shared(), ["&view=play&end", "&method=cuckoo&filter=ac3&seed=7&end"]);
  await press(page, "Try it yourself");
  await write(page, "r1c3", "3");
  await pass(page, 9);
  assert.deepEqual(await shared(), ["&view=play&end", "&view=play&progress=1-2d3&elapsed=9&selected=2&end"]);
  await press(page, "Menu");
  await press(page, "Embed");
  assert.match(
    await control(page, "textbox", "Snippet").inputValue(),
    /<cuckoo-sudoku puzzle="[^"]+" view="play">/,
  );
});

test("a link's progress never destroys the player's own, and an old link loses no later move", async (t) => {
  const page = await openApp(t, PLAY, LOW);
  await write(page, "r1c3", "3");
  const friends = `${PLAY}&progress=1-4d3`;
  await goTo(page, friends);
  await untilCells(page, "r2c1, entered 3", "r1c3, empty");
  assert.equal(JSON.parse(await storedText(page)).progress, "1-2d3");
  await press(page, "Back to mine");
  await untilCells(page, "r2c1, empty", "r1c3, entered 3");

  await goTo(page, `${friends}&selected=5`);
  await untilText(page, /Your own is kept/);
  await page.getByRole("grid").press("2");
  await untilAddress(page, /view=play&selected=5&end/);
  await page.evaluate((hash) => history.replaceState(null, "", hash), friends);
  await reload(page);
  await untilText(page, /goes on where you left off/);
  await untilCells(page, "r2c1, entered 3", "r2c2, entered 2");
  await type(page, "Control+z Control+z");
  await untilCells(page, "r2c1, empty", "r1c3, entered 3");

  await goTo(page, `${PLAY}&progress=1-0d2`);
  await untilText(page, "The link's progress writes in r1c1, which is a given. The puzzle opens without it.");
  await untilCells(page, "r1c3, entered 3");
});

test("stored data that cannot be read is left alone, until the player says otherwise", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "view=play"), LOW);
  const outOfRange = JSON.stringify({ version: 1, progress: "1-99d1", undo: "", redo: "", seconds: 1 });
  for (const [text, words] of [
    ["{", /is damaged/],
    [outOfRange, /no cell of this grid/],
    ['{"version":2}', /newer release/],
  ]) {
    await goTo(page, linkTo("Hard a", "view=play"));
    await untilCells(page, "r9c9, empty");
    await store(page, KEY, text);
    await goTo(page, `${PLAY}&selected=2`);
    await untilText(page, words);
    await page.getByRole("grid").press("3");
    await untilAddress(page, /progress=1-2d3/);
    assert.equal(await storedText(page), text);
  }
  await press(page, "Replace it");
  await eventually(
    () => storedText(page),
    (text) => JSON.parse(text).progress === "1-2d3",
  );
});

for (const [fault, refuse] of Object.entries({
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    }),
  refused: () =>
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("No", "SecurityError");
      },
    }),
})) {
  test(`where storage is ${fault}, play goes on, says so once, and keeps its progress in the address`, async (t) => {
    const page = await newPage(t, LOW);
    await page.addInitScript(refuse);
    await goTo(page, PLAY);
    await type(page, "ArrowDown ArrowDown 3");
    await untilText(page, /progress is not saved/);
    await press(page, "Dismiss");
    await write(page, "r2c2", "2");
    assert.equal(await page.locator(".notice").count(), 0);
    await press(page, "Watch the search");
    await untilAddress(page, /seed=1&progress=1-4d3-5d2/);
    await reload(page);
    await press(page, "Try it yourself");
    await untilCells(page, "r2c1, entered 3", "r2c2, entered 2");
  });
}
