import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built } from "../support/files.js";
import { inputs } from "../support/inputs.js";

const { createSolver } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

const lineOf = (rows) =>
  rows
    .flat()
    .map((value) => ".123456789ABCDEFGHIJKLMNOP"[value])
    .join("");

test("WebAssembly reads each input as the native command does", async () => {
  for (const { name, path } of inputs) {
    const command = [built("native", "cuckoo-sudoku"), ["convert", path, "--to", "json"]];
    const { stdout } = spawnSync(...command, { encoding: "utf8" });
    const written = stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    const entries = await solver.parse(new Uint8Array(readFileSync(path)));
    assert.deepEqual(
      entries
        .filter(({ error, rules }) => !error && !rules)
        .map(({ puzzle, title, candidates }) => [puzzle, title, candidates ?? null]),
      written.map(({ puzzle, title, candidates }) => [lineOf(puzzle), title ?? "", candidates ?? null]),
      name,
    );
    const linked = spawnSync(command[0], ["convert", path, "--to", "link"], { encoding: "utf8" });
    assert.deepEqual(
      entries.filter(({ error }) => !error).map(({ rules }) => rules ?? null),
      linked.stdout
        .split("\n")
        .filter(Boolean)
        .map((link) => new URLSearchParams(link).get("rules")),
      name,
    );
    for (const { error, notes } of entries) {
      for (const sentence of error ? [error] : notes)
        assert.ok(linked.stderr.includes(sentence), `${name}: ${sentence}`);
    }
  }
});
