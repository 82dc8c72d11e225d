import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../support/files.js";
import { press } from "./actions.js";
import { assertAccessible, eventually, newPage, openApp, PHONE, ready, site } from "./harness.js";

const lessons = JSON.parse(readFileSync(`${root}assets/lessons/contents.json`, "utf8"));

// Words that each lesson's elements must open on, in order, for the text around them to be true.
const OPENING_WORDS = [
  [/r2c2/, /row 2/i, /column 2/i, /box 1/i, /left for r2c2\?/, /12 open cells/, /59 open cells/],
  [
    /r1c2 cannot be 1/,
    /r1c3 ≠ r2c3/,
    /Before filtering/,
    /Queue/,
    /box 6/i,
    /row 1/,
    /alone solved/,
    /59 open cells/,
  ],
  [/Values missing/, /PMX/, /sorting/i, /forbid/, /Column 1 has two givens/],
  [/Nest 10/, /conflict/, /Best/, /one swap/, /Lévy/],
  [/53 open cells hold 477/, /42 open cells/, /Solved/, /Hidden Single/, /55 open cells/],
  [/Best 9/, /Nest 10/, /Mean/, /300 iterations/, /clears 49 cells/, /r2c3/],
  [
    /r1c1/,
    /So r4c5 is 2/,
    /Hidden Single/,
    /r1c1 and r1c3 can hold only 1 and 4/,
    /Naked Pair/,
    /Remove 6 from r2c4/,
    /Pointing/,
    /21 open cells/,
    /In rows 1 and 6, the 2/,
    /X-Wing/,
    /Pointing: In box 1/,
  ],
];

const wordsOf = async (figure) =>
  `${await figure.ariaSnapshot()} ${await figure.evaluate(({ snapshot }) => snapshot.sentence)}`;

lessons.forEach(({ file, title }, index) => {
  test(`lesson ${index + 1} opens every figure on what its text says, fits a phone, and is accessible`, async (t) => {
    const page = await newPage(t, {
      ...PHONE,
      deviceScaleFactor: 1,
      colorScheme: index % 2 ? "dark" : "light",
    });
    await page.goto(`${site.url}lessons/${file}`);
    assert.equal(await page.getByRole("heading", { level: 1 }).textContent(), title);
    const figures = await page.locator("cuckoo-sudoku").all();
    assert.equal(figures.length, OPENING_WORDS[index].length);
    for (const [number, figure] of figures.entries()) {
      await figure.scrollIntoViewIfNeeded();
      await eventually(
        () => wordsOf(figure),
        (words) => OPENING_WORDS[index][number].test(words),
      );
      await figure.evaluate((element) => element.ready);
      assert.equal(await figure.locator(".notice").count(), 0);
      assert.ok((await figure.boundingBox()).height < PHONE.viewport.height);
    }
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
    assert.equal(page.workers().length, 1);
    await assertAccessible(page);
  });
});

test("without JavaScript, every grid of the lessons is a static picture", async (t) => {
  const page = await newPage(t, { javaScriptEnabled: false });
  for (const { file } of lessons) {
    await page.goto(`${site.url}lessons/${file}`);
    const grids = await page.locator("cuckoo-sudoku:is(:not([panels]), [panels~=grid])").all();
    assert.ok(grids.length > 0);
    for (const grid of grids) assert.ok((await grid.locator("svg").boundingBox()).width > 150, file);
  }
});

test("the crossovers of lesson 3 make a row that no parent has", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site.url}lessons/3-operators.html`);
  for (const number of [0, 1]) {
    const figure = page.locator("cuckoo-sudoku[operator]").nth(number);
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
