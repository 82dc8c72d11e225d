import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { isLight, isNear, seenAt, untilSeen } from "./colours.js";
import { assertAccessible, eventually, hostPage, newPage, ready, site } from "./harness.js";
import { cell, press } from "./ui.js";

// In Medium a, r1c1 is open and r2c2 is a given 7. With no filter and no domains, r1c1 is blank.
const BLANK = 'revision="0" domains="false" style="width: 300px; height: 300px"';
const figure = (more = "") => `<cuckoo-sudoku view="figure" ${BLANK} ${more}></cuckoo-sudoku>`;
const APP = '<cuckoo-sudoku revision="0" domains="false" style="height: 400px"></cuckoo-sudoku>';
const SCREEN = { viewport: { width: 420, height: 420 } };
const INSET = 3;
const [LIGHT_INK, DARK_INK] = [
  [0xe9, 0xec, 0xf2],
  [0x1d, 0x23, 0x30],
];

async function openHost(t, body, options = {}) {
  const page = await newPage(t, { ...SCREEN, ...options });
  await page.goto(hostPage(body));
  await ready(page);
  return page;
}

const setProperties = (page, properties) =>
  page.evaluate((all) => {
    for (const [name, value] of Object.entries(all)) document.body.style.setProperty(name, value);
  }, properties);
const untilInk = (scope, ink) => untilSeen(cell(scope, "r2c2"), (seen) => seen.count(ink) > 3, INSET);
const untilGround = (scope, colour) =>
  untilSeen(cell(scope, "r1c1"), (seen) => isNear(seen.commonest, colour), INSET);
const untilTheme = (scope, theme) => scope.locator(`.frame[data-theme=${theme}]`).waitFor();

test("a colour is taken from any ancestor, in any syntax", async (t) => {
  const page = await openHost(
    t,
    `<style>body { --brand: rgb(200 0 100); --cuckoo-well: white; color: #007000 }</style><div>${figure()}</div>`,
  );
  for (const [value, ink] of [
    ["var(--brand)", [200, 0, 100]],
    ["oklch(45.2% 0.313 264.05)", [0, 0, 255]],
    ["color-mix(in srgb, red, blue)", [128, 0, 128]],
    ["light-dark(maroon, pink)", [128, 0, 0]],
    ["currentColor", [0, 112, 0]],
    ["rgb(0 0 0 / 60%)", [102, 102, 102]],
    ["color(display-p3 1 0 0)", [255, 0, 0]],
  ]) {
    await setProperties(page, { "--cuckoo-ink": value });
    await untilInk(page, ink);
  }
});

test("a background and an accent are enough, for the canvas and the dialogs alike", async (t) => {
  const page = await openHost(
    t,
    `<main style="--cuckoo-background: navy; --cuckoo-accent: gold"><h1 style="font-size: 1px">Host</h1>${APP}</main>`,
  );
  await untilInk(page, LIGHT_INK);
  const play = await seenAt(page.getByRole("button", { name: "Play", exact: true }), 8);
  assert.ok(isNear(play.commonest, [255, 215, 0]));
  assert.ok(
    play.pixels.some((pixel) => !isLight(pixel)),
    "the icon is dark on a light accent",
  );

  const card = (await seenAt(cell(page, "r1c1"), INSET)).commonest;
  assert.ok(card[2] > 128 && card[0] < 30, `a lighter navy, not ${card}`);
  await cell(page, "r1c1").click();
  await page.keyboard.press("?");
  assert.ok(isNear((await seenAt(page.locator(".dialog-head"))).commonest, card));
  await assertAccessible(page);
});

test("with nothing set, the app has its own colours, and a background can be taken away", async (t) => {
  const page = await openHost(t, `<div style="background: rgb(250 200 200)">${APP}</div>`);
  const element = page.locator("cuckoo-sudoku");
  const untilCorner = (colour) => untilSeen(element, ({ pixels }) => isNear(pixels[0], colour));
  await untilCorner([0xf4, 0xf2, 0xed]);
  await untilGround(page, [255, 255, 255]);
  await untilInk(page, DARK_INK);
  await setProperties(page, { "--cuckoo-background": "transparent" });
  await untilCorner([250, 200, 200]);
  await setProperties(page, { "--cuckoo-background": "rgb(0 100 200 / 20%)" });
  await untilCorner([200, 180, 200]);
  await setProperties(page, { "--cuckoo-background": "" });
  await untilCorner([0xf4, 0xf2, 0xed]);
});

test("the page shows through a figure, and the edges of its text have no fringe", async (t) => {
  const stripes = "repeating-linear-gradient(90deg, rgb(255 255 0) 0 4px, rgb(255 0 255) 4px 8px)";
  const page = await openHost(
    t,
    `<div style="background: ${stripes}; --cuckoo-ink: red; --cuckoo-muted: red">
       <cuckoo-sudoku view="figure" revision="0" style="width: 400px; height: 400px"></cuckoo-sudoku></div>`,
  );
  const seen = await seenAt(cell(page, "r1c1"), INSET);
  assert.ok(seen.count([255, 255, 0]) > 50 && seen.count([255, 0, 255]) > 50);
  // The stripes and the candidates all have full red, so any less is a dark fringe.
  assert.ok(seen.pixels.some(([, green, blue]) => green + blue < 100));
  assert.deepEqual(
    seen.pixels.filter(([red]) => red < 250),
    [],
  );
});

test("a wrong colour or typeface is named, in words that fit the smallest figure", async (t) => {
  const page = await openHost(
    t,
    '<cuckoo-sudoku view="figure" style="width: 160px; height: 160px"></cuckoo-sudoku>',
  );
  await page.locator("cuckoo-sudoku").evaluate((element) => {
    globalThis.messages = [];
    element.addEventListener("error", ({ detail }) => globalThis.messages.push(detail.message));
  });
  const notice = page.locator(".notice");
  await setProperties(page, { "--cuckoo-on-accent": "blu" });
  await notice.getByText(/^--cuckoo-on-accent must be a CSS colour, .* not "blu"\.$/).waitFor();
  const { x, y, width, height } = await notice.boundingBox();
  assert.ok(x >= 8 && y >= 8 && x + width <= 168 && y + height <= 168);
  assert.ok(await notice.evaluate((each) => each.scrollHeight <= each.clientHeight));
  await setProperties(page, { "--cuckoo-on-accent": "blue", "--cuckoo-font": "12px" });
  await notice.getByText(/^--cuckoo-font must be a CSS list of font families/).waitFor();
  await setProperties(page, { "--cuckoo-font": "" });
  await notice.waitFor({ state: "detached" });
  assert.equal(await page.evaluate(() => globalThis.messages.length), 2);
});

test("the canvas is redrawn in a web font when it arrives, with its digits centred", async (t) => {
  const page = await openHost(
    t,
    `<style>body { --cuckoo-font: Late, serif; --cuckoo-ink: black }</style>${figure()}`,
  );
  site.pages.set(
    "late.woff2",
    readFileSync(createRequire(import.meta.url).resolve("inter-ui/web/Inter-BlackItalic.woff2")),
  );
  async function digit() {
    const seen = await seenAt(cell(page, "r2c2"), 2);
    const ink = seen.boundsOf((pixel) => !isLight(pixel));
    assert.ok(Math.abs(ink.left + ink.right - seen.width) <= 3, "centred across");
    assert.ok(Math.abs(ink.top + ink.bottom - seen.height) <= 3, "centred down");
    return ink;
  }
  const fallback = await digit();
  // It is much larger than its fallback.
  await page.addStyleTag({
    content:
      "@font-face { font-family: Late; font-weight: 100 900; src: url(late.woff2); size-adjust: 150% }",
  });
  await eventually(digit, ({ height }) => height > 1.3 * fallback.height);
  // Its glyphs leave the atlas, which all views share.
  await setProperties(page, { "--cuckoo-font": "monospace" });
  await eventually(digit, ({ height }) => height < 1.2 * fallback.height);
});

const DARK = "background-color: rgb(30 20 40); color: #ddd";
const SWITCHES = {
  "a class on the root": [`.dark body { ${DARK} }`, () => document.documentElement.classList.toggle("dark")],
  "an attribute and color-scheme": [
    `[data-theme] { ${DARK}; color-scheme: dark }`,
    () => document.documentElement.toggleAttribute("data-theme"),
  ],
  "a wrapper's background alone, which fades": [
    "main { transition: background-color 0.1s } main.night { background-color: rgb(30 20 40) }",
    () => document.querySelector("main").classList.toggle("night"),
  ],
  "a style sheet that is swapped": [
    "",
    () => {
      const href = "data:text/css,body{background:rgb(30 20 40)}";
      const old = document.querySelector("link[rel=stylesheet]");
      if (old) old.remove();
      else document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
    },
  ],
  "a rule that a script adds, which changes no node": [
    "",
    (dark) => {
      const [sheet] = document.styleSheets;
      if (sheet.cssRules.length > 0) sheet.deleteRule(0);
      else sheet.insertRule(`body { ${dark} }`);
    },
  ],
};

test("a figure and the app follow the page's theme, however it is switched and whatever the system's", async (t) => {
  const elements = `<div>${figure()}</div><cuckoo-sudoku style="height: 90px"></cuckoo-sudoku>`;
  const page = await openHost(t, `<style></style><main>${elements}</main>`, { colorScheme: "dark" });
  const [first, app] = await page.locator("cuckoo-sudoku").all();
  await untilInk(first, DARK_INK);
  await untilTheme(app, "dark");
  for (const [name, [css, toggle]] of Object.entries(SWITCHES)) {
    await t.test(name, async () => {
      await page.evaluate((text) => (document.querySelector("style").textContent = text), css);
      await page.evaluate(toggle, DARK);
      await untilInk(first, LIGHT_INK);
      await untilGround(first, [30, 20, 40]);
      await untilTheme(app, "dark");
      await page.evaluate(toggle, DARK);
      await untilInk(first, DARK_INK);
      await untilTheme(app, "light");
    });
  }
});

test("a figure that a framework moves goes on following the page", async (t) => {
  const page = await openHost(t, `${figure()}<main></main>`);
  await page.locator("cuckoo-sudoku").evaluate((element) => document.querySelector("main").append(element));
  await page.locator("main").evaluate((main) => main.style.setProperty("--cuckoo-ink", "red"));
  await untilInk(page, [255, 0, 0]);
});

test("a media query changes a property, and a theme that the page contradicts brings its own ground", async (t) => {
  const page = await openHost(
    t,
    `<style>@media (width > 500px) { body { --cuckoo-ink: red } }</style>${figure()}`,
  );
  await page.setViewportSize({ width: 520, height: 420 });
  await untilInk(page, [255, 0, 0]);
  await page.setViewportSize(SCREEN.viewport);
  await page.locator("cuckoo-sudoku").evaluate((element) => (element.theme = "dark"));
  await untilInk(page, LIGHT_INK);
  await untilGround(page, [0x1b, 0x20, 0x2a]);
});

test("the reader's choice of theme lasts until the page's changes", async (t) => {
  const page = await openHost(t, APP, { viewport: { width: 1280, height: 420 } });
  await press(page, "Switch theme");
  await untilInk(page, LIGHT_INK);
  await setProperties(page, { "--cuckoo-well": "black" });
  await untilSeen(cell(page, "r2c2"), (seen) => isNear(seen.commonest, [0, 0, 0]), INSET);
  await untilTheme(page, "dark");
  await setProperties(page, { "color-scheme": "dark" });
  await setProperties(page, { "color-scheme": "light" });
  await untilTheme(page, "light");
});

const LINK = `index.html#p=${paperPuzzles["Medium a"]}&view=figure&revision=0&domains=0`;
const frameOf = (link, more = "") =>
  `<iframe src="${link}" width="300" height="300" style="border: 0" ${more}></iframe>`;

test("a figure in a frame of the same origin lets a dark page through, and follows it", async (t) => {
  const page = await newPage(t, SCREEN);
  await page.goto(hostPage(`<style>html:not(.day) { ${DARK}; color-scheme: dark }</style>${frameOf(LINK)}`));
  const frame = page.frameLocator("iframe");
  await untilInk(frame, LIGHT_INK);
  await untilGround(frame, [30, 20, 40]);
  await page.evaluate(() => document.documentElement.classList.add("day"));
  await untilInk(frame, DARK_INK);
  await untilGround(frame, [255, 255, 255]);
});

test("a sandboxed frame with a dark link is dark before its script, while it loads, and after", async (t) => {
  const page = await newPage(t, SCREEN);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/cuckoo-sudoku*.js", (route) =>
    route.request().frame() === page.mainFrame() ? route.abort() : released.then(() => route.continue()),
  );
  // Until WebAssembly may start, the element stays on its loading grid.
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    const allowed = new Promise((resolve) => (globalThis.allow = resolve));
    WebAssembly.instantiate = (...values) => allowed.then(() => instantiate(...values));
  });
  const body = `<style>html { ${DARK}; color-scheme: dark }</style>${frameOf(`${LINK}&theme=dark`, 'sandbox="allow-scripts"')}`;
  await page.goto(hostPage(body), { waitUntil: "commit" });
  const frame = page.frameLocator("iframe");
  const assertDark = async () => assert.ok(!isLight((await seenAt(page.locator("iframe"))).commonest));
  await frame.getByText("It needs JavaScript").waitFor();
  await assertDark();
  release();
  await frame.getByText("Loading Cuckoo Sudoku").waitFor();
  await assertDark();
  assert.equal(await frame.getByText("It needs JavaScript").isVisible(), false);
  await frame.locator("body").evaluate(() => globalThis.allow());
  await untilInk(frame, LIGHT_INK);
  assert.ok(isNear((await seenAt(page.locator("iframe"))).pixels[0], [30, 20, 40]));
});

const FALLBACK =
  '<svg viewBox="0 0 1 1" role="img" aria-label="The grid"><rect width="1" height="1" fill="lime"/></svg>';

test("the author's picture shows while the element loads and if it cannot start, and not otherwise", async (t) => {
  const page = await newPage(t, SCREEN);
  let fail;
  const failed = new Promise((resolve) => (fail = resolve));
  await page.route("**/ui.wasm", (route) => failed.then(() => route.abort()), { times: 1 });
  await page.goto(hostPage(figure().replace("><", `>${FALLBACK}<`)));
  const green = async () => (await seenAt(page.locator("cuckoo-sudoku"))).count([0, 255, 0]);
  await page.getByText("Loading Cuckoo Sudoku").waitFor();
  assert.ok((await green()) > 250 ** 2);
  fail();
  await page.getByRole("alert").getByText("ui.wasm").waitFor();
  assert.ok((await green()) > 100 ** 2);
  await press(page, "Try again");
  await untilInk(page, DARK_INK);
  assert.equal(await green(), 0);
});

test("many figures share their shaders and their atlas, and drop the pictures that are far from sight", async (t) => {
  const page = await newPage(t, { ...SCREEN, deviceScaleFactor: 4 });
  await page.addInitScript(() => {
    globalThis.programs = 0;
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      ++globalThis.programs;
      linkProgram.call(this, program);
    };
  });
  await page.goto(hostPage(`<div style="display: grid; gap: 200px">${figure().repeat(7)}</div>`));
  await page.locator("cuckoo-sudoku").evaluateAll((all) => Promise.all(all.map((each) => each.ready)));
  assert.equal(await page.evaluate(() => globalThis.programs), 2);
  const held = () => page.locator("canvas").evaluateAll((all) => all.map(({ width }) => width > 0));
  await eventually(held, (all) => all[0] && !all.slice(2).includes(true));
  const last = page.locator("cuckoo-sudoku").last();
  await last.scrollIntoViewIfNeeded();
  await untilInk(last, DARK_INK);
});
