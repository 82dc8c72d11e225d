import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { call, CLIPBOARD, paste, press } from "./actions.js";
import { eventually, hostPage, newPage, ready, stateOf, untilState } from "./harness.js";
import { coloursAt, lookAlike, pictureAt } from "./pixels.js";

const { "Hard a": hardA, "Hard b": hardB } = paperPuzzles;
const ENDLESS = 'puzzle="Hard a" method="cuckoo-literal" filter="none" max-iterations="1000000000000"';

async function openHost(t, body, options, prepare = () => {}) {
  const page = await newPage(t, options);
  await page.addInitScript(prepare);
  await page.goto(hostPage(body));
  await ready(page);
  return page;
}

const setAttributes = (page, attributes) =>
  page.locator("cuckoo-sudoku").evaluate((element, all) => {
    for (const [name, value] of Object.entries(all)) element.setAttribute(name, value);
  }, attributes);

// Counts everything that could cost CPU, and keeps every GL context, in the page under test.
function spy() {
  globalThis.calls = 0;
  for (const [owner, name] of [
    [globalThis, "requestAnimationFrame"],
    [globalThis, "setTimeout"],
    [Worker.prototype, "postMessage"],
  ]) {
    const original = owner[name];
    owner[name] = function (...values) {
      globalThis.calls++;
      return original.apply(this, values);
    };
  }
  globalThis.contexts = new Set();
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, ...rest) {
      const context = getContext.call(this, kind, ...rest);
      if (kind === "webgl2" && context) globalThis.contexts.add(context);
      return context;
    };
  }
}

async function untilQuiet(page) {
  const callsInAWhile = async () => {
    const before = await page.evaluate(() => globalThis.calls);
    await page.waitForTimeout(1200);
    return (await page.evaluate(() => globalThis.calls)) - before;
  };
  await eventually(callsInAWhile, (calls) => calls === 0);
}

test("the host page keeps its keys, focus, scrolling, title, address, styles and storage", async (t) => {
  const body = `<input id="before" autofocus><cuckoo-sudoku puzzle="${hardA}" panels="grid"></cuckoo-sudoku><input id="after"><div style="height: 3000px"></div>`;
  const page = await openHost(t, body, CLIPBOARD);
  const address = page.url();
  await page.keyboard.type("abc ");
  await page.keyboard.press("Backspace");
  await paste(page, hardB);
  assert.equal(await page.locator("#before").inputValue(), `abc${hardB}`);
  assert.deepEqual([(await stateOf(page)).puzzle, (await stateOf(page)).status], [hardA, "idle"]);

  for (let tabs = 0; await page.evaluate(() => document.activeElement.id !== "after"); tabs++) {
    assert.ok(tabs < 40, "Tab never leaves the element");
    await page.keyboard.press("Tab");
  }
  await press(page, "Step forward");
  await untilState(page, (state) => state.iteration === 1);
  await page.mouse.move(640, 250);
  await page.mouse.wheel(0, 300);
  await eventually(() => page.evaluate(() => scrollY > 0));
  const traces = () => [
    document.title,
    document.styleSheets.length,
    document.adoptedStyleSheets.length,
    localStorage.length,
    document.body.children.length,
  ];
  assert.deepEqual([page.url(), ...(await page.evaluate(traces))], [address, "Host", 0, 0, 0, 4]);
});

test("attributes are live, and a wrong one leaves the puzzle and fires an error", async (t) => {
  const page = await openHost(t, `<cuckoo-sudoku puzzle="${hardA}" seed="7" step="5"></cuckoo-sudoku>`);
  await call(page, "step");
  await setAttributes(page, { panels: "grid search" });
  await call(page, "step");
  assert.equal((await stateOf(page)).iteration, 7);

  await setAttributes(page, { puzzle: hardB, method: "cuckoo-repair", set: "nests=3" });
  const { puzzle, method, filter, seed } = await call(page, "solve");
  assert.deepEqual([puzzle, method, filter, seed], [hardB, "cuckoo-repair", "singles", 7]);

  const message = await page.locator("cuckoo-sudoku").evaluate((element) => {
    element.setAttribute("puzzle", "1".repeat(80));
    return new Promise((resolve) =>
      element.addEventListener("error", ({ detail }) => resolve(detail.message)),
    );
  });
  assert.match(message, /80/);
  assert.equal((await stateOf(page)).puzzle, hardB);

  await setAttributes(page, { puzzle: "Medium a", autoplay: "" });
  await untilState(page, (state) => state.status === "solved" && state.puzzle === paperPuzzles["Medium a"]);
});

test("it follows its container's size and the theme", async (t) => {
  const page = await openHost(
    t,
    '<div id="box" style="width: 900px; height: 500px"><cuckoo-sudoku style="height: 100%"></cuckoo-sudoku></div>',
  );
  const canvasSize = () => page.locator("canvas").evaluate(({ width, height }) => `${width}×${height}`);
  await eventually(canvasSize, (size) => size === "900×500");
  await page.locator("#box").evaluate((box) => Object.assign(box.style, { width: "420px", height: "600px" }));
  await eventually(canvasSize, (size) => size === "420×600");

  const untilTheme = (theme) => page.locator(`.frame[data-theme=${theme}]`).waitFor();
  await untilTheme("light");
  await page.emulateMedia({ colorScheme: "dark" });
  await untilTheme("dark");
  await page.evaluate(() => (document.documentElement.style.colorScheme = "light"));
  await untilTheme("light");
  await setAttributes(page, { theme: "dark" });
  await untilTheme("dark");
});

test("it costs nothing while idle or off screen, and plays on when seen again", async (t) => {
  const page = await openHost(
    t,
    `<cuckoo-sudoku ${ENDLESS} speed="0"></cuckoo-sudoku><div style="height: 3000px"></div>`,
    {},
    spy,
  );
  await untilQuiet(page);
  await call(page, "play");
  await untilState(page, (state) => state.iteration > 0);
  await page.evaluate(() => scrollTo(0, 2000));
  await untilQuiet(page);
  const { iteration } = await stateOf(page);
  await page.evaluate(() => scrollTo(0, 0));
  await untilState(page, (state) => state.iteration > iteration);
});

test("twenty elements start when seen, all work, and free their workers and contexts when removed", async (t) => {
  const one =
    '<cuckoo-sudoku puzzle="Medium a" panels="grid" style="width: 300px; height: 300px"></cuckoo-sudoku>';
  const body = `${one}<div style="display: flex; flex-wrap: wrap; margin-top: 3000px">${one.repeat(19)}</div>`;
  const page = await openHost(t, body, { viewport: { width: 1560, height: 1240 } }, spy);
  assert.equal(page.workers().length, 1);
  await page.evaluate(() => scrollTo(0, 9999));
  await eventually(
    () => page.workers().length,
    (count) => count === 20,
  );
  const statuses = await page
    .locator("cuckoo-sudoku")
    .evaluateAll((all) => Promise.all(all.map(async (each) => (await each.solve()).status)));
  assert.deepEqual(statuses, Array(20).fill("solved"));
  const [first, last] = [1, 19].map((index) => page.locator("cuckoo-sudoku").nth(index));
  await eventually(
    async () => (await coloursAt(first)) > 50 && lookAlike(await pictureAt(first), await pictureAt(last)),
  );

  await page.locator("cuckoo-sudoku").evaluateAll((all) => all.forEach((each) => each.remove()));
  await eventually(
    () => page.workers().length,
    (count) => count === 0,
  );
  await eventually(() =>
    page.evaluate(
      () => globalThis.contexts.size > 0 && [...globalThis.contexts].every((gl) => gl.isContextLost()),
    ),
  );
  await untilQuiet(page);
});

test("an element that is taken out and put back is where it was", async (t) => {
  const page = await openHost(t, '<cuckoo-sudoku puzzle="Hard a"></cuckoo-sudoku>');
  await call(page, "seek", 12);
  const before = await stateOf(page);
  await page.locator("cuckoo-sudoku").evaluate(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(element);
  });
  await ready(page);
  assert.deepEqual(await stateOf(page), before);
});
