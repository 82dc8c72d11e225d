import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { built, root } from "../support/files.js";

const PAGES = JSON.parse(readFileSync(`${root}assets/techniques.json`, "utf8"));
// An example leaves most cells empty, so it is no proof that a solution is unique.
const NEED_UNIQUENESS = ["unique-rectangle", "hidden-rectangle", "bug"];

const hint = (input, ...flags) =>
  spawnSync(built("native", "cuckoo-sudoku"), ["hint", "-", ...flags], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });

/** "r2c13 r5c5" as the cells' numbers. */
const cellsOf = (names) =>
  [...names.matchAll(/r(\d+)c(\d+)/g)].flatMap(([, rows, columns]) =>
    [...rows].flatMap((row) => [...columns].map((column) => 9 * (row - 1) + (column - 1))),
  );

const candidatesOf = (byCells = {}) =>
  Object.entries(byCells).flatMap(([names, values]) =>
    cellsOf(names).flatMap((cell) => [...values].map((value) => ({ cell, value: Number(value) }))),
  );

function unitsOf(cell) {
  const [row, column] = [Math.floor(cell / 9), cell % 9];
  return [`row ${row + 1}`, `column ${column + 1}`, `box ${row - (row % 3) + Math.floor(column / 3) + 1}`];
}

/** The example as 729 characters, with every candidate that it does not rule out. */
function positionOf({ filled, cells, places = [] }) {
  const stated = candidatesOf({ ...filled, ...cells });
  const isThere = (cell, value) =>
    (!stated.some((each) => each.cell === cell) ||
      stated.some((each) => each.cell === cell && each.value === value)) &&
    places.every(
      ([values, unit, names]) =>
        !values.includes(value) || !unitsOf(cell).includes(unit) || cellsOf(names).includes(cell),
    );
  return Array.from({ length: 729 }, (_, at) =>
    isThere(Math.floor(at / 9), (at % 9) + 1) ? (at % 9) + 1 : ".",
  ).join("");
}

const sorted = (candidates) => candidates.map(({ cell, value }) => `${cell}=${value}`).sort();

test("every technique has a page, and no other has", () => {
  const [, names] = /The techniques are: (.*)\./.exec(hint("", "--technique", "none").stderr);
  assert.deepEqual(Object.keys(PAGES).sort(), names.split(", ").sort());
});

for (const [name, { example }] of Object.entries(PAGES)) {
  if (!example || NEED_UNIQUENESS.includes(name)) continue;
  test(`the example on the page of ${name} is a step that the finder makes`, () => {
    const { stdout } = hint(positionOf(example), "--technique", name, "--all", "--json");
    const found = JSON.parse(stdout).steps.map((step) =>
      sorted([...step.removals, ...step.placements]).join(),
    );
    const shown = sorted(candidatesOf(example.goes ?? example.comes)).join();
    assert.ok(found.includes(shown), `${shown} is not among ${found.slice(0, 5).join("; ")}`);
  });
}
