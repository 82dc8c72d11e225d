// Playwright cannot drive a stock Firefox, so these tests use WebDriver BiDi through Puppeteer.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { built, paperPuzzles } from "../support/files.js";
import { followLink, LINK_FIXTURE } from "../support/link-fixture.js";
import { probe, SCRIPT_RUNS } from "../support/scripts.js";
import { assertSolves } from "../support/sudoku.js";
import { eventually } from "./eventually.js";
import { findProgram, virtualDisplay } from "./launch.js";
import { assertSealed, BLANK_PAGE, runInElement, STOPS } from "./sandbox.js";
import { serveSite } from "./server.js";

const hardA = paperPuzzles["Hard a"];

const display = await virtualDisplay();
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX ?? findProgram("firefox-esr", "firefox"),
  headless: !display.server,
  env: display.env,
  extraPrefsFirefox: { "webgl.force-enabled": true },
});
const site = await serveSite();
const cdn = await serveSite({ headers: { "access-control-allow-origin": "*" } });
after(async () => {
  await browser.close();
  display.server?.kill();
  site.close();
  cdn.close();
});

async function open(t, address) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.setViewport({ width: 1100, height: 750 });
  await page.goto(address);
  return page;
}

async function solveByClick(page) {
  const element = await page.waitForSelector("cuckoo-sudoku:defined");
  await element.evaluate((each) => each.ready);
  const button = await element.evaluateHandle((each) =>
    [...each.shadowRoot.querySelectorAll("button")].find(
      (found) => (found.ariaLabel ?? found.textContent) === "Solve",
    ),
  );
  await button.click();
  await page.waitForFunction((each) => each.state.status === "solved", {}, element);
  assertSolves(await element.evaluate((each) => each.state.solution), hardA);
}

test("Firefox solves a link to Hard a, writes the address, and goes back", async (t) => {
  const page = await open(t, `${site.url}index.html#p=${hardA}&method=cuckoo`);
  await solveByClick(page);
  await page.waitForFunction(() => location.hash.includes("step="));
  await page.evaluate(followLink, `#p=${paperPuzzles["Hard b"]}`);
  await page.evaluate(() => history.back());
  await page.waitForFunction(
    (line) => document.querySelector("cuckoo-sudoku").state.puzzle === line,
    {},
    hardA,
  );
});

test("Firefox plays by keyboard, gives a hint, and keeps the game over a reload", async (t) => {
  const page = await open(t, `${site.url}index.html#p=${hardA}&view=play`);
  const labelled = (label) => eventually(() => page.$(`cuckoo-sudoku >>> [aria-label="${label}"]`));
  await page.$eval("cuckoo-sudoku", (element) => element.ready);
  await (await labelled("r1c1, empty")).click();
  await page.keyboard.down("Shift");
  await page.keyboard.press("Digit2");
  await page.keyboard.up("Shift");
  for (const key of ["ArrowRight", "Digit3", "h", "h", "h"]) await page.keyboard.press(key);
  await labelled("Put it right");
  await page.reload();
  await labelled("r1c1, empty, corner marks 2");
  await labelled("r1c2, entered 3, clashes");
});

test("Firefox opens every link of the fixture on the same run", async (t) => {
  const page = await open(t, `${site.url}index.html`);
  await page.setViewport({ width: 400, height: 400 });
  assert.ok(LINK_FIXTURE.length > 0);
  for (const { link, ...expected } of LINK_FIXTURE) {
    assert.deepEqual(await page.evaluate(followLink, link), expected, link);
  }
});

test("Firefox makes each example's pinned run, and stops a script at its line", async (t) => {
  site.pages.set("blank.html", BLANK_PAGE);
  const page = await open(t, `${site.url}blank.html`);
  for (const { source, run } of SCRIPT_RUNS) assert.deepEqual(await page.evaluate(runInElement, source), run);
  for (const [step, message] of STOPS)
    assert.match((await page.evaluate(runInElement, probe({ step }))).fault, message);
});

test("Firefox gives the sandbox neither network nor storage", async (t) => {
  await assertSealed(t, async (address, ...call) => (await open(t, address)).evaluate(...call));
});

test("Firefox embeds the element from another origin, and the host keeps its keys", async (t) => {
  const script = `<script type="module" src="${cdn.url}cuckoo-sudoku.js"></script>`;
  site.pages.set(
    "host.html",
    `<!doctype html>${script}<input><cuckoo-sudoku puzzle="${hardA}"></cuckoo-sudoku>`,
  );
  const page = await open(t, `${site.url}host.html`);
  await solveByClick(page);
  await page.type("body > input", "a b");
  await page.keyboard.press("Backspace");
  assert.equal(await page.$eval("body > input", (input) => input.value), "a ");
});

test("Firefox runs the app in a sandboxed frame", async (t) => {
  const frame = `<iframe sandbox="allow-scripts" width="1000" height="650" src="index.html#p=${hardA}"></iframe>`;
  site.pages.set("framed.html", `<!doctype html>${frame}`);
  const page = await open(t, `${site.url}framed.html`);
  await solveByClick(await (await page.$("iframe")).contentFrame());
});

test("Firefox runs the single file from file://", async (t) => {
  await solveByClick(await open(t, `${pathToFileURL(built("site", "cuckoo-sudoku.html"))}#p=${hardA}`));
});
