// Our command beside other solvers, whole process against whole process. TDOKU names the program that is built
// from tdoku's example/solve.c; without it, those rows are skipped.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { built, withoutShared } from "../support/files.js";
import { cnfOf, without } from "../support/peers.js";
import { bestOf, bestOfThree, milliseconds, printTable, times } from "./harness.js";
import { disguised, LLOYD_SETS, puzzlesOf, thinned25x25 } from "./puzzles.js";

const SEEDS = 10;
const CADICAL_FOUND_A_SOLUTION = 10;
const folder = mkdtempSync(join(tmpdir(), "cuckoo-peers-"));

function inFile(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

/** The mean CPU seconds of the processes that these shell lines start. A line that fails ends the benchmark. */
function cpuSeconds(lines) {
  const env = { ...process.env, LC_ALL: "C", OURS: built("native", "cuckoo-sudoku") };
  const input = `set -e\n{\n${lines.join("\n")}\n} >/dev/null\ntimes\n`;
  const ofChildren = execFileSync("bash", { input, cwd: folder, env, stdio: "pipe" })
    .toString()
    .trim()
    .split("\n")[1];
  const parts = Array.from(
    ofChildren.matchAll(/(\d+)m([\d.]+)s/g),
    ([, minutes, rest]) => 60 * minutes + Number(rest),
  );
  return (parts[0] + parts[1]) / lines.length;
}

const microseconds = (seconds) => `${Number((seconds * 1e6).toPrecision(3))} µs`;

function nineByNine(set, copies, targets) {
  const puzzles = disguised(puzzlesOf(set), copies);
  const file = inFile(set, `${puzzles.join("\n")}\n`);
  const first = inFile("first", `${puzzles.slice(0, 375).join("\n")}\n`);
  const timer =
    (line, repeats = 1, count = puzzles.length) =>
    () =>
      cpuSeconds(Array(repeats).fill(line)) / count;
  const tdoku = (limit) => (process.env.TDOKU ? timer(`"$TDOKU" ${limit} <${file}`) : () => NaN);
  // Many short rounds give each program a turn in which the machine is quiet.
  const [firstOfPeer, bothOfPeer, solve, check, convert] = bestOf(
    12,
    tdoku(1),
    tdoku(2),
    timer(`"$OURS" solve ${file} --method exact`, 2),
    timer(`"$OURS" check ${file}`, 2),
    timer(`"$OURS" convert ${file} --to line`, 10),
  );
  const [repair, qqwing] = bestOfThree(
    timer(`"$OURS" solve ${file} --method cuckoo-repair`),
    without("qqwing") ? () => NaN : timer(`qqwing --solve --one-line <${first}`, 1, 375),
  );
  // Asked to count, tdoku's example solves a unique puzzle once more. That time is taken off, to its advantage.
  const checkOfPeer = bothOfPeer - firstOfPeer;
  const row = (work, seconds, peer, target = "") => [
    set,
    work,
    seconds ? microseconds(seconds) : "skipped",
    seconds / peer ? times(seconds / peer) : "skipped",
    target,
  ];
  return [
    row("tdoku", firstOfPeer, firstOfPeer),
    row("`solve --method exact`", solve, firstOfPeer, targets.solve),
    row("`check`, against tdoku's count to two", check, checkOfPeer, targets.check),
    ...(targets.convert
      ? [row("`convert --to line`, against our solve", convert, solve, targets.convert)]
      : []),
    row("`solve --method cuckoo-repair`", repair, firstOfPeer),
    row("qqwing", qqwing, firstOfPeer),
  ];
}

function large(set, puzzles) {
  const files = puzzles.map((puzzle, at) => [
    inFile(`${at}.txt`, `${puzzle}\n`),
    inFile(`${at}.cnf`, cnfOf(puzzle)),
  ]);
  const seeds = Array.from({ length: SEEDS }, (_, index) => index + 1);
  const peer = cpuSeconds(
    files.map(([, cnf]) => `cadical -q ${cnf} || test $? = ${CADICAL_FOUND_A_SOLUTION}`),
  );
  const repair = cpuSeconds(
    files.flatMap(([file]) =>
      seeds.map((seed) => `"$OURS" solve ${file} --method cuckoo-repair --seed ${seed}`),
    ),
  );
  const exact = cpuSeconds(files.map(([file]) => `"$OURS" solve ${file} --method exact`));
  const beside = (seconds) => `${milliseconds(seconds)}, ${times(peer / seconds)}`;
  return [set, milliseconds(peer), beside(repair), beside(exact)];
}

try {
  if (withoutShared) console.log(`\nThe public sets are skipped: ${withoutShared}.`);
  else
    printTable(
      "9×9: one process for a set",
      ["set", "work", "a puzzle", "against tdoku's time", "target"],
      [
        ...nineByNine("17-clue", 25, { solve: "0.8×", check: "0.8×", convert: "0.15×" }),
        ...nineByNine("hardest-1106", 20, { solve: "0.6×", check: "0.5×" }),
      ],
    );
  if (without("cadical")) console.log(`\nSkipped a table: ${without("cadical")}.`);
  else
    printTable(
      `Large grids: one process for a puzzle, with the speed-up over CaDiCaL (target: 10× for cuckoo-repair at 45%)`,
      ["set", "CaDiCaL", `\`cuckoo-repair\`, ${SEEDS} seeds`, "`exact`"],
      [
        large("100 fresh 25×25, 45% given", thinned25x25(100)),
        ...(withoutShared ? [] : LLOYD_SETS.map((set) => large(set, puzzlesOf(set)))),
      ],
    );
} finally {
  rmSync(folder, { recursive: true });
}
