import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { built, paperPuzzles } from "../support/files.js";
import { UNSOLVABLE } from "../support/sudoku.js";

const hardA = paperPuzzles["Hard a"];
const PROOF = "The exact solver proved that there is no solution.";

const cli = (command, input) =>
  spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), {
    input,
    encoding: "utf8",
    timeout: 60_000,
  });
const solve = (flags, puzzle) => JSON.parse(cli(`solve - --json ${flags}`, puzzle).stdout);

test("plain solve says that the exact solver proved a puzzle unsolvable, and a named method does not ask it", () => {
  const { status, stdout, stderr } = cli("solve - --max-iterations 1000", UNSOLVABLE);
  assert.deepEqual([status, stdout, stderr], [1, "unsolvable\n", `Line 1: ${PROOF}\n`]);
  assert.equal(solve("--max-iterations 1000", UNSOLVABLE).message, PROOF);
  assert.equal(solve("--max-iterations 1000 --method cuckoo-repair", UNSOLVABLE).status, "gave-up");
});

test("solve gives up with one nest, and does not count a success past its budget", () => {
  for (const method of ["cuckoo", "cuckoo-literal"]) {
    assert.equal(solve(`--method ${method} --set nests=1 --max-evaluations 20000`, hardA).status, "gave-up");
  }
  const ants = (budget) =>
    solve(`--method ants --set ants=200 --filter none --max-evaluations ${budget}`, hardA);
  const { status, solution, cost, evaluations } = ants(5);
  assert.deepEqual([status, solution, cost, evaluations], ["gave-up", null, null, 5]);
  assert.equal(ants(200).status, "solved");
});

test("an experiment's records keep to its budget", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "limits-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const experiment = {
    version: 1,
    puzzles: ["Hard a"],
    methods: [
      { method: "cuckoo", parameters: { nests: [1, 2] } },
      { method: "ants", parameters: { ants: 200 } },
    ],
    filters: ["none"],
    runs: 1,
    budget: { evaluations: 50 },
  };
  writeFileSync(join(folder, "plan.json"), JSON.stringify(experiment));
  assert.equal(cli(`experiment ${folder}/plan.json --out ${folder}/results`).status, 0);
  const lines = readFileSync(join(folder, "results/runs.jsonl"), "utf8").trim().split("\n");
  const endings = lines.map(JSON.parse).map(({ status, evaluations }) => `${status} ${evaluations}`);
  assert.deepEqual(endings.sort(), ["gave-up 1", "gave-up 50", "gave-up 50"]);
});
