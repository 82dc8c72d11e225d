// Methods in JavaScript through the API. tests/web/command.test.js has the package's command.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { authorProject } from "../support/author.js";
import { program } from "../support/experiments.js";
import { blocksOf, built } from "../support/files.js";
import { endOf, example, EXAMPLES, PINNED_SETTINGS, SCRIPT_RUNS } from "../support/scripts.js";
import { assertSolves, patternPuzzle, SIDES } from "../support/sudoku.js";

const { createSolver, defineMethod } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

const load = async (source) =>
  (await import(pathToFileURL(join(authorProject({ "m.js": source }), "m.js")))).default;
const [cuckoo, hillClimber, mutation] = await Promise.all(EXAMPLES.map((name) => load(example(name))));

const first = (search) => ({ population: [search.evaluate(search.randomEgg())] });
const withStep = (step, more) => defineMethod({ name: "probe", init: first, step, ...more });

test("the example of the paper's search makes the runs of cuckoo-literal, at every size and on a variant", async () => {
  const killer = await solver.generate({ variant: "killer", seed: 1 });
  for (const [at, puzzle] of [...SIDES.map((side) => patternPuzzle(side, 0.3)), killer].entries()) {
    const options = { seed: at, maxIterations: 200, filter: "none", set: { nests: 5 + at, pmx: 0.5 } };
    const [ours, theirs] = await Promise.all(
      [cuckoo, "cuckoo-literal"].map((method) => solver.solve(puzzle, { ...options, method })),
    );
    assert.ok(ours.evaluations > 0);
    assert.deepEqual(endOf(ours), { ...endOf(theirs), method: "my-cuckoo" });
  }
});

test("the other examples solve, and the pinned scripts make their pinned runs", async () => {
  for (const method of [hillClimber, mutation]) {
    const puzzle = patternPuzzle(9, 0.45);
    assertSolves((await solver.solve(puzzle, { method, filter: "none" })).solution, puzzle);
  }
  for (const { source, run } of SCRIPT_RUNS)
    assert.deepEqual(
      endOf(await solver.solve("Hard a", { method: await load(source), ...PINNED_SETTINGS })),
      run,
    );
});

test("the documented method and its use work as they stand", () => {
  const [method, use] = blocksOf("researcher.md", "js");
  const cwd = authorProject({ "my-method.js": method, "use.js": use });
  assert.match(
    spawnSync(process.execPath, ["use.js"], { cwd, encoding: "utf8" }).stdout,
    /^(solved|gave-up) \d+\n$/,
  );
});

test("a script cannot claim a cost, a solution or a count", async () => {
  const boastful = withStep((state, search) => {
    for (let times = 0; times < 3; times++) search.evaluate(state.population[0]);
    Object.defineProperty(state.population[0], "cost", { value: 0 });
    Object.assign(state, { solved: true, evaluations: 0 });
    state.population[0] = search.evaluate(search.randomEgg());
  });
  const { status, cost, evaluations } = await solver.solve("Hard a", { method: boastful, maxIterations: 10 });
  assert.deepEqual([status, cost > 0, evaluations], ["gave-up", true, 41]);

  // A solution that is known beforehand counts only for the puzzle that it solves.
  const known = [...(await solver.solve("Hard b")).solution].map(Number);
  const cheat = withStep((_, search) => void search.evaluate(search.egg(known)));
  await assert.rejects(solver.solve("Hard a", { method: cheat }), /Cell \d+ \(r\dc\d\) must hold/);
});

test("a solution that takes more than the budget does not count", async () => {
  const options = { method: mutation, seed: 3 };
  const { evaluations } = await solver.solve("Medium a", options);
  assert.equal(
    (await solver.solve("Medium a", { ...options, maxEvaluations: evaluations - 20 })).status,
    "gave-up",
  );
});

test("a wrong use of a tool is named, and the solver goes on working", async () => {
  let kept;
  for (const [step, message] of [
    [({ population }, search) => void search.mutate(population[0]).cost, /has not been evaluated/],
    [({ population }, search) => void search.evaluate(population[0].values), /needs an egg, not an array/],
    [({ population }, search) => void search.swap(population[0], 81, 0), /from 0 to 80, not 81/],
    [
      ({ population }, search) =>
        void search.swap(
          population[0],
          search.domains.findIndex((each) => each.length === 1),
          0,
        ),
      /is decided/,
    ],
    [
      ({ population }, search) =>
        void search.pmx(population[0], search.egg(search.domains.map(([value]) => value))),
      /rows are permutations/,
    ],
    [
      ({ population }, search) => void search.flight(population[0], NaN),
      /lambda must be a number from 1 to 3/,
    ],
    [({ population }, search) => void search.evaluate((kept ??= population[0])), /from another run/],
    [(_, search) => void search.egg(Array(81).fill(10)), /from 1 to 9, not 10/],
    [(_, search) => void search.below(0), /from 1 to/],
    [(_, search) => void search.pick([]), /not empty/],
    [(state) => void (state.population = []), /1 to 200 eggs/],
    [(state) => void (state.tabu = [new Date(0)]), /state\.tabu\[0\] is an object of a class/],
    [({ population }) => void (population[0].age = 1), /an egg with "age" added/],
    [(state) => ({ ...state }), /return nothing/],
    [async () => {}, /cannot be async/],
    [
      (_, search) => void (Math.random() < 0.5 && search.evaluate(search.randomEgg())),
      /probe does not replay the same way/,
    ],
  ]) {
    await assert.rejects(solver.solve("Hard a", { method: withStep(step), maxIterations: 5 }), {
      name: "ScriptError",
      message,
    });
  }
  assert.equal((await solver.solve("Medium a", { method: mutation })).status, "solved");
});

test("a wrong definition or parameter is named", async () => {
  assert.throws(() => defineMethod({ name: "x", init: first }), /needs step to be of type function/);
  assert.throws(() => withStep(() => {}, { params: {} }), /no member "params"/);
  assert.throws(() => withStep(() => {}, { parameters: { k: 5 } }), /"k" must be like/);
  await assert.rejects(
    solver.solve("Hard a", { method: cuckoo, set: { nests: 1 } }),
    /nests must be a whole number from 2 to 200/,
  );
});

test("parameters reach a script by its own names, and two methods may share a name", async () => {
  const seen = [];
  const named = (label) =>
    withStep((_, { parameters }) => void seen.push([label, parameters]), {
      parameters: { restartAfter: { default: 5, min: 1, max: 9, integer: true }, bold: { default: false } },
    });
  const [one, other] = [named("one"), named("other")];
  for (const [method, label] of [
    [one, "one"],
    [other, "other"],
    [one, "one"],
  ]) {
    await solver.solve("Hard a", { method, maxIterations: 1, set: { "restart-after": 7, bold: true } });
    assert.deepEqual(seen.at(-1), [label, { restartAfter: 7, bold: true }]);
  }
});

test("a scripted run reports progress, and stops when it is aborted or its solver is disposed of", async () => {
  const endless = { method: cuckoo, maxIterations: 1e12, filter: "none" };
  const stop = new AbortController();
  await assert.rejects(
    solver.solve("Hard a", { ...endless, signal: stop.signal, onProgress: () => stop.abort() }),
    { name: "AbortError" },
  );
  const own = await createSolver();
  await assert.rejects(own.solve("Hard a", { ...endless, onProgress: () => own.dispose() }), {
    name: "AbortError",
  });
});

test("methods() gives what methods --json prints", async () => {
  assert.deepEqual(
    await solver.methods({ size: 16 }),
    JSON.parse(spawnSync(program, ["methods", "--json", "--size", "16"]).stdout),
  );
  await assert.rejects(solver.methods({ size: 7 }), /size must be/);
});
