// cuckoo-repair on the public sets, beside the ant colony, and with its strong refill.
import { paperPuzzles, withoutShared } from "../support/files.js";
import { measure, milliseconds, printTable, times } from "./harness.js";
import { generated, LLOYD_SETS, puzzlesOf } from "./puzzles.js";

const SETS = ["hardest-1106", "17-clue", "solution-counts", ...LLOYD_SETS];
const REPAIR = { method: "cuckoo-repair", "time-limit": 5 };
const ANTS_SAMPLE = 10;

const summary = (result) => [
  `${result.solved} of ${result.runs.length}`,
  ...[result.median, result.mean, result.max].map(milliseconds),
];
const SUMMARY = ["solved", "median", "mean", "slowest"];

function everySet() {
  printTable(
    "cuckoo-repair on every set (10 seeds a puzzle, 5 s limit)",
    ["set", ...SUMMARY],
    SETS.map((set) => [set, ...summary(measure("native", puzzlesOf(set), { ...REPAIR, runs: 10 }))]),
  );
}

function withOneSolution() {
  const rows = ["hard", "expert"].flatMap((grade) => {
    const puzzles = generated(`--size 25 --difficulty ${grade}`, 30);
    const [plain, strong] = [0, 1].map((strong) =>
      measure("native", puzzles, { ...REPAIR, "time-limit": 3, runs: 3, strong }),
    );
    return [
      [grade, 0, ...summary(plain), ""],
      [grade, 1, ...summary(strong), times(plain.mean / strong.mean)],
    ];
  });
  printTable(
    "25×25 with one solution (3 seeds, 3 s limit; target for strong=1: all within 1 s, and 10× as fast)",
    ["grade", "`strong`", ...SUMMARY, "speed-up"],
    rows,
  );
}

function besideAnts() {
  const rows = ["hardest-1106", "lloyd-16x16-45", "lloyd-25x25-40", "lloyd-25x25-45"].flatMap((set) => {
    const puzzles = puzzlesOf(set).slice(0, set.includes("25x25") ? ANTS_SAMPLE : Infinity);
    return ["cuckoo-repair", "ants"].map((method) => [
      set,
      method,
      ...summary(measure("native", puzzles, { method, "time-limit": 2 })),
    ]);
  });
  printTable(
    `cuckoo-repair beside ants (one seed, 2 s limit, the first ${ANTS_SAMPLE} puzzles at 25×25)`,
    ["set", "method", ...SUMMARY],
    rows,
  );
}

function onThePapersPuzzles() {
  const options = { filter: "ac3", runs: 50, "time-limit": 10 };
  printTable(
    "The paper's nine puzzles with ac3 (50 seeds a puzzle, 10 s limit)",
    ["method", ...SUMMARY],
    ["cuckoo-repair", "ants"].map((method) => [
      method,
      ...summary(measure("native", Object.values(paperPuzzles), { ...options, method })),
    ]),
  );
}

onThePapersPuzzles();
withOneSolution();
if (withoutShared) {
  console.log(`\nThe public sets are skipped: ${withoutShared}.`);
} else {
  everySet();
  besideAnts();
}
