import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after } from "node:test";
import { eventually } from "./eventually.js";
import { launchChromium } from "./launch.js";
import { serveSite } from "./server.js";

export { eventually };

// Importing this file starts one Chromium and one server for the test file.
export const browser = await launchChromium({ preferShell: true });
export const site = await serveSite();
after(async () => {
  await browser.close();
  site.close();
});

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
/** For tests that look at no picture. The browser draws in software here, so fewer pixels take less time. */
export const SMALL = { viewport: { width: 360, height: 400 } };
export const PHONE = {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  isMobile: true,
  deviceScaleFactor: 2,
};

/** A page in a new browser context, closed after the test, which fails on any uncaught error. */
export async function newPage(t, options = {}) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 30) * 1000);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  return page;
}

export const ready = (page) =>
  page
    .locator("cuckoo-sudoku")
    .first()
    .evaluate((element) => element.ready);

export async function skipIntroduction(page) {
  await page.getByRole("button", { name: "Skip the introduction" }).click();
  await page.getByRole("group", { name: "Grid panel" }).waitFor();
}

/**
 * The app, ready, at an address such as "#p=...", or else past its introduction.
 * The options are those of Playwright's newContext.
 */
export async function openApp(t, address = "", options = {}) {
  const page = await newPage(t, options);
  await page.goto(`${site.url}index.html${address}`);
  await ready(page);
  if (!address) await skipIntroduction(page);
  return page;
}

let hostPages = 0;

/** The address of a host page with this body, served beside the element's script. */
export function hostPage(body, { on = site, script = "cuckoo-sudoku.js" } = {}) {
  const name = `host-${++hostPages}.html`;
  const head = `<title>Host</title><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;
  on.pages.set(name, `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`);
  return on.url + name;
}

/** The first element's public `state`. */
export const stateOf = (page) =>
  page
    .locator("cuckoo-sudoku")
    .first()
    .evaluate((element) => element.state);

export const untilState = (page, passes) => eventually(() => stateOf(page), passes);

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function assertAccessible(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(found, []);
}
