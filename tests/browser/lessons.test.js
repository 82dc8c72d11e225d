import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../support/files.js";
import { press } from "./actions.js";
import { assertAccessible, newPage, openApp, PHONE, ready, site } from "./harness.js";
import { panel } from "./ui.js";

const lessons = JSON.parse(readFileSync(`${root}assets/lessons/contents.json`, "utf8"));

// Words that each lesson's figures must open on, in order, for their captions to be true.
const OPENING_WORDS = [
  [/12 open cells/, /59 open cells/],
  [/Before filtering/, /box 6/i],
  [/PMX/, /sorting/i, /swap/i],
  [/42 open cells/, /Lévy/],
  [/race/i, /55 open cells/],
  [/300 iterations/, /300 iterations/, /300 iterations/, /open cells/],
];

lessons.forEach(({ file, title }, index) => {
  test(`lesson ${index + 1} opens every figure on what its caption says, and is accessible`, async (t) => {
    const page = await newPage(t, { colorScheme: index % 2 ? "dark" : "light" });
    await page.goto(`${site.url}lessons/${file}`);
    assert.equal(await page.getByRole("heading", { level: 1 }).textContent(), title);
    const figures = await page.locator("cuckoo-sudoku").all();
    assert.equal(figures.length, OPENING_WORDS[index].length);
    for (const [number, figure] of figures.entries()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.evaluate((element) => element.ready);
      await figure.getByText(OPENING_WORDS[index][number]).first().waitFor({ state: "attached" });
      assert.equal(await figure.locator(".notice").count(), 0);
    }
    await assertAccessible(page);
  });
});

// A phone has room for one panel, which must be the one that the figure's caption speaks of.
const PHONE_PANELS = [
  ["Grid", "Filter"],
  ["Grid", "Grid"],
  ["Search", "Search", "Search"],
  ["Population", "Search"],
  ["Race", "Filter"],
  ["Cost", "Cost", "Cost", "Grid"],
];

test("on a phone, each figure opens on the panel of its caption", async (t) => {
  const page = await newPage(t, PHONE);
  for (const [index, { file }] of lessons.entries()) {
    await page.goto(`${site.url}lessons/${file}`);
    for (const [number, title] of PHONE_PANELS[index].entries()) {
      const figure = page.locator("cuckoo-sudoku").nth(number);
      await figure.scrollIntoViewIfNeeded();
      await panel(figure, title).waitFor();
    }
  }
});

test("the crossovers of lesson 3 make a row that no parent has", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site.url}lessons/3-operators.html`);
  for (const number of [0, 1]) {
    const figure = page.locator("cuckoo-sudoku").nth(number);
    await figure.scrollIntoViewIfNeeded();
    await figure.getByText(/^Child:/).waitFor({ state: "attached" });
    const strips = await figure.getByText(/^(?!Mask).*:( \d){9}$/).allTextContents();
    const [child, ...parents] = strips.map((strip) => strip.slice(-17)).reverse();
    assert.equal(parents.length, number + 2);
    assert.ok(!parents.includes(child), strips.join("; "));
  }
});

test("the app leads to the lessons, and each to the next", async (t) => {
  const app = await openApp(t);
  await press(app, "Lessons");
  await assertAccessible(app);
  const [page] = await Promise.all([
    app.context().waitForEvent("page"),
    app.getByRole("link", { name: lessons[0].title }).click(),
  ]);
  for (const { title } of lessons) {
    await page.getByRole("heading", { level: 1, name: title }).waitFor();
    await page.locator("[rel=next]").click();
  }
  await page.waitForURL(/index.html/);
  await ready(page);
});
