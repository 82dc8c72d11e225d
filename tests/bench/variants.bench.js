// The figures of docs/explanation/performance.md. ISS_DIR names a checkout of Interactive Sudoku Solver; without it, that comparison
// is skipped.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { built, sharedPuzzles, withoutShared } from "../support/files.js";
import { GENERATED_VARIANTS } from "../support/sudoku.js";
import { sharedVariants } from "../support/variants.js";
import { mean, median, milliseconds, printTable, runProgram, times } from "./harness.js";
import { loadInteractiveSolver } from "./interactive-solver.js";

const NINE_BY_NINE_GRIDS = 6.670903752021073e21; // Felgenhauer and Jarvis (2005)

const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)));
const total = (numbers) => mean(numbers) * numbers.length;
const inSeconds = (seconds) => `${Number(seconds.toPrecision(3))} s`;
const inputOf = (puzzles) => puzzles.map(({ text }) => `${text}\n`).join("");

function command(words, input) {
  const start = performance.now();
  const { stdout } = spawnSync(built("native", "cuckoo-sudoku"), words.split(" "), {
    input,
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  return { records: String(stdout).trim().split("\n").map(JSON.parse), seconds };
}

/** The runs of `check`, which must all be right. */
function check(build, puzzles) {
  const runs = runProgram(build, "variants", [], inputOf(puzzles));
  assert.equal(runs.length, puzzles.length);
  puzzles.forEach(({ title, verdict, solution }, at) => {
    assert.equal(runs[at].verdict, verdict, title);
    if (verdict === "unique") assert.equal(runs[at].solution, solution, title);
  });
  return runs;
}

function summary(runs) {
  const seconds = runs.map((run) => run.seconds);
  return [
    milliseconds(geometricMean(seconds)),
    inSeconds(total(seconds)),
    milliseconds(Math.max(...seconds)),
  ];
}

function checkEverySet() {
  const rows = ["everyday", "links", "hard"].map((name) => {
    const runs = check("native", sharedVariants(name));
    return [name, runs.length, ...summary(runs)];
  });
  printTable("check, natively", ["set", "right", "geometric mean", "total", "slowest"], rows);
}

async function compareWithPeer() {
  if (!process.env.ISS_DIR) return console.log("\nISS_DIR is not set, so that comparison is skipped.");
  const checkByPeer = await loadInteractiveSolver(process.env.ISS_DIR);
  const puzzles = sharedVariants("hard");
  // Each goes through the set twice in one process, so that Node has optimised both, and keeps its better time.
  const better = (runs) =>
    puzzles.map((_, at) => [runs[at], runs[at + puzzles.length]].sort((a, b) => a.seconds - b.seconds)[0]);
  const passOfPeer = () => puzzles.map(({ text }) => checkByPeer(JSON.parse(text)));
  const firstPass = passOfPeer();
  const ours = better(check("wasm", [...puzzles, ...puzzles]));
  const theirs = better([...firstPass, ...passOfPeer()]);
  puzzles.forEach(({ title, verdict }, at) => assert.equal(theirs[at].verdict, verdict, title));
  const ratios = ours.map((run, at) => theirs[at].seconds / run.seconds);
  const [theirTotal, ourTotal] = [theirs, ours].map((runs) => total(runs.map((run) => run.seconds)));
  printTable(
    "check on hard, in Node",
    ["solver", "geometric mean", "total", "slowest"],
    [
      ["Interactive Sudoku Solver", ...summary(theirs)],
      ["ours, in WebAssembly", ...summary(ours)],
      ["we are faster by", times(geometricMean(ratios)), times(theirTotal / ourTotal), ""],
    ],
  );
  const losses = puzzles.flatMap(({ title }, at) =>
    ratios[at] < 1 ? [`${title} (${times(1 / ratios[at])})`] : [],
  );
  console.log(
    `\nOur heap: ${Math.max(...ours.map((run) => run.memory)) / 2 ** 20} MB. We are slower on: ${losses.join(", ")}.`,
  );
}

function repairAfterEachFilter() {
  const input = inputOf(sharedVariants("everyday"));
  const rows = ["none", "ac3", "singles", "gac", "sac"].map((filter) => {
    const { records } = command(
      `solve - --method cuckoo-repair --filter ${filter} --time-limit 2 --runs 5 --json`,
      input,
    );
    const solved = records.filter((run) => run.status === "solved");
    return [
      filter,
      `${solved.length} of ${records.length}`,
      records.filter((run) => run.solvedByFilter).length,
      Math.round(mean(records.map((run) => run.evaluations))),
      milliseconds(median(records.map((run) => run.seconds))),
      milliseconds(mean(records.map((run) => run.seconds))),
    ];
  });
  printTable(
    "cuckoo-repair on everyday (5 seeds a puzzle, 2 s limit)",
    ["filter", "solved", "by the filter alone", "mean evaluations", "median", "mean"],
    rows,
  );
}

function searchesAfterEachFilter() {
  const input = inputOf(sharedVariants("everyday"));
  const filters = ["none", "ac3", "gac"];
  const rows = ["cuckoo", "annealing", "tabu", "genetic", "swarm", "bees"].map((method) => [
    method,
    ...filters.map((filter) => {
      const { records } = command(
        `solve - --method ${method} --filter ${filter} --max-evaluations 200000 --json`,
        input,
      );
      const searched = records.filter((run) => !run.solvedByFilter);
      const solved = searched.filter((run) => run.status === "solved").length;
      return `${solved} of ${searched.length}; cost ${median(searched.map((run) => run.cost))}`;
    }),
  ]);
  printTable(
    "The other searches on everyday (200,000 evaluations): solved, and the median cost",
    ["method", ...filters],
    rows,
  );
}

function explain() {
  const generated = GENERATED_VARIANTS.flatMap(
    (variant) => command(`generate --variant ${variant} --count 30 --seed 5`).records,
  );
  const sets = {
    "generated, 30 of each kind": generated.map((puzzle) => ({ text: JSON.stringify(puzzle) })),
    everyday: sharedVariants("everyday"),
  };
  const rows = Object.entries(sets).map(([name, puzzles]) => {
    const { records } = command("explain - --json", inputOf(puzzles));
    return [name, `${records.filter((run) => run.status === "solved").length} of ${records.length}`];
  });
  printTable("explain", ["set", "finished"], rows);
}

function count() {
  const rows = sharedPuzzles("solution-counts.txt").map((row) => row.split(":"));
  const { records } = command("count - --json", rows.map(([puzzle]) => `${puzzle}\n`).join(""));
  const right = rows.filter(([, known], at) => records[at].exact && records[at].count === Number(known));
  const estimates = [1, 2, 3, 4, 5].map((seed) =>
    command(`count - --estimate --json --seed ${seed}`, ".".repeat(81)),
  );
  const errors = estimates.map(({ records: [run] }) => Math.abs(run.count / NINE_BY_NINE_GRIDS - 1));
  printTable(
    "count",
    ["work", "result"],
    [
      ["solution-counts", `${right.length} of ${rows.length} exact and right`],
      [
        "the empty 9×9 grid, 5 seeds",
        `at most ${(100 * Math.max(...errors)).toFixed(2)}% off, in at most ${inSeconds(Math.max(...estimates.map(({ seconds }) => seconds)))}`,
      ],
    ],
  );
}

if (withoutShared) {
  console.log(`The variants' benchmark is skipped: ${withoutShared}.`);
} else {
  checkEverySet();
  await compareWithPeer();
  repairAfterEachFilter();
  searchesAfterEachFilter();
  explain();
  count();
}
