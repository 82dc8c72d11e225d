import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built, root } from "../support/files.js";
import { METHODS } from "../support/sudoku.js";

const { createSolver } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

const native = (command, input) =>
  String(spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), { input }).stdout).trim();

test("a variant is generated, searched and explained as the command does it", async () => {
  for (const variant of ["killer", "jigsaw", "kropki"]) {
    const text = await solver.generate({ variant, size: 6, seed: 3 });
    assert.equal(text, native(`generate --variant ${variant} --size 6 --seed 3`));
    assert.equal(await solver.check(text), "unique");
    for (const method of METHODS.filter((name) => name !== "ants")) {
      const ours = await solver.solve(text, { method, filter: "none", maxEvaluations: 2000 });
      const theirs = JSON.parse(
        native(`solve - --json --method ${method} --filter none --max-evaluations 2000`, text),
      );
      assert.deepEqual({ ...ours, seconds: 0 }, { ...theirs, seconds: 0 }, `${method} on ${variant}`);
    }
    assert.deepEqual(await solver.explain(text), JSON.parse(native("explain - --json", text)));
    for (const to of ["link", "fpuzzles-link", "svg"])
      assert.equal((await solver.convert(text, { to })).trim(), native(`convert - --to ${to}`, text));
  }
});

test("count is exact, stops at its limit, and can be cancelled", async () => {
  const blank = ".".repeat(16);
  assert.deepEqual(await solver.count(blank), JSON.parse(native("count - --json", blank)));
  assert.equal((await solver.count(`#p=${blank}&rules=1,diagonal-up,diagonal-down`)).count, 48);
  assert.equal((await solver.count(blank, { limit: 5 })).exact, false);
  const signal = AbortSignal.timeout(50);
  await assert.rejects(solver.count(".".repeat(81), { timeLimit: 1e6, signal }), { name: "TimeoutError" });
});

test("what cannot take a variant says so by name", async () => {
  await assert.rejects(solver.solve("Killer", { method: "ants" }), /ants cannot take.*killer cage/);
  await assert.rejects(solver.convert("Killer", { to: "line" }), /line cannot hold.*killer cage/);
  await assert.rejects(solver.generate({ variant: "killer", difficulty: "easy" }), /neither difficulty/);
  const told = readFileSync(`${root}tests/fixtures/inputs/sudokupad-rule-in-rules-text.txt`, "utf8");
  await assert.rejects(solver.check(told), /Line 1: .*\(anti-king\), told only in words/);
  assert.match((await solver.parse(told))[0].rules, /^1,text:Normal/);
});
