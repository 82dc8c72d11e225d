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
  message: (path, value) => assert.match(run(path, "check").stderr, new RegExp(value)),
  refused(path, value) {
    const { printed, stderr } = run(path, "check");
    assert.equal(printed, "invalid");
    assert.ok(stderr.includes(`a variant of Sudoku (${value})`), stderr);
  },
  variant(path, value) {
    assert.equal(run(path, "check").printed, "unique");
    assert.ok(run(path, "convert", "--to", "line").stderr.includes(`this variant (${value})`));
  },
};

for (const { name, expect, value, path } of inputs) {
  test(`${name}: ${expect}`, () => CHECKS[expect](path, value));
}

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
