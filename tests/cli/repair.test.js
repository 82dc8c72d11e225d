// cuckoo-repair and ants through the release command line. Every limit counts iterations, never time.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { test } from "node:test";
import { built, paperPuzzles, sharedPuzzles, withoutShared } from "../support/files.js";
import { assertSolves, patternPuzzle, SIDES } from "../support/sudoku.js";

function solveAll(puzzles, flags) {
  const { stdout, stderr, status } = spawnSync(
    built("native", "cuckoo-sudoku"),
    ["solve", "-", "--json", ...flags.split(" ")],
    {
      input: puzzles.join("\n") + "\n",
      encoding: "utf8",
      maxBuffer: 1 << 26,
    },
  );
  assert.ok(status === 0 || status === 1, stderr);
  const runs = stdout.trim().split("\n").map(JSON.parse);
  assert.ok(runs.length >= puzzles.length);
  return runs;
}

function assertAllSolved(puzzles, flags) {
  for (const run of solveAll(puzzles, flags)) {
    assert.equal(run.status, "solved", `${run.puzzle} with seed ${run.seed}`);
    assertSolves(run.solution, run.puzzle);
  }
}

const LARGE_SETS = ["16x16-45", "25x25-35", "25x25-40", "25x25-45", "25x25-50"].map(
  (name) => `lloyd-${name}`,
);

for (const set of ["hardest-1106", "17-clue", ...LARGE_SETS]) {
  test(`cuckoo-repair solves ${set} within 20,000 iterations`, { skip: withoutShared }, () => {
    assertAllSolved(
      sharedPuzzles(`${set}.txt`).slice(0, 400),
      "--method cuckoo-repair --runs 2 --max-iterations 20000",
    );
  });
}

for (const method of ["cuckoo-repair", "ants"]) {
  test(`${method} solves just the puzzles that have a solution`, { skip: withoutShared }, () => {
    const lines = sharedPuzzles("solution-counts.txt").map((line) => line.split(":"));
    const puzzlesWhere = (solvable) =>
      lines.filter(([, count]) => (count !== "0") === solvable).map(([puzzle]) => puzzle);
    const flags = `--method ${method} --filter none --max-iterations 1000`;
    assertAllSolved(puzzlesWhere(true), flags);
    for (const run of solveAll(puzzlesWhere(false), flags)) assert.notEqual(run.status, "solved");
  });

  test(`${method} solves the paper's nine puzzles after ac3`, () => {
    assertAllSolved(
      Object.values(paperPuzzles),
      `--method ${method} --filter ac3 --runs 10 --max-iterations 1000`,
    );
  });

  test(`${method} fills sparse and empty grids of every size`, () => {
    const puzzles = SIDES.flatMap((side) => [patternPuzzle(side, 0), patternPuzzle(side, 0.2)]);
    assertAllSolved(puzzles, `--method ${method} --filter none --max-iterations 5000`);
  });
}

test("ants solves a sample of the hardest 9×9 and of the 16×16 puzzles", { skip: withoutShared }, () => {
  const puzzles = ["hardest-1106", "lloyd-16x16-45"].flatMap((set) =>
    sharedPuzzles(`${set}.txt`).slice(0, 20),
  );
  assertAllSolved(puzzles, "--method ants --max-iterations 20000");
});

test("a strong refill solves 25×25 puzzles that have one solution", () => {
  const generated = (flags) =>
    String(execFileSync(built("native", "cuckoo-sudoku"), `generate --size 25 ${flags}`.split(" ")))
      .trim()
      .split("\n");
  assertAllSolved(generated("--difficulty hard --count 6 --seed 1414"), "--set strong=1 --max-evaluations 1");
  assertAllSolved(generated("--difficulty expert --count 4"), "--set strong=1 --max-evaluations 5000");
});

test("cuckoo-repair with self-tuning solves hard 25×25 puzzles", { skip: withoutShared }, () => {
  assertAllSolved(
    sharedPuzzles("lloyd-25x25-45.txt").slice(0, 20),
    "--set self-tuning=1 --max-iterations 5000",
  );
});
