// Stored links and experiments replay only while every run stays the same, bit for bit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { openSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { built, root } from "../support/files.js";
import { FILTERS, METHODS, SIDES } from "../support/sudoku.js";

const FIXTURE = `${root}tests/fixtures/runs-v1.txt`;

/** Each run's line, after the side and the filter that it belongs to. */
function runsIn(text) {
  let side, filter;
  return text.split("\n").flatMap((line) => {
    const [kind, name] = line.split(" ");
    if (kind === "puzzle") side = Math.sqrt(name.length);
    if (kind === "filter") filter = name;
    return kind === "run" || kind === "filter" ? `${side} ${filter} ${line}` : [];
  });
}

const pinned = runsIn(readFileSync(FIXTURE, "utf8"));
const rerun = (program, ...rest) =>
  runsIn(execFileSync(program, rest, { stdio: [openSync(FIXTURE), "pipe", "inherit"], encoding: "utf8" }));

test("the pins cover every method, filter and size", () => {
  for (const side of SIDES) {
    for (const start of FILTERS.flatMap((filter) =>
      METHODS.map((name) => `${side} ${filter} run ${name} `),
    )) {
      assert.ok(
        pinned.some((line) => line.startsWith(start)),
        start,
      );
    }
  }
});

test("every pinned run is unchanged natively", () => {
  assert.deepEqual(rerun(built("native", "pins")), pinned);
});

test("every pinned run is unchanged in WebAssembly", () => {
  assert.deepEqual(rerun(process.execPath, built("wasm", "pins.cjs")), pinned);
});
