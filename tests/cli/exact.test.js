import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { built, sharedPuzzles, withoutShared } from "../support/files.js";
import { cadicalCount, cadicalSolve, qqwingCount, qqwingSolve, without } from "../support/peers.js";
import { assertSolves, FILTERS, SIDES } from "../support/sudoku.js";

const VERDICTS = ["none", "unique", "multiple"];

function linesOf(command, puzzles = []) {
  const input = puzzles.map((puzzle) => `${puzzle}\n`).join("");
  const { stdout, stderr, status } = spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), {
    input,
  });
  assert.ok(status === 0 || status === 1, String(stderr));
  return String(stdout).trim().split("\n");
}

const solveExactly = (puzzles) => linesOf("solve - --method exact", puzzles);
const check = (puzzles) => linesOf("check - --time-limit 120", puzzles);
const generate = (side, difficulty, count) =>
  linesOf(`generate --size ${side} --difficulty ${difficulty} --count ${count}`);
const filtered = (puzzle, filter) => JSON.parse(linesOf(`filter - --filter ${filter} --json`, [puzzle])[0]);
const withCell = (puzzle, cell, symbol) => puzzle.slice(0, cell) + symbol + puzzle.slice(cell + 1);

/** A unique puzzle, the same with a given fewer, and the same with a wrong given that `gac` allows. */
function variantsOf(puzzle) {
  const [solution] = solveExactly([puzzle]);
  const { domains } = filtered(puzzle, "gac");
  const open = domains.findIndex((values) => values.length > 1);
  const symbols = domains[open].map((value) => value.toString(26).toUpperCase());
  const wrong = symbols.find((symbol) => symbol !== solution[open]);
  return [puzzle, withCell(puzzle, puzzle.search(/[^.]/), "."), withCell(puzzle, open, wrong)];
}

test("exact solves every benchmark puzzle", { skip: withoutShared }, () => {
  const large = [35, 40, 45, 50].map((percent) => `lloyd-25x25-${percent}`);
  for (const set of ["hardest-1106", "17-clue", "lloyd-16x16-45", ...large]) {
    const puzzles = sharedPuzzles(`${set}.txt`);
    const solutions = solveExactly(puzzles);
    puzzles.forEach((puzzle, index) => assertSolves(solutions[index], puzzle));
  }
});

test("check calls the hardest and the sparsest puzzles unique", { skip: withoutShared }, () => {
  const puzzles = [...sharedPuzzles("hardest-1106.txt"), ...sharedPuzzles("17-clue.txt")];
  assert.deepEqual(check(puzzles), Array(puzzles.length).fill("unique"));
});

test("solve and check agree with qqwing", { skip: without("qqwing") }, () => {
  const puzzles = generate(9, "expert", 25);
  assert.deepEqual(solveExactly(puzzles), qqwingSolve(puzzles));
  const variants = puzzles.flatMap(variantsOf);
  const verdicts = qqwingCount(variants).map((count) => VERDICTS[Math.min(count, 2)]);
  assert.deepEqual(check(variants), verdicts);
  assert.equal(new Set(verdicts).size, 3);
});

test("check agrees with CaDiCaL at every size that needs search", { skip: without("cadical") }, () => {
  for (const side of SIDES.filter((side) => side > 4)) {
    const variants = generate(side, "expert", 2).flatMap(variantsOf);
    const verdicts = variants.map((puzzle) => VERDICTS[cadicalCount(puzzle)]);
    assert.deepEqual(check(variants), verdicts);
    assert.deepEqual([verdicts[0], verdicts[2]], ["unique", "none"]);
  }
});

test("a 25×25 puzzle's grade is the weakest filter that finishes it", () => {
  for (const [grade, filter] of Object.entries({
    easy: "ac3",
    medium: "singles",
    hard: "gac",
    expert: "sac",
  })) {
    const [puzzle] = generate(25, grade, 1);
    assert.equal(
      FILTERS.find((each) => filtered(puzzle, each).openCells === 0),
      filter,
    );
  }
});

test("an extreme 25×25 puzzle defeats sac and has one solution", { skip: without("cadical") }, () => {
  const [puzzle] = generate(25, "extreme", 1);
  assert.ok(filtered(puzzle, "sac").openCells > 0);
  assert.deepEqual(check([puzzle]), ["unique"]);
  assert.deepEqual(solveExactly([puzzle]), [cadicalSolve(puzzle, 120)]);
});
