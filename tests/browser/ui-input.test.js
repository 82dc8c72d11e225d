import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, openApp, stateOf, untilState } from "./harness.js";
import { coloursAt, pointIn, redraws, swipe } from "./pixels.js";
import {
  EMPTY_25,
  ENDLESS,
  cell,
  choose,
  control,
  linkTo,
  panel,
  press,
  untilCell,
  untilText,
} from "./ui.js";

const widthOf = async (locator) => (await locator.boundingBox()).width;
const scrollOf = (locator) => locator.evaluate((element) => element.scrollLeft + element.scrollTop);
const spoken = (page) => page.locator(".announcer[aria-live=polite]");

test("keys edit the grid, with live clashes, uniqueness, undo and redo", async (t) => {
  const page = await openApp(t, linkTo("Medium a"));
  await press(page, "Edit");
  await cell(page, "r2c1").click();
  await page.keyboard.press("7");
  await untilCell(page, "r2c1", /given 7, in conflict/);
  await untilCell(page, "r2c2", /given 7, in conflict/);
  await untilText(control(page, "group", "Toolbar"), "Givens clash");
  await page.keyboard.press("Control+z");
  await untilCell(page, "r2c1", /blank/);
  await press(page, "Redo");
  await untilCell(page, "r2c1", /given 7/);

  // These arrive faster than frames are drawn.
  await cell(page, "r2c1").click();
  for (const key of ["Delete", "ArrowRight", "Backspace", "ArrowRight", "0", "ArrowRight", "."]) {
    await page.keyboard.press(key);
  }
  await untilState(page, (state) => state.puzzle.slice(9, 18) === "......18.");
  await control(page, "button", "Several solutions").waitFor();
  await page
    .getByRole("gridcell", { name: /two solutions have \d and \d/ })
    .first()
    .waitFor();
  await assertAccessible(page);

  await choose(page, "Size", "16×16");
  await cell(page, "r16c16").click();
  await page.keyboard.press("e");
  await untilCell(page, "r16c16", /given E/);
  await choose(page, "Size", "6×6");
  await cell(page, "r7c1").waitFor({ state: "detached" });
  await choose(page, "Difficulty", "Easy");
  await press(page, "New puzzle");
  await untilText(page, /^Unique$/);
  await press(page, "Done");
  await untilText(page, /^Solved by filter/);
});

test("the keyboard alone reaches everything, with visible focus and spoken steps", async (t) => {
  const page = await openApp(t, ENDLESS.replace("filter=none", "filter=ac3"));
  await page.keyboard.press(".");
  await untilState(page, (state) => state.iteration === 1);
  const sentence = control(page, "group", "This step");
  await eventually(async () => (await spoken(page).textContent()) === (await sentence.textContent()));
  await page.keyboard.press("Space");
  await untilState(page, (state) => state.status === "running");
  await page.keyboard.press("Space");
  await untilState(page, (state) => state.status === "paused");
  await page.keyboard.press("r");
  await untilState(page, (state) => state.iteration === 0);
  await page.keyboard.press("Alt+4");
  await panel(page, "Filter").waitFor();

  await redraws(page.getByRole("button", { name: /^Puzzle library/ }), () => page.keyboard.press("Tab"), 3);
  const grid = page.getByRole("grid");
  for (let presses = 0; !(await grid.evaluate((element) => element.matches(":focus"))); ++presses) {
    assert.ok(presses < 40);
    await page.keyboard.press("Tab");
  }
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await untilText(spoken(page), /^r2c1 cannot be 1/);
  await page.keyboard.press("9");
  await untilText(spoken(page), /^r2c1 cannot be 9/);
  await eventually(
    async () =>
      (await grid.getAttribute("aria-activedescendant")) === (await cell(page, "r2c1").getAttribute("id")),
  );
  await page.keyboard.press("?");
  await untilText(page.getByRole("dialog"), "Step forward");
});

test("a 25×25 grid zooms and pans by buttons, keys, wheel and drag", async (t) => {
  const page = await openApp(t, linkTo(EMPTY_25, "panels=grid"));
  const grid = page.locator("[role=grid]");
  const sample = grid.locator("[role=gridcell]").first();
  const fitted = await widthOf(sample);
  const untilWidth = (passes) => eventually(() => widthOf(sample), passes);
  await page.locator("[aria-label='Zoom in']").click();
  const once = await untilWidth((width) => width > fitted * 1.4);
  const { x, y } = await pointIn(grid);
  await page.mouse.move(x, y);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await untilWidth((width) => width > once * 1.2);

  const before = await scrollOf(grid);
  await page.mouse.down();
  await page.mouse.move(x - 60, y - 40, { steps: 3 });
  await page.mouse.up();
  await eventually(
    () => scrollOf(grid),
    (after) => Math.abs(after - before - 100) < 3,
  );
  assert.equal(await grid.locator("[aria-selected]").count(), 0);
  await page.keyboard.press("ArrowUp");
  await eventually(
    () => scrollOf(grid),
    (after) => after === 0,
  );
  await page.keyboard.press("0");
  await untilWidth((width) => width === fitted);
});

test("a phone reaches every panel, plays and edits by touch", async (t) => {
  const page = await openApp(t, "", PHONE);
  const tap = (role, name) => control(page, role, name).tap();
  assert.equal(
    await page
      .locator("canvas")
      .first()
      .evaluate((canvas) => canvas.width),
    720,
  );
  for (const title of ["Population", "Cost", "Filter", "Search", "Parameters", "Race", "Grid"]) {
    await tap("tab", title);
    assert.ok((await coloursAt(panel(page, title))) > 50);
    const sizes = await page
      .locator(".control")
      .evaluateAll((controls) =>
        controls.map((each) => [each.ariaLabel, Math.min(each.offsetWidth, each.offsetHeight)]),
      );
    assert.deepEqual(
      sizes.filter(([, size]) => size < 24),
      [],
    );
  }
  await cell(page, "r1c1").tap({ position: { x: 15, y: 8 } });
  await tap("button", "Explain the next struck value");
  await untilText(panel(page, "Grid"), /^r1c1 cannot be 1/);
  await assertAccessible(page);

  await tap("button", "Play");
  await untilState(page, (state) => state.iteration > 0);
  await tap("button", "Edit");
  await cell(page, "r1c2").tap();
  await tap("button", "3");
  await untilCell(page, "r1c2", /given 3/);
  await tap("button", "Erase");
  await untilCell(page, "r1c2", /blank/);
  await tap("button", "Done");

  await tap("tab", "Parameters");
  const list = control(page, "group", "Parameter list");
  await swipe(page, [await pointIn(list, 0.15, 0.9), await pointIn(list, 0.15, 0.2)]);
  await eventually(() => scrollOf(list));
  await tap("button", "Menu");
  await tap("button", "Export");
  await page.getByRole("dialog").waitFor();
});

test("two fingers zoom the grid, and one pans it", async (t) => {
  const page = await openApp(t, linkTo(EMPTY_25), PHONE);
  const grid = page.locator("[role=grid]");
  const sample = grid.locator("[role=gridcell]").first();
  const fitted = await widthOf(sample);
  const at = (across) => pointIn(grid, across);
  await swipe(page, [await at(0.4), await at(0.1)], [await at(0.6), await at(0.9)]);
  await eventually(
    () => widthOf(sample),
    (width) => width > fitted * 2,
  );
  assert.equal(await page.evaluate(() => visualViewport.scale), 1);
  const before = await scrollOf(grid);
  await swipe(page, [await at(0.8), await at(0.3)]);
  await eventually(
    () => scrollOf(grid),
    (after) => after > before + 50,
  );
});

test("with reduced motion, a playing run is redrawn about once a second", async (t) => {
  const page = await openApp(t, `${ENDLESS}&speed=100`, {
    reducedMotion: "reduce",
    viewport: { width: 700, height: 500 },
  });
  await press(page, "Play");
  await control(page, "button", "Pause").waitFor();
  const [first, second] = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const times = [];
        CanvasRenderingContext2D.prototype.drawImage = () =>
          times.push(performance.now()) === 4 && resolve(times.slice(2));
      }),
  );
  assert.ok(second - first > 400, `${second - first} ms between frames`);
  assert.equal((await stateOf(page)).status, "running");
});
