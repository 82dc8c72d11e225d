import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, eventually, hostPage, newPage, openApp, ready, untilState } from "./harness.js";
import { lookAlike, pictureAt, pointIn, redraws, swipe } from "./pixels.js";
import { cell, control, press, untilCell } from "./ui.js";

// Runs in the page, before any of its scripts.
function watchThePage() {
  const seen = (globalThis.seen = { contexts: [], listeners: [], wakes: 0 });
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === "webgl2" && !seen.contexts.includes(context)) seen.contexts.push(context);
    return context;
  };
  for (const target of [window, document]) {
    const { addEventListener } = target;
    target.addEventListener = (type, ...rest) => {
      if (/part-\w+\.js/.test(new Error().stack)) seen.listeners.push(type);
      addEventListener.call(target, type, ...rest);
    };
  }
  seen.nextFrame = requestAnimationFrame.bind(window);
  for (const name of ["requestAnimationFrame", "setTimeout", "setInterval"]) {
    const schedule = window[name];
    window[name] = (callback, ...rest) => schedule((time) => (++seen.wakes, callback(time)), ...rest);
  }
}

async function openHost(t, body, options) {
  const page = await newPage(t, options);
  await page.addInitScript(watchThePage);
  await page.goto(hostPage(`<meta name="viewport" content="width=device-width">${body}`));
  await ready(page);
  return page;
}

const liveContexts = (page) =>
  page.evaluate(() => globalThis.seen.contexts.filter((gl) => !gl.isContextLost()).length);
const scrollOfPage = (page) => page.evaluate(() => scrollY);

/** Waits for twenty frames in a row in which no timer or animation frame of the page's fires. */
const untilAsleep = (page) =>
  eventually(() =>
    page.evaluate(async () => {
      const { seen } = globalThis;
      const before = seen.wakes;
      for (let frame = 0; frame < 20; ++frame) await new Promise(seen.nextFrame);
      return seen.wakes === before;
    }),
  );

const FIGURE = `<cuckoo-sudoku panels="grid parameters" style="height: 480px; max-width: 760px"></cuckoo-sudoku>`;
const TALL = `<div style="height: 3000px"></div>`;

test("the host keeps its keys, title and wheel, and Tab leaves the element", async (t) => {
  const page = await openHost(t, `<input id="before">${FIGURE}<input id="after">${TALL}`);
  const taken = await page.evaluate(() =>
    globalThis.seen.listeners.filter((type) => /key|wheel|touch|pointer|blur/.test(type)),
  );
  assert.deepEqual(taken, []);
  await page.locator("#before").pressSequentially("s. rx");
  await page.keyboard.press("Backspace");
  assert.equal(await page.locator("#before").inputValue(), "s. r");
  await untilState(page, (state) => state.status === "idle");
  assert.equal(await page.title(), "Host");
  await control(page, "combobox", "Grain").press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "after");

  const list = control(page, "group", "Parameter list");
  await list.hover({ position: { x: 30, y: 8 } });
  await redraws(list, () => page.mouse.wheel(0, 40));
  assert.equal(await scrollOfPage(page), 0);
  await cell(page, "r5c5").hover();
  await eventually(async () => (await page.mouse.wheel(0, 60), scrollOfPage(page)));
});

test("a finger on the grid scrolls the host page", async (t) => {
  const page = await openHost(t, FIGURE + TALL, PHONE);
  await swipe(page, [await pointIn(cell(page, "r9c5")), await pointIn(cell(page, "r2c5"))]);
  await eventually(() => scrollOfPage(page));
});

test("nothing runs while the element is idle or off screen", async (t) => {
  const endless = `method="cuckoo-literal" filter="none" panels="grid"`;
  const page = await openHost(
    t,
    `<cuckoo-sudoku ${endless} style="height: 320px; width: 320px"></cuckoo-sudoku>${TALL}`,
  );
  await untilAsleep(page);
  await press(page, "Play");
  await untilState(page, (state) => state.iteration > 0);
  await page.evaluate(() => scrollTo(0, 2500));
  await untilAsleep(page);
  await redraws(page.getByRole("grid"), () => page.evaluate(() => scrollTo(0, 0)));
});

test("the picture follows the container's size", async (t) => {
  const page = await openHost(t, FIGURE, { deviceScaleFactor: 1.5 });
  await page
    .locator("cuckoo-sudoku")
    .evaluate((element) => (element.style.cssText = "width: 300px; height: 300px"));
  const sizeOfCanvas = () =>
    page
      .locator("canvas")
      .first()
      .evaluate(({ width, height }) => `${width}×${height}`);
  await eventually(sizeOfCanvas, (size) => size === "450×450");
  await press(page, "Step forward");
  await untilState(page, (state) => state.iteration === 1);
});

test("twenty visible elements draw with one GL context, which the last one frees", async (t) => {
  const figure = (seed) =>
    `<cuckoo-sudoku seed="${seed}" panels="grid" style="float: left; width: 300px; height: 300px"></cuckoo-sudoku>`;
  const body = Array.from({ length: 20 }, (_, seed) => figure(seed)).join("");
  const page = await openHost(t, body, { viewport: { width: 1540, height: 1240 } });
  const elements = page.locator("cuckoo-sudoku");
  await elements.evaluateAll((all) => Promise.all(all.map((element) => element.ready)));
  await untilAsleep(page);
  const pictures = await Promise.all(
    (await page.locator("[role=grid]").all()).map((grid) => pictureAt(grid)),
  );
  const twins = pictures.filter((one, at) => pictures.slice(at + 1).some((other) => lookAlike(one, other)));
  assert.deepEqual([pictures.length, twins.length], [20, 0]);
  assert.equal(await liveContexts(page), 1);

  await elements.nth(7).locator("[aria-label='Step forward']").click();
  const iterations = () =>
    elements.evaluateAll((all) => all.map((element) => element.state.iteration).join(""));
  await eventually(iterations, (all) => all === "00000001000000000000");
  await elements.evaluateAll((all) => all.forEach((element) => element.remove()));
  await eventually(
    () => liveContexts(page),
    (count) => count === 0,
  );
});

test("a lost GL context is replaced, and the run and the view are kept", async (t) => {
  const page = await openHost(t, `<cuckoo-sudoku step="3"></cuckoo-sudoku>`);
  await press(page, "Unit costs");
  for (const iteration of [4, 5]) {
    await page.evaluate(() =>
      globalThis.seen.contexts.at(-1).getExtension("WEBGL_lose_context").loseContext(),
    );
    // The click comes at once, and must not be lost with the context.
    await redraws(control(page, "group", "Timeline"), () => press(page, "Step forward"));
    await untilState(page, (state) => state.iteration === iteration);
    await eventually(
      () => liveContexts(page),
      (count) => count === 1,
    );
  }
  await redraws(cell(page, "r1c1"), () => press(page, "Domains"));
  assert.equal(await control(page, "button", "Unit costs").getAttribute("aria-pressed"), "true");
  await untilCell(page, "r2c2", /given 7/);
});

test("a browser without WebGL 2 gets a message", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(hostPage(FIGURE));
  await page.getByText("This browser gives no WebGL 2").waitFor();
});

test("a projector gets larger type, and its controls still work", async (t) => {
  const page = await openApp(t, "", { viewport: { width: 2160, height: 1200 } });
  assert.equal((await control(page, "button", "Play").boundingBox()).height, 60);
  await cell(page, "r9c9").click({ position: { x: 40, y: 20 } });
  await eventually(() => cell(page, "r9c9").getAttribute("aria-selected"));
});
