// What is exact but not a method: check, the filters and the generator.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, withoutShared } from "../support/files.js";
import { SIDES } from "../support/sudoku.js";
import { commandLines, mean, milliseconds, printTable, runProgram } from "./harness.js";
import { puzzlesOf } from "./puzzles.js";

const GRADES = ["easy", "medium", "hard", "expert", "extreme"];

const secondsOf = (runs) => runs.map((run) => run.seconds);
const longestStep = (runs) => milliseconds(Math.max(...runs.map((run) => run.longestStep)));
const stepwise = (task, puzzles = []) => runProgram("native", "exact", task, puzzles.join("\n"));

function pencilMarks() {
  const sets = {
    generated: readFileSync(join(root, "tests/fixtures/hard-sukaku.txt"), "utf8").match(/^[^#\n]+/gm),
    ...(!withoutShared && { "sukaku-very-hard": puzzlesOf("sukaku-very-hard") }),
  };
  const secondsToCheck = (puzzle) => {
    const start = performance.now();
    assert.deepEqual(commandLines("check - --time-limit 100", puzzle), ["unique"]);
    return (performance.now() - start) / 1000;
  };
  printTable(
    "`check` on hard pencil-mark puzzles, whole process (target: 10 s)",
    ["set", "puzzles", "slowest"],
    Object.entries(sets).map(([name, puzzles]) => [
      name,
      puzzles.length,
      milliseconds(Math.max(...puzzles.map(secondsToCheck))),
    ]),
  );
}

function checks() {
  const inputs = {
    "hardest-1106": puzzlesOf("hardest-1106"),
    "lloyd-25x25-45": puzzlesOf("lloyd-25x25-45"),
    "empty 25×25": [".".repeat(625)],
  };
  printTable(
    "`check`, native",
    ["puzzles", "verdicts", "mean", "longest step"],
    Object.entries(inputs).map(([name, puzzles]) => {
      const runs = stepwise(["check"], puzzles);
      const verdicts = [...new Set(runs.map((run) => run.result))].join(", ");
      return [name, verdicts, milliseconds(mean(secondsOf(runs))), longestStep(runs)];
    }),
  );
}

function filters() {
  const sets = [puzzlesOf("17-clue"), puzzlesOf("lloyd-25x25-45").slice(0, 10)];
  printTable(
    "Filters to their fixed point, native",
    ["filter", "17-clue: mean", "finished", "25×25 at 45%: mean", "candidates left", "longest step"],
    ["ac3", "singles", "gac", "sac"].map((filter) => {
      const [small, large] = sets.map((puzzles) => stepwise(["filter", filter], puzzles));
      return [
        `\`${filter}\``,
        milliseconds(mean(secondsOf(small))),
        `${small.filter((run) => run.result === "0").length} of ${small.length}`,
        milliseconds(mean(secondsOf(large))),
        Math.round(mean(large.map((run) => Number(run.result)))),
        longestStep(large),
      ];
    }),
  );
}

function generator() {
  const cell = (side, grade) => {
    const runs = stepwise(["generate", side, grade, side === 25 ? 2 : 10].map(String));
    if (runs[0].refused) return "refused";
    const givens = mean(runs.map((run) => run.result.replaceAll(".", "").length));
    return `${milliseconds(mean(secondsOf(runs)))}, ${Math.round(givens)}`;
  };
  printTable(
    "`generate`, native: mean time and givens",
    ["size", ...GRADES],
    SIDES.map((side) => [`${side}×${side}`, ...GRADES.map((grade) => cell(side, grade))]),
  );
}

for (const [table, skip] of [
  [pencilMarks, false],
  [checks, withoutShared],
  [generator, false],
  [filters, withoutShared],
]) {
  if (skip) console.log(`\nSkipped a table: ${skip}.`);
  else table();
}
