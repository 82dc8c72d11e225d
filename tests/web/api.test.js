import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built, paperPuzzles } from "../support/files.js";
import { assertSolves, patternPuzzle, UNSOLVABLE } from "../support/sudoku.js";

const address = pathToFileURL(built("package", "api.js"));
const { createSolver } = await import(address);
const solver = await createSolver();
after(() => solver.dispose());

const hardA = paperPuzzles["Hard a"];
const endless = { method: "cuckoo-literal", filter: "none", maxIterations: 1e15 };

test("solve gives the fields of solve --json", async () => {
  const result = await solver.solve(hardA, { method: "cuckoo", seed: 7, maxIterations: 100000 });
  assertSolves(result.solution, hardA);
  const { puzzle, method, filter, seed, status, cost } = result;
  assert.deepEqual([puzzle, method, filter, seed, status, cost], [hardA, "cuckoo", "ac3", 7, "solved", 0]);
  assert.ok(result.iterations > 0 && result.evaluations > result.iterations && result.seconds > 0);
});

test("the four verdicts differ", async () => {
  const statusOf = async (text, options) => (await solver.solve(text, options)).status;
  assert.equal(await statusOf("11.............."), "invalid");
  assert.equal(await statusOf("123....4........"), "unsolvable");
  assert.equal(await statusOf(hardA, { ...endless, maxIterations: 3 }), "gave-up");
  assert.equal(await statusOf(hardA, { ...endless, timeLimit: 0.01 }), "gave-up");
  assert.match((await solver.solve(hardA.slice(1))).message, /80/);
});

test("a wrong option rejects with its allowed range, and the solver lives on", async () => {
  await assert.rejects(
    solver.solve(hardA, { method: "cuckoo", set: { nests: 1e9 } }),
    /nests must be a whole number from 1 to 200/,
  );
  await assert.rejects(
    solver.solve(hardA, { seed: NaN }),
    /seed must be a whole number from 0 to 4294967295, not NaN/,
  );
  await assert.rejects(solver.solve(hardA, { method: "magic" }), /Choose from: cuckoo,/);
  await assert.rejects(solver.solve(hardA, { maxIteration: 1 }), /no option "maxIteration"/);
  await assert.rejects(solver.solve(hardA, { seed: "7" }), /seed must be of type number/);
  await assert.rejects(solver.solve(42), /string, a Uint8Array or a Blob/);
  await assert.rejects(solver.generate({ size: 10 }), /size must be 4, 6, 8/);
  await assert.rejects(solver.solve(`${hardA}\n${paperPuzzles["Hard b"]}`), /holds 2 puzzles/);
  assert.equal((await solver.solve(hardA)).status, "solved");
});

test("progress is reported, other calls get their turn, and a signal stops the run", async () => {
  const controller = new AbortController();
  let seen;
  const progressed = new Promise((resolve) => (seen = resolve));
  const run = solver.solve(patternPuzzle(16, 0.3), {
    ...endless,
    signal: controller.signal,
    onProgress: seen,
  });
  assert.ok((await progressed).iterations > 0);
  assert.equal(await solver.check(hardA), "unique");
  controller.abort();
  await assert.rejects(run, { name: "AbortError" });
});

test("a wrong size or alphabet rejects every call that reads", async () => {
  for (const call of ["solve", "filter", "check", "parse"]) {
    for (const size of [5, 4.5, NaN, -1, 2 ** 32 + 4]) {
      await assert.rejects(solver[call](hardA, { size }), /size must be 4 or 16/);
    }
    await assert.rejects(solver[call](hardA, { alphabet: "Greek" }), /alphabet must be/);
  }
});

test("every call that takes a puzzle takes a name from the library", async () => {
  assertSolves((await solver.solve("Hard a")).solution, hardA);
  assert.equal((await solver.filter(" hard-a\n")).puzzle, hardA);
  assert.equal(await solver.check("AI Escargot"), "unique");
  const [{ puzzle, title }] = await solver.parse("HARD_A");
  assert.deepEqual([puzzle, title], [hardA, "Hard a"]);
  assert.equal((await solver.solve("Hard z")).status, "invalid");
});

test("with no method named, the exact solver proves a puzzle unsolvable", async () => {
  const { status, message } = await solver.solve(UNSOLVABLE, { maxIterations: 1000 });
  assert.deepEqual([status, message], ["unsolvable", "The exact solver proved that there is no solution."]);
  const named = await solver.solve(UNSOLVABLE, { maxIterations: 1000, method: "cuckoo-repair" });
  assert.equal(named.status, "gave-up");
});

test("a success past the budget does not count", async () => {
  const options = { method: "ants", filter: "none", set: { ants: 200 }, maxEvaluations: 5 };
  const { status, solution, evaluations } = await solver.solve(hardA, options);
  assert.deepEqual([status, solution, evaluations], ["gave-up", null, 5]);
});

test("an onProgress that throws or rejects makes the call reject, and the solver lives on", async () => {
  const fault = new Error("From the listener");
  const throwing = () => {
    throw fault;
  };
  for (const onProgress of [throwing, () => Promise.reject(fault)]) {
    await assert.rejects(solver.solve(UNSOLVABLE, { ...endless, onProgress }), fault);
    await assert.rejects(solver.solve(hardA, { onProgress }), fault);
  }
  assert.equal(await solver.check(hardA), "unique");
});

test("a signal stops every long call, whether it is aborted before the call or after it", async () => {
  const blank = ".".repeat(625);
  const calls = [
    (signal) => solver.solve(UNSOLVABLE, { ...endless, signal }),
    (signal) => solver.filter(blank, { filter: "sac", signal }),
    (signal) => solver.check(blank, { signal }),
    (signal) => solver.hint(blank, { signal }),
    (signal) => solver.explain(blank, { signal }),
    (signal) => solver.parse(`${hardA}\n`.repeat(100_000), { signal }),
    (signal) => solver.generate({ size: 25, difficulty: "extreme", count: 1000, signal }),
  ];
  for (const call of calls) {
    await assert.rejects(call(AbortSignal.abort()), { name: "AbortError" });
    const controller = new AbortController();
    const pending = call(controller.signal);
    controller.abort();
    await assert.rejects(pending, { name: "AbortError" });
  }
  assert.equal(await solver.check(hardA), "unique");
});

test("filter, check, parse and generate mirror the command line", async () => {
  const { openCells, candidates, domains } = await solver.filter(paperPuzzles["Medium a"]);
  assert.deepEqual([openCells, candidates, domains[10]], [42, 139, [7]]);
  assert.equal(await solver.check(".".repeat(625)), "multiple");
  assert.equal(await solver.check("123....4........"), "none");

  const entries = await solver.parse(Buffer.from(`\ufeff${hardA}\r\n${hardA.slice(1)}\r\n`, "utf16le"));
  assert.deepEqual(
    entries.map(({ puzzle, line }) => [puzzle, line]),
    [
      [hardA, 1],
      [null, 2],
    ],
  );

  const printed = execFileSync(built("native", "cuckoo-sudoku"), [
    "generate",
    "--count",
    "2",
    "--seed",
    "5",
    "--difficulty",
    "hard",
  ]);
  assert.deepEqual(
    await solver.generate({ count: 2, seed: 5, difficulty: "hard" }),
    printed.toString().trim().split("\n"),
  );
});

test("dispose rejects the calls under way and those after it", async () => {
  const other = await createSolver();
  const run = other.solve(patternPuzzle(16, 0.3), endless);
  other.dispose();
  await assert.rejects(run, { name: "AbortError" });
  await assert.rejects(other.check(hardA), /disposed/);
});

test("an idle solver does not keep Node alive", () => {
  const script = `const solver = await (await import("${address}")).createSolver(); console.log(await solver.check("${hardA}"));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { timeout: 60_000 });
  assert.equal(output.toString(), "unique\n");
});
