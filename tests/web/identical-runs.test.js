import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built, paperPuzzles, root } from "../support/files.js";
import { FILTERS, METHODS, patternPuzzle, SIDES } from "../support/sudoku.js";

const { createSolver } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

function native(puzzles, ...commandLine) {
  const { stdout } = spawnSync(built("native", "cuckoo-sudoku"), [...commandLine, "-", "--json"], {
    input: puzzles.join("\n"),
  });
  const results = stdout.toString().trim().split("\n").map(JSON.parse);
  assert.equal(results.length, puzzles.length);
  return results;
}

const untimed = (result) => ({ ...result, seconds: 0 });
const puzzles = [paperPuzzles["Hard b"], ...SIDES.map((side) => patternPuzzle(side, 0.35))];

for (const method of METHODS) {
  test(`${method} runs the same natively and in WebAssembly at every size`, async () => {
    const tunings =
      method.startsWith("cuckoo") && method !== "cuckoo-literal" ? [{}, { "self-tuning": 1 }] : [{}];
    if (method === "cuckoo-repair") tunings.push({ strong: 1 });
    for (const set of tunings) {
      const flags = Object.entries(set).flatMap((pair) => ["--set", pair.join("=")]);
      for (const puzzle of puzzles) {
        const maxIterations = puzzle.length > 144 ? 60 : 1000;
        const [expected] = native(
          [puzzle],
          "solve",
          "--method",
          method,
          "--seed",
          "4294967295",
          "--max-iterations",
          `${maxIterations}`,
          ...flags,
        );
        assert.deepEqual(
          untimed(await solver.solve(puzzle, { method, seed: 4294967295, maxIterations, set })),
          untimed(expected),
        );
      }
    }
  });
}

test("every filter leaves the same domains natively and in WebAssembly", async () => {
  for (const filter of FILTERS) {
    const actual = await Promise.all(puzzles.slice(0, -1).map((puzzle) => solver.filter(puzzle, { filter })));
    assert.deepEqual(
      actual,
      puzzles.slice(0, -1).flatMap((puzzle) => native([puzzle], "filter", "--filter", filter)),
    );
  }
});

test("the app's library has the core's nine puzzles, and every puzzle in it has one solution", async () => {
  const groups = JSON.parse(readFileSync(`${root}assets/puzzles/library.json`, "utf8"));
  assert.deepEqual(
    Object.fromEntries(groups[0].puzzles.map(({ title, givens }) => [title, givens])),
    paperPuzzles,
  );
  for (const { title, givens, rules } of groups.flatMap((group) => group.puzzles)) {
    const [entry] = await solver.parse(title);
    assert.deepEqual([entry.puzzle, entry.rules], [givens, rules]);
    assert.equal(await solver.check(title, { timeLimit: 60 }), "unique", title);
  }
});
