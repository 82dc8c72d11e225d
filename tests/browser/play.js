// What the tests of play share.
import assert from "node:assert/strict";
import { eventually, ready, site } from "./harness.js";
import { cell, control } from "./ui.js";

export const TINY = "14........2.2..1";
export const TINY_SOLUTION = "1432321441232341";
/** Small, since the browser draws in software here, but with room for every control. */
export const LOW = { viewport: { width: 520, height: 340 } };

export const nameOf = (index, side) => `r${Math.floor(index / side) + 1}c${(index % side) + 1}`;

/** Keys parted by spaces. */
export async function type(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

export const labelsOf = (scope, options) =>
  scope.getByRole("gridcell", options).evaluateAll((cells) => cells.map((each) => each.ariaLabel));

/** Waits until each of these cells is spoken in just these words. */
export const untilCells = (scope, ...labels) =>
  eventually(
    () => labelsOf(scope),
    (all) => labels.every((label) => all.includes(label)),
  );

export const untilSelected = (scope, names) =>
  eventually(
    async () => (await labelsOf(scope, { selected: true })).map((label) => label.split(",")[0]).join(" "),
    (found) => found === names,
  );

export async function write(scope, name, value) {
  await cell(scope, name).click();
  await control(scope, "button", value).click();
  await untilCells(scope, `${name}, entered ${value}`);
}

export async function goTo(page, address) {
  await page.goto(`${site.url}index.html${address}`);
  await ready(page);
  return page;
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

/** Makes the clock of the game, and nothing else, stand still but for `pass`. Call it before the page opens. */
export const holdTime = (page) =>
  page.context().addInitScript(() => {
    globalThis.heldTime = 0;
    performance.now = () => globalThis.heldTime;
  });

export const pass = (page, seconds) => page.evaluate((more) => (globalThis.heldTime += more * 1000), seconds);

export const untilTime = (scope, time) =>
  eventually(
    () => scope.getByRole("timer").textContent(),
    (shown) => shown === time,
  );

/** Nothing but the givens is in the grid, and nothing anywhere speaks of a run. */
export function assertUnspoiled(text) {
  assert.doesNotMatch(text, /solved|decided|holds \w|struck|candidates \d|iteration|cost \d|Nest \d/i);
}
