// The package's command: the command line in WebAssembly, with scripts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith, timeless } from "../support/experiments.js";
import { built, paperPuzzles } from "../support/files.js";
import { endOf, example, probe, SCRIPT_RUNS } from "../support/scripts.js";

const SPEC = {
  version: 1,
  puzzles: ["Medium a", "Medium b", "Hard a"],
  methods: "cuckoo-literal",
  runs: 3,
  budget: { iterations: 50 },
};

/** A folder in which the package is not installed, and whose .js files would be CommonJS. */
function withPackage(t, files, spec = SPEC) {
  const folder = folderWith(t, spec);
  const all = { "package.json": '{ "type": "commonjs" }', "hard.txt": paperPuzzles["Hard a"], ...files };
  for (const [name, text] of Object.entries(all)) folder.write(name, text);
  return {
    ...folder,
    npx: (line) => folder.call(process.execPath, [built("package", "command.js"), ...line.split(" ")]),
  };
}

const untimed = ({ status, stdout, stderr }) => [status, stdout.replace(/"seconds":[^,]+/g, ""), stderr];

test("it prints what the native command does", (t) => {
  const { run, npx } = withPackage(t, {});
  for (const line of [
    "solve hard.txt --method tabu --runs 2 --json",
    "solve hard.txt --method cuckoo-literal --max-iterations 5",
    "solve missing.txt",
    "solve hard.txt --trace ./hard.txt",
    "solve hard.txt --wrong",
    "explain hard.txt",
    "generate --count 2 --variant killer",
    "convert hard.txt --to svg --filter ac3",
    "--help",
  ]) {
    assert.deepEqual(untimed(npx(line)), untimed(run(line)), line);
  }
});

test("it solves with a script, which the native command refers to it", (t) => {
  const [{ source, run: expected }] = SCRIPT_RUNS.slice(-1);
  const { run, npx, read } = withPackage(t, { "mine.js": `${source}\nconsole.log("loaded");` });
  const { stdout, stderr } = npx(
    "solve hard.txt --method=./mine.js --seed 7 --max-iterations 3000 --json --trace trace.jsonl",
  );
  assert.deepEqual([endOf(JSON.parse(stdout)), stderr], [expected, "loaded\n"]);
  assert.equal(JSON.parse(read("trace.jsonl").trim().split("\n").at(-1)).cost, expected.cost);
  const listed = JSON.parse(npx("methods --json --method mine.js").stdout).methods.at(-1);
  assert.deepEqual(
    listed.parameters.map(({ name, kind }) => `${name} ${kind}`),
    ["start-heat real", "cools switch"],
  );
  assert.match(run("solve hard.txt --method ./mine.js").stderr, /npx cuckoo-sudoku solve/);
});

test("an experiment takes a script, resumes, and is reported without running it", (t) => {
  const { run, npx, read, write, journal, reported } = withPackage(t, { "mine.js": example("cuckoo") });
  assert.match(npx("experiment spec.json --method ./mine.js --out out --shard 1/2").stderr, /Did 9 runs/);
  const { status, stdout, stderr } = npx("experiment spec.json --method ./mine.js --out out");
  assert.deepEqual([status, journal().length], [0, 9], stderr);
  assert.ok(!stderr.includes("\r"), "progress is rewritten in place only on a terminal");
  assert.match(stdout, /No variant ranks above another/);
  assert.equal(run("report out").stdout.split("\nTime")[0], stdout.split("\nTime")[0]);
  assert.deepEqual(reported("out"), timeless(JSON.parse(read("out/report/results.json")).runs));
  assert.deepEqual(JSON.parse(read("out/experiment.json")).scripts, { "my-cuckoo": example("cuckoo") });

  for (const command of [run, npx])
    assert.match(
      command("experiment out/experiment.json --out again").stderr,
      /no script runs from an experiment file/,
    );
  write("mine.js", `${example("cuckoo")}// changed`);
  assert.match(
    npx("experiment spec.json --method ./mine.js --out out").stderr,
    /holds a different experiment/,
  );
});

test("an entry of the experiment sweeps a script's parameters", (t) => {
  const sweep = (nests) => ({ ...SPEC, methods: { method: "my-cuckoo", parameters: { nests } } });
  const { npx, write } = withPackage(t, { "mine.js": example("cuckoo") }, sweep([4, 8]));
  assert.match(npx("experiment spec.json --method ./mine.js --out out").stdout, /my-cuckoo \(ac3, nests=8\)/);
  write("spec.json", JSON.stringify(sweep([4, 1])));
  assert.match(
    npx("experiment spec.json --method ./mine.js --out other").stderr,
    /nests\[1\]: nests must be a whole number from 2/,
  );
});

test("a script's fault ends the command with its line, and the answers before it stay", (t) => {
  const { npx, write } = withPackage(t, {
    "two.txt": `${paperPuzzles["Easy a"]}\n${paperPuzzles["Hard a"]}\n`,
  });
  const late = (step) => probe({ step: `if (search.iteration === 99) { ${step} }` });
  for (const [source, message, answers] of [
    [probe({ step: "let x = ;" }), /^\.\/mine\.js, line 10: Unexpected token/, 0],
    [probe({ top: "missing();" }), /^\.\/mine\.js, line 2: missing is not defined/, 0],
    ["export const x = 1;", /must end in: export default defineMethod/, 0],
    [late("null.x;"), /^probe, line 10, iteration 100: Cannot read/, 1],
    [late("for (const all = []; ; ) all.push(new Array(1e6).fill(0.5));"), /took over 1024 MB of memory/, 1],
    [late("for (;;);"), /stopped after 10 seconds in one step/, 1],
  ]) {
    write("mine.js", source);
    const { status, stdout, stderr } = npx("solve two.txt --json --method ./mine.js");
    assert.match(stderr, message);
    assert.deepEqual([status, stdout.split("\n").length - 1], [2, answers]);
  }
  assert.match(
    npx("solve two.txt --method ./absent.js").stderr,
    /^Cannot read \.\/absent\.js: there is no such file/,
  );
});
