// How long the command takes to make a 9×9 puzzle that needs each technique.
import { execFileSync } from "node:child_process";
import { built } from "../support/files.js";
import { mean, median, milliseconds, printTable } from "./harness.js";

const SEEDS = [101, 102, 103, 104, 105];

const cli = (command) =>
  execFileSync(built("native", "cuckoo-sudoku"), command.split(" "), { encoding: "utf8" });

function secondsFor(technique, seed) {
  const start = performance.now();
  cli(`generate --technique ${technique} --seed ${seed}`);
  return (performance.now() - start) / 1000;
}

const timed = cli("generate --help")
  .split("hardest:")[1]
  .match(/[a-z-]+/g)
  .map((name) => [name, SEEDS.map((seed) => secondsFor(name, seed))])
  .sort(([, one], [, other]) => mean(other) - mean(one));
const rowOf = ([name, seconds]) => [name, milliseconds(median(seconds)), milliseconds(Math.max(...seconds))];
const others = timed.slice(5);
printTable(
  `Generating a 9×9 puzzle by technique (${SEEDS.length} seeds each)`,
  ["technique", "median", "slowest"],
  [...timed.slice(0, 5), [`the other ${others.length}`, others.flatMap(([, seconds]) => seconds)]].map(rowOf),
);
