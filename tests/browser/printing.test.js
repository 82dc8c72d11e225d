import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { isLight, isNear, pagesOf, seenAt, textOf } from "./colours.js";
import { eventually, hostPage, newPage, ready } from "./harness.js";

const RED = [220, 0, 0];
const isRed = ([red, green, blue]) => red > green + 60 && red > blue + 60;
const isInk = (pixel) => !isLight(pixel);
// At a low resolution a thin line is a light grey.
const isMarked = (pixel) => Math.min(...pixel) < 230;
const BREAK =
  '<div style="height: 2000px" class="gap"></div><style>@media print { .gap { height: 0 !important; break-after: page } }</style>';

async function openHost(t, body, options) {
  const page = await newPage(t, options);
  await page.goto(hostPage(body));
  await ready(page);
  return page;
}

const startedOnes = (page) =>
  page
    .locator("cuckoo-sudoku")
    .evaluateAll((all) => all.map((each) => each.shadowRoot.querySelector(".mirror *") !== null));

test("each figure of a long dark page prints whole, dark on white, though it was never seen", async (t) => {
  // The second would lie across the end of a page, and the third is wider than the paper.
  const page = await openHost(
    t,
    `<style>html { background: #111; color: #eee; --cuckoo-ink: #eee; --cuckoo-teal: rgb(${RED}) }</style>
     <cuckoo-sudoku view="figure" revision="0" style="width: 300px"></cuckoo-sudoku>
     <div style="height: 500px"></div>
     <cuckoo-sudoku view="figure" style="width: 400px"></cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku view="figure" style="width: 1100px; height: 1100px"></cuckoo-sudoku>`,
    { viewport: { width: 1280, height: 400 } },
  );
  await eventually(
    () => startedOnes(page),
    (all) => all.every(Boolean),
  );
  await page.locator("cuckoo-sudoku").evaluateAll((all) => Promise.all(all.map((each) => each.ready)));
  const pdf = await page.pdf({ format: "A4" });
  const pages = pagesOf(pdf);
  assert.equal(pages.length, 3);
  for (const [index, least] of [120, 150, 300].entries()) {
    const sheet = pages[index];
    const grid = sheet.boundsOf(isMarked);
    assert.ok(isNear(sheet.commonest, [255, 255, 255]));
    assert.ok(grid.width > least && grid.right < sheet.width, `the grid of page ${index + 1} fits`);
    assert.ok(Math.abs(grid.width - grid.height) < 12, `the grid of page ${index + 1} is square`);
    // The filter's values are red, and the first figure stands before the filter.
    assert.equal(sheet.pixels.some(isRed), index > 0);
  }
  const widths = [...pdf.toString("latin1").matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g)].map(([, width]) =>
    Number(width),
  );
  assert.deepEqual(
    widths.sort((one, other) => one - other),
    [900, 1200, 2800],
  );

  // The screen is as it was.
  assert.equal(await page.locator(".printout").count(), 0);
  assert.ok(!isLight((await seenAt(page.locator("cuckoo-sudoku").first())).commonest));
});

test("controls are left out, and text in any script is kept", async (t) => {
  const accent = `style="--cuckoo-accent: rgb(${RED}); height: 420px"`;
  const page = await openHost(
    t,
    `<cuckoo-sudoku view="figure" revision="0" controls="play slider" ${accent}></cuckoo-sudoku>
     <cuckoo-sudoku panels="grid" revision="0" ${accent}></cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku exercise="next" question="Найдите единицу"></cuckoo-sudoku>`,
    { viewport: { width: 700, height: 900 } },
  );
  await page.locator("cuckoo-sudoku").evaluateAll((all) => Promise.all(all.map((each) => each.ready)));
  assert.ok(
    (await seenAt(page.getByRole("button", { name: "Play", exact: true }).last())).pixels.some(isRed),
  );
  const pdf = await page.pdf({ format: "A4" });
  const [sheet] = pagesOf(pdf);
  assert.ok(sheet.boundsOf(isMarked).height > 330, "both grids are there");
  assert.ok(!sheet.pixels.some(isRed));
  assert.match(textOf(pdf), /Найдите единицу/);
});

test("an app that has not been seen stays unstarted, and prints its fallback or else its givens", async (t) => {
  const fallback = `<svg viewBox="0 0 1 1"><rect width="1" height="1" fill="rgb(${RED})"/></svg>`;
  const rows = paperPuzzles["Hard a"].match(/.{9}/g).join("\n");
  const page = await openHost(
    t,
    `<cuckoo-sudoku view="figure" style="width: 200px"></cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku>${fallback}</cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku puzzle="${rows}"></cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku view="figure" style="width: 200px"></cuckoo-sudoku>`,
  );
  assert.deepEqual(
    await eventually(
      () => startedOnes(page),
      (all) => all.at(-1),
    ),
    [true, false, false, true],
  );
  const pdf = await page.pdf({ format: "A4" });
  const pages = pagesOf(pdf);
  assert.ok(pages[1].count(RED) > 300 ** 2);
  assert.ok(pages[2].boundsOf(isMarked).width > 280);
  assert.equal(textOf(pdf).replace(/\s/g, ""), paperPuzzles["Hard a"].replaceAll(".", ""));
});

test("a variant that has not been seen is not printed as a classic grid", async (t) => {
  const page = await openHost(
    t,
    `<cuckoo-sudoku view="figure" style="width: 200px"></cuckoo-sudoku>${BREAK}
     <cuckoo-sudoku puzzle="${paperPuzzles["Hard a"]}" rules="1,antiknight"></cuckoo-sudoku>`,
  );
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const printout = page.locator("cuckoo-sudoku").last().locator(".printout");
  assert.equal(await printout.textContent(), paperPuzzles["Hard a"]);
});

test("a figure in a frame prints with the page around it", async (t) => {
  const page = await newPage(t);
  const link = `index.html#p=${paperPuzzles["Medium a"]}&view=figure&theme=dark`;
  await page.goto(hostPage(`<iframe src="${link}" width="300" height="300" style="border: 0"></iframe>`));
  await ready(page.frameLocator("iframe"));
  const [sheet] = pagesOf(await page.pdf({ format: "A4" }));
  const grid = sheet.boundsOf(isMarked);
  assert.ok(grid.width > 120 && grid.width <= 150 && Math.abs(grid.width - grid.height) < 12);
  assert.ok(sheet.pixels.filter(isInk).length < 0.3 * grid.width * grid.height, "on white");
});
