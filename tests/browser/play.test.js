import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { assertSolves, patternPuzzle } from "../support/sudoku.js";
import { call } from "./actions.js";
import {
  assertAccessible,
  eventually,
  hostPage,
  newPage,
  openApp,
  PHONE,
  ready,
  stateOf,
  untilState,
} from "./harness.js";
import {
  assertUnspoiled,
  goTo,
  holdTime,
  labelsOf,
  LOW,
  nameOf,
  pass,
  TINY,
  TINY_SOLUTION,
  type,
  untilCells,
  untilSelected,
  untilTime,
  write,
} from "./play.js";
import { cell, control, linkTo, press, untilAddress, untilText } from "./ui.js";

const EASY = paperPuzzles["Easy a"];
const EASY_SOLUTION = "972863541618745923453291687549128736821637459736459218295386174184972365367514892";
const SMALL = ".4..5.5.3......4..21.......6.4....2.";
const SMALL_SOLUTION = "641253523146365412214365152634436521";

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

test("a whole puzzle is played by keyboard, to its ending and on to a new one", async (t) => {
  assertSolves(EASY_SOLUTION, EASY);
  const page = await newPage(t, LOW);
  await holdTime(page);
  await goTo(page, linkTo(EASY, "view=play"));
  await pass(page, 247);
  await type(page, "ArrowRight");
  for (const [index, value] of [...EASY_SOLUTION].entries()) {
    // The last open cell is wrong at first.
    if (index === 80) break;
    if (EASY[index] === ".") await type(page, value);
    await type(page, index % 9 === 8 ? "ArrowDown Home" : "ArrowRight");
  }
  await type(page, EASY_SOLUTION[79]);
  await untilText(control(page, "group", "Status"), /full, but not right/);
  assert.match(
    await page.locator(".announcer").textContent(),
    /^r9c9, entered \d, clashes\. The grid is full/,
  );
  await type(page, `Numpad${EASY_SOLUTION[80]}`);
  await untilText(control(page, "group", "Solved"), "Solved in 4:07");
  assert.equal(await page.locator(".announcer").textContent(), "Solved in 4:07.");
  await pass(page, 60);
  await type(page, "Delete");
  await untilTime(page, "4:07");
  await assertAccessible(page);

  await control(page, "button", "New puzzle").press("Enter");
  await untilState(page, (state) => state.puzzle !== EASY);
  await untilTime(page, "0:00");
  await control(page, "group", "Keypad").waitFor();
  assertUnspoiled(await page.locator(".frame").ariaSnapshot());
});

test("a whole puzzle is played by touch on a phone, with no scrolling", async (t) => {
  assertSolves(SMALL_SOLUTION, SMALL);
  const page = await openApp(t, linkTo(SMALL, "view=play"), { ...PHONE, deviceScaleFactor: 1 });
  const tap = async (locator) => page.touchscreen.tap(...Object.values(await centreOf(locator)));
  const key = (name) => control(page, "button", name);
  const [grid, keypad] = await Promise.all([
    page.getByRole("grid").boundingBox(),
    control(page, "group", "Keypad").boundingBox(),
  ]);
  assert.ok(grid.width >= 330 && keypad.y >= grid.y + grid.height && keypad.y + keypad.height <= 640);
  assert.equal(await page.locator(".scrolls").count(), 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 640);

  const fingers = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => fingers.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", await centreOf(cell(page, "r3c1")));
  await touch("touchMove", await centreOf(cell(page, "r5c1")));
  await touch("touchEnd");
  await untilSelected(page, "r3c1 r4c1 r5c1");
  await tap(key("Select several cells"));
  await tap(cell(page, "r4c1"));
  await tap(cell(page, "r1c1"));
  await untilSelected(page, "r1c1 r3c1 r5c1");
  for (const name of ["Corner marks", "3", "Select several cells", "Digit"]) await tap(key(name));
  await untilCells(page, "r1c1, empty, corner marks 3", "r5c1, empty, corner marks 3");

  for (const [index, value] of [...SMALL_SOLUTION].entries()) {
    if (SMALL[index] !== ".") continue;
    await tap(cell(page, nameOf(index, 6)));
    await tap(key(value));
  }
  await untilText(control(page, "group", "Solved"), /^Solved in \d:\d\d$/);
});

test("the usual keys write marks and colours in several cells, and undo them", async (t) => {
  const page = await openApp(t, linkTo(TINY, "view=play"), LOW);
  await type(page, "ArrowDown ArrowDown Shift+ArrowRight Control+ArrowRight");
  await untilSelected(page, "r2c1 r2c2 r2c3");
  const cursor = await page.getByRole("grid").getAttribute("aria-activedescendant");
  assert.equal(await cell(page, "r2c3").getAttribute("id"), cursor);
  await type(page, "Shift+Digit3 Control+Digit2 c 4 Space 6 z");
  const marked = (name) => `${name}, empty, corner marks 3, centre marks 2 and 4, blue`;
  await untilCells(page, marked("r2c1"), marked("r2c3"));

  // On a French keyboard, the key of the 3 gives a quotation mark.
  await type(page, "ArrowRight");
  await page.getByRole("grid").dispatchEvent("keydown", { key: '"', code: "Digit3" });
  await untilCells(page, "r2c4, entered 3", "r2c1, empty, centre marks 2 and 4, blue");
  await type(page, "Control+z");
  await untilCells(page, "r2c4, empty", marked("r2c1"));
  await type(page, "Control+y Control+a Backspace");
  await untilCells(page, "r2c4, empty", marked("r2c1"));
  await type(page, "f Escape");
  await untilCells(page, "r1c4, empty, centre marks 2 and 3");
  await untilSelected(page, "");

  await cell(page, "r1c1").hover();
  await page.mouse.down();
  await cell(page, "r3c3").hover();
  await page.mouse.up();
  await cell(page, "r4c1").click({ modifiers: ["Shift"] });
  await cell(page, "r2c2").click({ modifiers: ["ControlOrMeta"] });
  await untilSelected(page, "r1c1 r3c3 r4c1");
  await assertAccessible(page);
});

test("letters are values on a large grid, and a puzzle's own marks are its start", async (t) => {
  const puzzle = `..${patternPuzzle(16, 0.3).slice(2)}`;
  const page = await openApp(t, linkTo(puzzle, "view=play"), LOW);
  await type(page, "ArrowRight Shift+KeyC Shift+KeyG ArrowRight x Space f");
  await untilCells(page, "r1c1, empty, corner marks C and G", "r1c2, empty, centre marks F");
  await goTo(page, linkTo(TINY, "view=play&marks=fffffffaffffffff"));
  await untilCells(page, "r2c4, empty, centre marks 2 and 4", "r2c3, empty");
});

test("a tooltip names no letter that is one of the grid's values", async (t) => {
  for (const [side, centre, hint] of [
    [9, "(C, or hold Ctrl)", "(H)"],
    [12, "(hold Ctrl for 1 to 9)", "(H)"],
    [16, "(hold Ctrl for 1 to 9)", "(H)"],
    [25, "(hold Ctrl for 1 to 9)", "(Q)"],
  ]) {
    const page = await openApp(t, linkTo(patternPuzzle(side, 0.8), "view=play"));
    const keysOf = async (name) =>
      (await control(page, "button", name).getAttribute("aria-description")).match(/\(.*\)$/)[0];
    assert.deepEqual([await keysOf("Centre marks"), await keysOf("Hint")], [centre, hint], `${side}×${side}`);
  }
});

test("mistakes are marked only if asked, and only against the one solution", async (t) => {
  const page = await openApp(t, linkTo(TINY, "view=play"), LOW);
  await write(page, "r1c4", "3");
  await press(page, "Menu");
  await control(page, "switch", "Mark mistakes").click();
  await untilCells(page, "r1c4, entered 3, mistake");
  await press(page, "Menu");
  await write(page, "r1c4", TINY_SOLUTION[3]);

  await goTo(page, linkTo("1...............", "view=play&progress=1-1d4-2d1"));
  await untilText(page, "This puzzle has several solutions, so mistakes are not marked.");
  await untilCells(page, "r1c1, given 1, clashes", "r1c2, entered 4", "r1c3, entered 1, clashes");
  await press(page, "Menu");
  await control(page, "switch", "Mark clashes").click();
  await untilCells(page, "r1c3, entered 1");
  await goTo(page, linkTo("12.....3..4.....", "view=play"));
  await untilText(page, "This puzzle has no solution.");
});

test("nothing of the solution is ever there, whatever else the link or the keys ask for", async (t) => {
  const page = await newPage(t, LOW);
  await page.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    globalThis.everSeen = new Set();
    Element.prototype.attachShadow = function (options) {
      const root = attach.call(this, options);
      const note = () =>
        root
          .querySelectorAll("*")
          .forEach((each) => globalThis.everSeen.add(`${each.ariaLabel} ${each.firstChild?.nodeValue}`));
      new MutationObserver(note).observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      return root;
    };
  });
  await goTo(page, linkTo(EASY, "view=play&autoplay&step=5&edit=1&cell=0&value=2&racing=1&race-steps=1,1"));
  await type(page, "s . , r e Space Alt+Digit2 Enter");
  assert.equal((await call(page, "solve")).status, "solved");
  await press(page, "Menu");
  await press(page, "Export");
  await control(page, "combobox", "Format").selectOption("link");
  await eventually(
    () => page.getByRole("textbox").inputValue(),
    (text) => text.endsWith("&view=play&end"),
  );
  assert.equal(await page.getByRole("checkbox").count(), 0);
  const seen = (await page.evaluate(() => [...globalThis.everSeen])).join("\n");
  assert.match(seen, /r1c1, empty/);
  assertUnspoiled(seen);
  assert.equal((await stateOf(page)).solution, null);

  await goTo(page, linkTo(EASY, "view=figur"));
  await untilText(page, 'There is no view "figur". Choose from: watch, play, figure.');
});

test("going to watch and back loses nothing, and stops the clock meanwhile", async (t) => {
  const page = await newPage(t, { viewport: PHONE.viewport });
  await holdTime(page);
  await goTo(page, linkTo("Hard a", "view=play&step=3"));
  await type(page, "ArrowRight 2 ArrowRight Shift+Digit8 Shift+Digit9 Control+z");
  await untilCells(page, "r1c2, empty, corner marks 8");
  const labels = await labelsOf(page);
  await pass(page, 20);
  await press(page, "Watch the search");
  await untilState(page, (state) => state.iteration === 3);
  await press(page, "Step forward");
  await untilText(page.locator(".announcer"), /4 iterations/);
  await pass(page, 100);

  await press(page, "Try it yourself");
  await untilTime(page, "0:20");
  assert.deepEqual(await labelsOf(page), labels);
  assertUnspoiled(await page.locator(".frame").ariaSnapshot());
  await type(page, "Space Control+y");
  await untilCells(page, "r1c2, empty, corner marks 8 and 9");
  await press(page, "Watch the search");
  await untilState(page, (state) => state.iteration === 4);
});

test("the clock stops in a pause and in a hidden tab, runs without a frame, and comes back from a restart", async (t) => {
  const page = await newPage(t, LOW);
  await holdTime(page);
  await goTo(page, linkTo(TINY, "view=play"));
  await type(page, "ArrowDown ArrowDown 3");
  await pass(page, 5);
  await type(page, "p");
  await page.getByRole("grid").waitFor({ state: "detached" });
  await pass(page, 100);
  await type(page, "2");
  await press(page, "Resume");
  await untilCells(page, "r2c1, entered 3");
  await untilTime(page, "0:05");

  const hide = (value) =>
    page.evaluate((hidden) => {
      Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await hide(true);
  await pass(page, 100);
  await hide(false);
  await pass(page, 1);
  await untilTime(page, "0:06");
  await page.evaluate(() => {
    const request = requestAnimationFrame;
    globalThis.framesAsked = 0;
    globalThis.requestAnimationFrame = (callback) => (++globalThis.framesAsked, request(callback));
  });
  await pass(page, 1);
  await untilTime(page, "0:07");
  assert.equal(await page.evaluate(() => globalThis.framesAsked), 0);

  await press(page, "Menu");
  await press(page, "Restart");
  await untilCells(page, "r2c1, empty");
  await untilTime(page, "0:00");
  await press(page, "Undo");
  await untilCells(page, "r2c1, entered 3");
  await untilTime(page, "0:07");
});

test("an element plays by its attribute and its property, and leaves the host's keys alone", async (t) => {
  const page = await newPage(t, { viewport: { width: 320, height: 400 } });
  await page.goto(
    hostPage(
      `<input aria-label="Host"><cuckoo-sudoku view="play" puzzle="Tiny" progress="1-2d3" autoplay></cuckoo-sudoku>`,
    ),
  );
  await ready(page);
  const set = (name, value) =>
    page.locator("cuckoo-sudoku").evaluate((element, pair) => (element[pair[0]] = pair[1]), [name, value]);
  await set("view", null);
  await untilState(page, (state) => state.solution === TINY_SOLUTION);
  await set("view", "play");
  await untilCells(page, "r1c3, entered 3");
  await cell(page, "r1c4").click();
  await control(page, "textbox", "Host").pressSequentially("2 x");
  assert.equal(await control(page, "textbox", "Host").inputValue(), "2 x");
  await untilCells(page, "r1c4, empty");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await set("puzzle", "Small");
  await untilCells(page, "r1c3, empty", "r6c6, empty");
});

test("another puzzle comes from the library or a pasted link, and play goes on", async (t) => {
  const page = await openApp(t, linkTo(TINY, "view=play"), LOW);
  await write(page, "r1c3", "3");
  await press(page, "Menu");
  await press(page, "Open or paste");
  await control(page, "textbox", "Puzzle text").fill(`https://example.org/#v=1&p=${EASY}&method=cuckoo&end`);
  await press(page, "Open");
  await untilAddress(page, /p=\.\.2\.\.\.5.*view=play/);
  assertUnspoiled(await page.locator(".frame").ariaSnapshot());
  await page.getByRole("button", { name: /^Puzzle library/ }).click();
  await untilText(page, "Unfinished games");
  await page.getByRole("button", { name: /^Tiny/ }).first().click();
  await untilCells(page, "r1c3, entered 3");
});
