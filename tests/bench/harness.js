import { execFileSync } from "node:child_process";
import { built } from "../support/files.js";

/** Runs tests/bench/<name>.cpp from the build "native", "native128" or "wasm", and parses its JSON lines. */
export function runProgram(build, name, programArguments = [], input = "") {
  const program = built(build, `bench-${name}`);
  const [file, ...first] = build === "wasm" ? [process.execPath, `${program}.cjs`] : [program];
  const output = execFileSync(file, [...first, ...programArguments], { input, maxBuffer: 1 << 28 });
  return output.toString().trim().split("\n").map(JSON.parse);
}

/** The lines that the native command prints for these arguments, which are parted by spaces. */
export const commandLines = (words, input = "") =>
  execFileSync(built("native", "cuckoo-sudoku"), words.split(" "), {
    input,
    maxBuffer: 1 << 28,
    stdio: "pipe",
  })
    .toString()
    .trim()
    .split("\n");

export const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Solves each puzzle with options such as { method, "time-limit", nests }. Times include failed runs. */
export function measure(build, puzzles, options) {
  const pairs = Object.entries(options).map(([name, value]) => `${name}=${value}`);
  const runs = runProgram(build, "solve", pairs, puzzles.join("\n") + "\n");
  const seconds = runs.map((run) => run.seconds);
  return {
    runs,
    solved: runs.filter((run) => run.status === "solved").length,
    mean: mean(seconds),
    median: median(seconds),
    max: seconds.reduce((most, each) => Math.max(most, each)),
    memory: runs.at(-1).memory,
  };
}

/** The quickest result of each measure, which gives seconds or { seconds }. They take turns, to meet the same noise. */
export function bestOf(count, ...measures) {
  const secondsOf = (result) => result.seconds ?? result;
  const rounds = Array.from({ length: count }, () => measures.map((each) => each()));
  return measures.map(
    (_, at) => rounds.map((round) => round[at]).sort((a, b) => secondsOf(a) - secondsOf(b))[0],
  );
}

export const bestOfThree = (...measures) => bestOf(3, ...measures);

export const milliseconds = (seconds) => `${Number((seconds * 1000).toPrecision(3))} ms`;
export const times = (ratio) => `${Number(ratio.toPrecision(3))}×`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
