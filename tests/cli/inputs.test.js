import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "node:test";
import { built, paperPuzzles } from "../support/files.js";
import { inputs } from "../support/inputs.js";

function run(path, command, ...flags) {
  const options = { encoding: "utf8", timeout: 20_000 };
  const { stdout, stderr } = spawnSync(built("native", "cuckoo-sudoku"), [command, path, ...flags], options);
  return { printed: stdout.trim().split("\n").join(","), stderr };
}

const CHECKS = {
  lines: (path, value) => assert.equal(run(path, "convert", "--to", "line").printed, value),
  verdict: (path, value) => assert.equal(run(path, "check").printed, value),
  status: (path, value) => assert.equal(run(path, "solve").printed, value),
  // `hint` takes only classic puzzles, as the app does.
  message: (path, value) => assert.match(run(path, "hint").stderr, new RegExp(value)),
  "not-classic"(path, value) {
    const { printed, stderr } = run(path, "hint");
    assert.equal(printed, "invalid");
    assert.ok(stderr.includes(`a variant of Sudoku (${value})`), stderr);
  },
};

for (const { name, expect, value, path } of inputs) {
  test(`${name}: ${expect}`, () => CHECKS[expect](path, value));
}

test("check takes the Latin square and the tall boxes that f-puzzles states", () => {
  for (const name of ["fpuzzles-null-regions.txt", "tall-boxes-6x6-fpuzzles.txt"])
    assert.equal(run(inputs.find((input) => input.name === name).path, "check").printed, "unique");
});

test("a table of solutions and links is read by its links", () => {
  const puzzle = paperPuzzles["Hard a"];
  const convert = (input, command) =>
    String(spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), { input }).stdout);
  const table = `title\tsolution\tlink\nOne\t${convert(puzzle, "solve -").trim()}\thttps://example.org/#p=${puzzle}\n`;
  assert.equal(convert(table, "convert - --to line"), `${puzzle}\n`);
});

test("every input has a row", () => {
  const files = readdirSync(dirname(inputs[0].path)).filter((name) => !name.startsWith("."));
  assert.deepEqual(files.sort(), inputs.map(({ name }) => name).sort());
});
