import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { program } from "../support/experiments.js";
import { bestOfThree, printTable, times } from "./harness.js";

const SIZES = [1000, 10_000];
const RUNS = 10;
const METHODS = ["cuckoo", "annealing", "tabu"];

const cwd = mkdtempSync(join(tmpdir(), "cuckoo-report-"));
const command = (...words) =>
  execFileSync(program, words, { cwd, stdio: ["ignore", "pipe", "ignore"] }).toString();

const timed =
  (...words) =>
  () => {
    const began = performance.now();
    const lines = command("report", ...words).split("\n").length - 1;
    return { lines, seconds: (performance.now() - began) / 1000 };
  };

try {
  writeFileSync(
    join(cwd, "puzzles.txt"),
    command("generate", "--count", SIZES.at(-1), "--difficulty", "medium"),
  );
  for (const first of SIZES) {
    const spec = { puzzles: { file: "puzzles.txt", first }, methods: METHODS, runs: RUNS };
    writeFileSync(
      join(cwd, "spec.json"),
      JSON.stringify({ version: 1, ...spec, budget: { evaluations: 20_000 } }),
    );
    command("experiment", "spec.json", "--out", first);
  }
  const printed = bestOfThree(...SIZES.map((size) => timed(size)));
  const exported = bestOfThree(...SIZES.map((size) => timed(size, "--out", "exports")));
  const cell = (results, at) =>
    `${results[at].seconds.toPrecision(3)} s${at > 0 ? `, ${times(results[at].seconds / results[0].seconds)}` : ""}`;
  printTable(
    "A study's report",
    ["puzzles", "runs", "lines", "printed", "with every export"],
    SIZES.map((size, at) => [
      size.toLocaleString("en"),
      (size * RUNS * METHODS.length).toLocaleString("en"),
      printed[at].lines,
      cell(printed, at),
      cell(exported, at),
    ]),
  );
} finally {
  rmSync(cwd, { recursive: true });
}
