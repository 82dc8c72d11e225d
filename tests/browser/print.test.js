import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { assertSolves, UNSOLVABLE } from "../support/sudoku.js";
import { call, press } from "./actions.js";
import { assertAccessible, eventually, hostPage, newPage, openApp, ready } from "./harness.js";

const hardA = paperPuzzles["Hard a"];

async function openPrint(page) {
  await page.evaluate(() => {
    globalThis.prints = 0;
    globalThis.print = () => globalThis.prints++;
  });
  await press(page, "Export");
  await press(page, "Print…");
  return page.getByRole("dialog", { name: "Print" });
}

async function printFrom(dialog) {
  const prints = () => dialog.evaluate(() => globalThis.prints);
  const before = await prints();
  await press(dialog, "Print");
  await eventually(prints, (count) => count > before);
}

// Each sheet's heading, and its grids as their captions and their values in line form.
function readSheets() {
  const sheets = globalThis.document.querySelector("cuckoo-sudoku-sheets")?.shadowRoot.children ?? [];
  const gridOf = (figure) => {
    const side = (figure.querySelector("svg").viewBox.baseVal.width - 80) / 120;
    const cells = Array(side * side).fill(".");
    for (const text of figure.querySelectorAll(".cuckoo-givens text, .cuckoo-filled text")) {
      const [column, row] = ["x", "y"].map((name) => Math.floor(text.getAttribute(name) / 120));
      cells[row * side + column] = text.textContent;
    }
    const [name, remark] = Array.from(figure.firstChild.children, (part) => part.textContent);
    return { name, remark, line: cells.join("") };
  };
  return Array.from(sheets, (sheet) => ({
    heading: sheet.firstChild.textContent,
    grids: Array.from(sheet.querySelectorAll("figure"), gridOf),
  }));
}

async function assertPrints(page, pages) {
  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, pages, format);
    assert.doesNotMatch(pdf, /\/Subtype \/Image/);
  }
}

test("the puzzle on screen is printed unspoiled under its title, and its solution only if asked", async (t) => {
  const title = "<img src=x> & <b>";
  const page = await openApp(t, `#p=${hardA}&title=${encodeURIComponent(title)}`, { colorScheme: "dark" });
  await call(page, "solve");
  const dialog = await openPrint(page);
  await assertAccessible(page);
  await printFrom(dialog);
  const [{ grids }, ...others] = await page.evaluate(readSheets);
  assert.deepEqual([grids.length, grids[0].name, grids[0].line, others], [1, title, hardA, []]);
  assert.match(grids[0].remark, /^\d\.\d · \w/);
  await assertPrints(page, 1);

  await dialog.getByLabel("With its solution").check();
  await printFrom(dialog);
  const [, back] = await page.evaluate(readSheets);
  assertSolves(back.grids[0].line, hardA);
  await assertPrints(page, 2);
});

test("a set is printed with its solutions at the back, and nothing of the host page", async (t) => {
  const page = await newPage(t);
  const styles =
    "html, body { height: 100%; overflow: hidden; display: grid !important } @page { margin: 0 }";
  const body = `<style>${styles}</style><cuckoo-sudoku puzzle="Hard a"></cuckoo-sudoku><p style="height: 5000px">Host</p>`;
  await page.goto(hostPage(body));
  await ready(page);
  const dialog = await openPrint(page);
  await dialog.getByLabel("A set of new puzzles").check();
  await dialog.getByLabel("Puzzles", { exact: true }).fill("7");
  await dialog.getByLabel("Difficulty").selectOption("X-Wing");
  await printFrom(dialog);

  const sheets = await page.evaluate(readSheets);
  assert.deepEqual(
    sheets.map(({ heading, grids }) => `${grids.length} ${heading}`),
    ["4 ", "3 ", "6 Solutions", "1 Solutions"],
  );
  const grids = sheets.flatMap((sheet) => sheet.grids);
  grids.slice(0, 7).forEach(({ name, remark, line }, at) => {
    assert.deepEqual([name, remark, grids[at + 7].name], [`Puzzle ${at + 1}`, "3.2 · X-Wing", name]);
    assertSolves(grids[at + 7].line, line);
  });
  await assertPrints(page, 4);

  await page.emulateMedia({ media: "print" });
  assert.equal(await page.getByText("Host", { exact: true }).last().isVisible(), false);
  await page.emulateMedia({ media: "screen" });
  await press(dialog, "Close");
  await page.emulateMedia({ media: "print" });
  await page.locator("p", { hasText: "Host" }).waitFor();
  assert.deepEqual(await page.evaluate(readSheets), []);
});

test("the dialog names what it cannot print, and a long set can be cancelled", async (t) => {
  const page = await openApp(t, `#p=${UNSOLVABLE}`);
  const dialog = await openPrint(page);
  await dialog.getByLabel("With its solution").check();
  await press(dialog, "Print");
  await dialog.getByText("This puzzle has no solution.").waitFor();

  await dialog.getByLabel("A set of new puzzles").check();
  await dialog.getByLabel("Puzzles", { exact: true }).fill("0");
  await press(dialog, "Print");
  await dialog.getByText("from 1 to 200").waitFor();

  await dialog.getByLabel("Puzzles", { exact: true }).fill("200");
  await dialog.getByLabel("Size").selectOption("25");
  await dialog.getByLabel("Difficulty").selectOption("Extreme");
  await press(dialog, "Print");
  await dialog.getByText(/Making puzzle \d+ of 200/).waitFor();
  await press(dialog, "Cancel");
  await dialog.getByText("Cancelled.").waitFor();
  assert.equal(await page.evaluate(() => globalThis.prints), 0);
});

test("the browser's own Print command prints the app's puzzle, unspoiled", async (t) => {
  const page = await openApp(t, `#p=${hardA}`);
  await call(page, "solve");
  await page.evaluate(`addEventListener("beforeprint", () => (globalThis.printed = (${readSheets})()))`);
  await assertPrints(page, 1);
  const [{ grids }] = await page.evaluate(() => globalThis.printed);
  assert.deepEqual(
    grids.map(({ name, line }) => [name, line]),
    [["Hard a", hardA]],
  );
  assert.deepEqual(await page.evaluate(readSheets), []);
});
