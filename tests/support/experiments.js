import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { built, root } from "./files.js";

export const program = built("native", "cuckoo-sudoku");

export const preset = (name) => JSON.parse(readFileSync(join(root, "assets/experiments", `${name}.json`)));

/** Runs an experiment on the command line in a folder of its own, and gives its results.json and its time. */
export function conduct(spec, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), "cuckoo-experiment-"));
  try {
    writeFileSync(join(folder, "spec.json"), JSON.stringify({ version: 1, ...spec }));
    const began = performance.now();
    execFileSync(program, ["experiment", "spec.json", "--out", "out", ...flags], {
      cwd: folder,
      stdio: ["ignore", "ignore", "pipe"],
    });
    const seconds = (performance.now() - began) / 1000;
    return { seconds, ...JSON.parse(readFileSync(join(folder, "out/report/results.json"))) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The runs with all that is the same on every machine, in a fixed order. */
export const timeless = (runs) => runs.map((run) => JSON.stringify({ ...run, seconds: undefined })).sort();

/** A new folder that holds spec.json, and ways to work in it. */
export function folderWith(t, spec) {
  const cwd = mkdtempSync(join(tmpdir(), "cuckoo-experiment-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  const read = (name) => readFileSync(path(name), "utf8");
  const call = (file, words) => spawnSync(file, words, { cwd, encoding: "utf8", maxBuffer: 1 << 26 });
  const run = (line) => call(program, line.split(" "));
  writeFileSync(path("spec.json"), JSON.stringify(spec));
  return {
    cwd,
    path,
    read,
    write: (name, text) => writeFileSync(path(name), text),
    call,
    run,
    reported: (folders) => timeless(JSON.parse(run(`report --json ${folders}`).stdout).runs),
    journal: (name = "out/runs.jsonl") =>
      timeless(
        read(name)
          .split("\n")
          .slice(0, -1)
          .map((line) => ({ ...JSON.parse(line), improvements: undefined })),
      ),
  };
}
