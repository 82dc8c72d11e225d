// What the command offers to scripts and tuners.
import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith } from "../support/experiments.js";
import { paperPuzzles } from "../support/files.js";
import { FILTERS, METHODS } from "../support/sudoku.js";

const { "Easy a": easyA, "Hard a": hardA } = paperPuzzles;
const records = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("every record has its puzzle's id, or else its number", (t) => {
  const { run, write } = folderWith(t, {});
  write("named.csv", `id,puzzle\n1042,${easyA}\nx-7,${hardA}\n`);
  write("plain.txt", `${easyA}\n11${easyA.slice(2)}\n${easyA}\n`);
  for (const command of ["solve", "filter", "count", "hint", "explain"]) {
    const ids = (file) => records(run(`${command} ${file} --json --threads 2`).stdout).map(({ id }) => id);
    assert.deepEqual(
      [ids("named.csv"), ids("plain.txt")],
      [
        ["1042", "x-7"],
        ["1", "2", "3"],
      ],
      command,
    );
  }
});

test("a trace has a line for each improvement, in order, and ends where its run does", (t) => {
  const { run, write, read } = folderWith(t, {});
  write("two.txt", `${hardA}\n${easyA}\n`);
  const results = records(
    run("solve two.txt --method cuckoo --runs 3 --threads 2 --json --trace trace.jsonl").stdout,
  );
  const trace = records(read("trace.jsonl"));
  assert.deepEqual(
    [...new Set(trace.map(({ id, seed }) => `${id}:${seed}`))],
    ["1:1", "1:2", "1:3", "2:1", "2:2", "2:3"],
  );
  for (const { id, puzzle, seed, iterations, evaluations } of results) {
    const own = trace.filter((line) => line.id === id && line.seed === seed);
    assert.ok(
      own.every(
        (line, at) =>
          at === 0 || (line.cost < own[at - 1].cost && line.evaluations > own[at - 1].evaluations),
      ),
    );
    assert.equal(own[0].iteration, 0);
    assert.deepEqual(
      { ...own.at(-1), seconds: 0 },
      { puzzle, seed, iteration: iterations, evaluations, cost: 0, seconds: 0, id },
    );
  }
});

test("a trace never overwrites the puzzles, and a fault in writing it is named", (t) => {
  const { run, write, read } = folderWith(t, {});
  write("one.txt", hardA);
  assert.match(run("solve one.txt --trace ./one.txt").stderr, /would overwrite the puzzles/);
  assert.equal(read("one.txt"), hardA);
  const { status, stderr } = run("solve one.txt --trace missing/trace.jsonl");
  assert.deepEqual([status, stderr], [2, "Cannot write missing/trace.jsonl: No such file or directory.\n"]);
});

test("methods --json gives the ranges that solve keeps to", (t) => {
  const { run, write } = folderWith(t, {});
  write("one.txt", hardA);
  const { methods, filters, techniques } = JSON.parse(run("methods --json").stdout);
  assert.deepEqual(
    [methods, filters].map((list) => list.map(({ name }) => name)),
    [METHODS, FILTERS],
  );
  assert.ok(techniques.some(({ name }) => name === "x-wing"));
  const solve = (flags) => run(`solve one.txt --json --max-iterations 3 ${flags}`.trim());
  for (const { name, parameters, defaultFilter } of methods) {
    const usual = JSON.parse(solve(`--method ${name}`).stdout);
    const spelled = parameters.map((each) => `--set ${each.name}=${each.default}`).join(" ");
    assert.deepEqual(
      { ...JSON.parse(solve(`--method ${name} ${spelled}`).stdout), seconds: 0 },
      { ...usual, seconds: 0 },
    );
    assert.equal(usual.filter, defaultFilter);
    for (const each of parameters)
      assert.equal(solve(`--method ${name} --set ${each.name}=${each.maximum + 1}`).status, 2);
  }
  const penalties = (size) =>
    JSON.parse(run(`methods --json --size ${size}`).stdout).methods[0].parameters.find(
      ({ name }) => name === "penalties",
    );
  assert.ok(penalties(25).default > penalties(9).default);
});
