// The figures of docs/explanation/performance.md. HODOKU_JAR names HoDoKu 2.2's jar; without it, that comparison is skipped.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { built, shared, sharedPuzzles, withoutShared } from "../support/files.js";
import { bestOfThree, mean, median, milliseconds, printTable, runProgram, times } from "./harness.js";

const COMMAND = built("native", "cuckoo-sudoku");
const folder = mkdtempSync(join(tmpdir(), "techniques-"));

const rowsOf = (name, separator) =>
  readFileSync(shared("techniques", name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));

function fileOf(lines) {
  const file = join(folder, "input.txt");
  writeFileSync(file, lines.join("\n") + "\n");
  return file;
}

/** Runs a program, and gives its output and the processor time of its whole process. */
function timed(program, programArguments) {
  const report = join(folder, "time.txt");
  const { stdout, error } = spawnSync(
    "/usr/bin/time",
    ["--quiet", "-o", report, "-f", "%U %S", program, ...programArguments],
    { cwd: folder, maxBuffer: 1 << 29 },
  );
  if (error) throw error;
  const [user, system] = readFileSync(report, "utf8").split(" ").map(Number);
  return { output: stdout.toString(), seconds: user + system };
}

function ask(command, lines, ...flags) {
  const { output, seconds } = timed(COMMAND, [command, fileOf(lines), "--json", "--threads", "1", ...flags]);
  return { answers: output.trim().split("\n").map(JSON.parse), seconds };
}

function regressionCases() {
  const names = new Map(rowsOf("hodoku-codes.tsv", "\t").map(([code, , name]) => [code, name]));
  const cases = rowsOf("hodoku-cases.txt", ":");
  const lines = cases.map((fields) => fields.join(":"));
  const solutions = ask("explain", lines).answers.map((answer) => answer.solution);
  const spelled = ({ cell, value }) => `${value}${Math.floor(cell / 9) + 1}${(cell % 9) + 1}`;
  const covers = (steps, kind, items) => {
    const concluded = new Set(steps.flatMap((step) => step[kind].map(spelled)));
    return items.split(" ").every((item) => item === "" || concluded.has(item));
  };
  const count = { cases: 0, found: 0, steps: 0, unsound: 0 };
  for (const technique of [...new Set(names.values()), "forcing-chain"]) {
    if (technique === "-" || technique === "ours") continue;
    ask("hint", lines, "--technique", technique, "--all").answers.forEach(({ steps }, index) => {
      const holds = ({ cell, value }) => Number(solutions[index][cell]) === value;
      count.steps += steps.length;
      count.unsound += steps.filter(
        (step) => step.removals.some(holds) || !step.placements.every(holds),
      ).length;
      const [, code, , , , removals, placements] = cases[index];
      if (names.get(code.split("-")[0]) !== technique || code.endsWith("-x")) return;
      count.cases++;
      if (covers(steps, "removals", removals) && covers(steps, "placements", placements)) count.found++;
    });
  }
  printTable(
    "HoDoKu's regression cases",
    ["found", "positions", "steps of all techniques on them", "unsound"],
    [[`${count.found} of ${count.cases}`, cases.length, count.steps, count.unsound]],
  );
}

/** Tied numbers share the mean of their ranks. */
function spearman(first, second) {
  const [x, y] = [first, second].map((numbers) => {
    const sorted = numbers.toSorted((a, b) => a - b);
    return numbers.map((each) => (sorted.indexOf(each) + sorted.lastIndexOf(each) - sorted.length + 1) / 2);
  });
  const dot = (a, b) => mean(a.map((each, index) => each * b[index]));
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

function ratings() {
  const rows = rowsOf("rated.txt", /\s+/);
  const theirs = rows.map((row) => Number(row[1]));
  const ours = ask(
    "explain",
    rows.map((row) => row[0]),
  ).answers.map((answer) => answer.rating);
  const within = (margin) => ours.filter((rating, index) => Math.abs(rating - theirs[index]) < margin).length;
  printTable(
    "Ratings against Sudoku Explainer's",
    ["puzzles", "Spearman correlation", "equal", "within 0.1"],
    [[rows.length, spearman(ours, theirs).toFixed(3), within(0.05), within(0.15)]],
  );
}

function paths(diabolical) {
  const row = (set, puzzles, { answers, seconds }) => [
    set,
    `${answers.filter((answer) => answer.status === "solved").length} of ${puzzles.length}`,
    answers.filter(({ steps }) => steps.some((step) => step.technique === "forcing-chain")).length,
    milliseconds(seconds / puzzles.length),
  ];
  const hardest = sharedPuzzles("hardest-1106.txt").slice(0, 50);
  const [ours] = bestOfThree(() => ask("explain", diabolical));
  const rows = [row("diabolical", diabolical, ours), row("hardest-1106", hardest, ask("explain", hardest))];
  printTable(
    "`explain --json`, native",
    ["set", "solved", "with a forcing chain", "processor time a puzzle"],
    rows,
  );
  if (!process.env.HODOKU_JAR) return console.log("\nHODOKU_JAR is not set, so HoDoKu is skipped.");
  // It would take a path from the root for one of its options.
  const flags = ["/bs", basename(fileOf(diabolical)), "/vp", "/o", "paths.txt"];
  const jar = resolve(process.env.HODOKU_JAR);
  const { seconds } = timed("java", ["-Djava.awt.headless=true", "-jar", jar, ...flags]);
  const solved = readFileSync(join(folder, "paths.txt"), "utf8").match(/^[\d.]{81} #\d+ /gm).length;
  if (solved !== diabolical.length) throw new Error(`HoDoKu explained only ${solved} puzzles.`);
  console.log(
    `\nHoDoKu takes ${milliseconds(seconds / diabolical.length)} a diabolical puzzle, ${times(seconds / ours.seconds)} as long.`,
  );
}

function hints(diabolical) {
  const row = (build) => {
    const seconds = runProgram(build, "techniques", ["unique"], diabolical.join("\n")).flatMap(
      (run) => run.hints,
    );
    const sorted = seconds.toSorted((a, b) => a - b);
    const figures = [median(sorted), sorted[Math.floor(0.99 * sorted.length)], sorted.at(-1)];
    return [build, seconds.length, ...figures.map(milliseconds)];
  };
  printTable(
    "Each next step of the diabolical puzzles",
    ["build", "steps", "median", "99th percentile", "slowest"],
    ["native", "wasm"].map(row),
  );
  const large = ["35", "45", "50"].flatMap((given) => sharedPuzzles(`lloyd-25x25-${given}.txt`).slice(0, 3));
  const longest = Math.max(
    ...runProgram("native", "techniques", ["several"], large.join("\n")).map((run) => run.longestUnit),
  );
  console.log(
    `\nThe longest unit of work on ${large.length} 25×25 puzzles takes ${milliseconds(longest)} natively.`,
  );
}

try {
  if (withoutShared) {
    console.log(`Skipped: ${withoutShared}.`);
  } else {
    const diabolical = rowsOf("diabolical.txt", /\s+/).map((row) => row[1]);
    regressionCases();
    ratings();
    paths(diabolical);
    hints(diabolical);
  }
} finally {
  rmSync(folder, { recursive: true });
}
