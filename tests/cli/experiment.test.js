import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { conduct, folderWith, program, timeless } from "../support/experiments.js";
import { paperPuzzles, root } from "../support/files.js";

const SPEC = {
  version: 1,
  title: "Mixed",
  puzzles: ["Easy a", "Medium a", "Hard a"],
  methods: [
    { method: "cuckoo", untilSolved: 4 },
    { method: "cuckoo-literal", runs: 7 },
  ],
  runs: 25,
  budget: { iterations: 150 },
};
const expected = conduct(SPEC, "--threads", "1").runs;

const workspace = (t, spec = SPEC) => folderWith(t, spec);

function assertEnds(result, status, message) {
  assert.match(result.stderr, message);
  assert.equal(result.status, status);
}

test("an experiment's runs are those of solve, and end at the wanted number solved", (t) => {
  const { run, path } = workspace(t);
  const ours = expected.filter((each) => each.puzzle === "Medium a" && each.variant === "cuckoo (ac3)");
  assert.equal(ours.filter((each) => each.status === "solved").length, 4);
  assert.equal(ours.at(-1).status, "solved");
  fs.writeFileSync(path("p.txt"), paperPuzzles["Medium a"]);
  const { stdout } = run(`solve p.txt --method cuckoo --max-iterations 150 --runs ${ours.length} --json`);
  const essence = ({ seed, status, cost, evaluations }) => [seed, status, cost, evaluations];
  assert.deepEqual(ours.map(essence), stdout.trim().split("\n").map(JSON.parse).map(essence));
});

test("many threads do the very runs that one does, and no others", (t) => {
  const { run, journal } = workspace(t);
  const result = run("experiment spec.json --out out --threads 7");
  assertEnds(result, 0, /^0 of \d+ runs\n(.*\n)*Did \d+ runs\./);
  assert.match(result.stdout, /Easy a +cuckoo \(ac3\) † +4 +4 +100%/);
  assert.deepEqual(journal(), timeless(expected));
});

test("shards under GNU parallel merge into the same results", (t) => {
  const { call, run, reported, journal } = workspace(t);
  for (const out of ["part-{}", "together"]) {
    const words = [
      "--will-cite",
      "-j3",
      "-q",
      program,
      "experiment",
      "spec.json",
      "--shard",
      "{}/3",
      "--out",
      out,
    ];
    assert.equal(call("parallel", [...words, ":::", "1", "2", "3"]).status, 0);
  }
  assert.deepEqual(reported("part-3 part-1 part-2"), timeless(expected));
  assert.deepEqual(reported("together part-2"), timeless(expected));
  assert.deepEqual(
    [1, 2, 3].flatMap((part) => journal(`together/runs-${part}-of-3.jsonl`)).sort(),
    timeless(expected),
  );

  const partial = run("report part-1 part-3");
  assertEnds(partial, 1, /Missing: Medium a, cuckoo \(ac3\): at least 4 runs, the first with seed 1\./);
  assert.match(partial.stdout, /^Mixed \(incomplete/);
  assertEnds(run("experiment spec.json --out together"), 0, /Did 0 runs, and kept/);
});

test("after SIGKILL it resumes with no run lost or repeated", async (t) => {
  const spec = { ...SPEC, methods: ["cuckoo-literal", SPEC.methods[0]], runs: 600 };
  const { cwd, path, read, run, journal } = workspace(t, spec);
  const size = () => fs.statSync(path("out/runs.jsonl"), { throwIfNoEntry: false })?.size ?? 0;
  const child = spawn(program, "experiment spec.json --out out --threads 2".split(" "), { cwd });
  while (size() < 5000) await setTimeout(1);
  child.kill("SIGSTOP");
  const rival = run("experiment spec.json --out out");
  child.kill("SIGKILL");
  assert.deepEqual(await once(child, "exit"), [null, "SIGKILL"]);
  assertEnds(rival, 2, /Another process is writing/);

  const kept = read("out/runs.jsonl").replace(/[^\n]*$/, "");
  fs.appendFileSync(path("out/runs.jsonl"), '{"puzzle":"Hard a","variant":"cuc');
  assertEnds(run("experiment spec.json --out out"), 0, /Did [\d,]+ runs, and kept [\d,]+ earlier runs\./);
  assert.ok(read("out/runs.jsonl").startsWith(kept));
  assert.deepEqual(journal(), timeless(conduct(spec).runs));
});

test("a damaged line is reported and its run done again", (t) => {
  const { run, path, read, reported } = workspace(t);
  run("experiment spec.json --out out");
  fs.writeFileSync(path("out/runs.jsonl"), read("out/runs.jsonl").replace('"seed"', "\0\0\0"));
  assertEnds(run("experiment spec.json --out out"), 0, /skipped 1 damaged line\.\n(.*\n)*Did 1 run,/);
  assert.deepEqual(reported("out"), timeless(expected));
});

test("a disk that fills in mid-line ends in a message, and the runs are kept", (t) => {
  const { call, run, journal } = workspace(t);
  const limited = call("bash", ["-c", 'ulimit -f 4; exec "$0" experiment spec.json --out out', program]);
  assertEnds(limited, 2, /Cannot write out\/runs.jsonl: .*\. The finished runs are kept in out\./);
  assertEnds(run("experiment spec.json --out out"), 0, new RegExp(`kept \\d+ earlier runs`));
  assert.deepEqual(journal(), timeless(expected));
});

test("a full disk is named as such", { skip: !fs.existsSync("/dev/full") }, (t) => {
  const { run, path } = workspace(t);
  run("experiment spec.json --out out --shard 1/2");
  fs.symlinkSync("/dev/full", path("out/runs.jsonl"));
  assertEnds(
    run("experiment spec.json --out out"),
    2,
    /No space left on device\. The finished runs are kept/,
  );
});

test("results of different experiments are never mixed", (t) => {
  const { run, path, read } = workspace(t);
  run("experiment spec.json --out out");
  const before = read("out/runs.jsonl");
  fs.writeFileSync(path("other.json"), JSON.stringify({ ...SPEC, seed: 2 }));
  assertEnds(run("experiment other.json --out out"), 2, /out holds a different experiment, "Mixed"/);
  assert.equal(read("out/runs.jsonl"), before);
  run("experiment other.json --out other");
  assertEnds(run("report out other"), 2, /other and out hold different experiments/);
});

test("puzzle files are read beside the experiment, and the folder needs them no more", (t) => {
  const { run, path } = workspace(t);
  fs.mkdirSync(path("sub"));
  fs.writeFileSync(path("sub/spec.json"), JSON.stringify({ ...SPEC, puzzles: [{ file: "p.txt" }] }));
  assertEnds(run("experiment sub/spec.json --out out"), 2, /puzzles\[0\]\.file: Cannot read sub\/p.txt/);
  fs.writeFileSync(path("sub/p.txt"), `${paperPuzzles["Easy a"]}\n${paperPuzzles["Easy b"].slice(1)}\n`);
  assertEnds(run("experiment sub/spec.json --out out"), 2, /p.txt: Line 2: /);
  fs.writeFileSync(path("sub/p.txt"), `${paperPuzzles["Easy a"]}\n${paperPuzzles["Easy b"]}\n`);
  assert.equal(run("experiment sub/spec.json --out out").status, 0);
  fs.rmSync(path("sub"), { recursive: true });
  assert.match(run("report out").stdout, /p\.txt #2 +cuckoo/);
});

test("first reads no further than the puzzles that it asks for", (t) => {
  const spec = { version: 1, puzzles: { file: "p.txt", first: 10 }, methods: "exact", runs: 1 };
  const { run, call, path, read } = workspace(t, spec);
  const line = paperPuzzles["Easy a"];
  const names = (out) => JSON.parse(read(`${out}/experiment.json`)).puzzles.map(({ name }) => name);
  const ten = Array.from({ length: 10 }, (_, at) => `p.txt #${at + 1}`);
  fs.writeFileSync(path("p.txt"), `${line}\n`.repeat(10) + `${line.slice(1)}\n`);
  assertEnds(run("experiment spec.json --out out"), 0, /Did 10 runs/);
  assert.deepEqual(names("out"), ten);
  fs.writeFileSync(path("p.txt"), `${line}\n`.repeat(9) + `${line.slice(1)}\n${line}\n`);
  assertEnds(run("experiment spec.json --out other"), 2, /p.txt: Line 10: /);

  // A file with no end cannot be read whole.
  fs.rmSync(path("p.txt"));
  fs.symlinkSync("/dev/stdin", path("p.txt"));
  const endless = call("bash", ["-c", `yes ${line} | "$0" experiment spec.json --out endless`, program]);
  assertEnds(endless, 0, /Did 10 runs/);
  assert.deepEqual(names("endless"), ten);
});

test("a huge experiment file is refused within 100 MB of memory", (t) => {
  const { call, path } = workspace(t);
  const zeros = (count) => `[${"0,".repeat(count - 1)}0]`;
  for (const [members, message] of [
    [`"puzzles":${zeros(7e6)}`, /puzzles: may hold at most 100,000 items/],
    [`"puzzles":"Hard a","methods":"cuckoo","seed":${zeros(7e6)}`, /seed: may hold at most/],
    [`"puzzles":"Hard a","methods":"cuckoo","parameters":{"pmx":${zeros(7e6)}}`, /parameters.pmx: may hold/],
    [`"puzzles":[${Array(11_000).fill(`{"candidates":${zeros(625)}}`)}]`, /at most 1,200,000 values/],
    [`"puzzles":${"[".repeat(14e6)}`, /nests more than 32 levels deep/],
  ]) {
    fs.writeFileSync(path("spec.json"), `{"version":1,${members}}`);
    const script = 'ulimit -v 100000; exec "$0" experiment spec.json --out out';
    assertEnds(call("bash", ["-c", script, program]), 2, message);
  }
});

test("a resume with a new title, description and published figures keeps them for report", (t) => {
  const { run, path } = workspace(t);
  run("experiment spec.json --out out --shard 1/2");
  const published = { "Hard a": { tries: 97, solved: 50 } };
  const renamed = { ...SPEC, title: "Renamed", description: "Anew", published };
  fs.writeFileSync(path("spec.json"), JSON.stringify(renamed));
  assertEnds(run("experiment spec.json --out out"), 0, /now has the title, .* of "Renamed"\.\n[^]*and kept/);
  assert.match(run("report out").stdout, /^Renamed\n[^]*50\/97/);
  assert.deepEqual(JSON.parse(run("report out --json").stdout).experiment, renamed);
});

test("the temporary files that a killed process left are removed, and one that is being written stays", (t) => {
  const { run, call, path } = workspace(t);
  const others = ["notes.1.tmp", "report/runs.csv.mine.tmp"];
  const live = "report/runs.csv.42.tmp";
  fs.mkdirSync(path("out/report"), { recursive: true });
  for (const name of ["experiment.json.4294967295.tmp", "report/tables.tex.7.tmp", live, ...others]) {
    fs.writeFileSync(path(`out/${name}`), "half");
  }
  const left = () => fs.readdirSync(path("out"), { recursive: true }).filter((name) => name.endsWith(".tmp"));
  // flock(1) holds the lock that the writer of a temporary file holds.
  assert.equal(call("flock", [`out/${live}`, program, "experiment", "spec.json", "--out", "out"]).status, 0);
  assert.deepEqual(left().sort(), [live, ...others].sort());
  run("report out --out out/report");
  assert.deepEqual(left().sort(), others);
});

test("results.json runs as the experiment that it holds", (t) => {
  const { run, read } = workspace(t);
  run("experiment spec.json --out out");
  assertEnds(run("experiment out/report/results.json --out again"), 0, /Did \d+ runs/);
  assert.equal(read("again/experiment.json"), read("out/experiment.json"));
});

test("bad usage is named", (t) => {
  const { run } = workspace(t);
  for (const shard of ["0/2", "3/2", "1", "1/2/3", "a/b"]) {
    assertEnds(run(`experiment spec.json --out out --shard ${shard}`), 2, /--shard must be I\/N/);
  }
  assertEnds(run("experiment table-3 --out out"), 2, /The presets are: figure-6, filter-ablation/);
  assertEnds(run("experiment spec.json --out spec.json"), 2, /Cannot make the folder spec.json/);
  assertEnds(run("report nowhere"), 2, /nowhere is not a results folder/);
  for (let again = 0; again < 2; again++) {
    assert.equal(run("experiment figure-6 --out figure-6 --shard 1/9").status, 0);
  }
  assertEnds(run("report figure-6 --measure miles"), 2, /evaluations, iterations or seconds/);
  assertEnds(run("report figure-6 --baseline x"), 2, /must be one of "cuckoo \(ac3\)", not "x"/);
});

test("the IOHanalyzer archive has an index and a trace for every series", (t) => {
  const { run, call, read } = workspace(t);
  run("experiment spec.json --out out");
  assert.equal(call("cmake", ["-E", "tar", "xf", "out/report/iohanalyzer.zip"]).status, 0);
  const { algorithm, function_name: name, scenarios } = JSON.parse(read("variant-2/IOHprofiler_f3.json"));
  assert.deepEqual([algorithm.name, name, scenarios[0].dimension], ["cuckoo-literal (ac3)", "Hard a", 81]);
  const traces = read(`variant-2/${scenarios[0].path}`).split("evaluations raw_y\n").slice(1);
  const runs = expected.filter((each) => each.puzzle === name && each.variant === algorithm.name);
  assert.deepEqual(
    traces.map((trace) => trace.trim().split("\n").at(-1)),
    runs.map(({ evaluations, cost }) => `${evaluations} ${cost}`),
  );
  assert.equal(read("variant-1/data_f1/IOHprofiler_f1_DIM81.dat"), "evaluations raw_y\n1 0\n2 0\n".repeat(4));
});

const READ_WITH_IOHANALYZER = `
  suppressMessages(library(IOHanalyzer))
  for (series in DataSetList("ioh", verbose = FALSE)) {
    reached <- if ("0" %in% rownames(series$RT)) series$RT["0", ] else NA
    hits <- paste(sort(reached), collapse = " ")
    writeLines(paste(attr(series, "funcName"), attr(series, "algId"), ncol(series$RT), hits, sep = "|"))
  }`;
const rscript = process.env.IOHANALYZER_RSCRIPT;

test(
  "IOHanalyzer reads every series, and finds when each run was solved",
  { skip: !rscript && "IOHANALYZER_RSCRIPT is unset" },
  (t) => {
    const methods = [
      ...SPEC.methods,
      { method: "cuckoo", name: "one run", runs: 1 },
      { method: "annealing", name: "one evaluation", budget: { evaluations: 1 }, runs: 2 },
      { method: "exact", runs: 2 },
    ];
    const { run, call, path, read } = workspace(t, { ...SPEC, methods });
    run("experiment spec.json --out out");
    fs.mkdirSync(path("ioh"));
    call("cmake", ["-E", "chdir", "ioh", "cmake", "-E", "tar", "xf", "../out/report/iohanalyzer.zip"]);
    const { stdout, stderr, status } = call(rscript, ["-e", READ_WITH_IOHANALYZER]);
    assert.equal(status, 0, stdout + stderr);
    const { runs } = JSON.parse(read("out/report/results.json"));
    const ours = runs.map(({ puzzle, variant }) => {
      const series = runs.filter((each) => each.puzzle === puzzle && each.variant === variant);
      const hits = series
        .filter(({ status }) => status === "solved")
        .map((each) => Math.max(each.evaluations, 1));
      return [puzzle, variant, series.length, hits.sort((a, b) => a - b).join(" ")].join("|");
    });
    assert.deepEqual(stdout.trim().split("\n").sort(), [...new Set(ours)].sort());
  },
);

test("a version 1 file and its results folder still open", (t) => {
  const { run, path } = workspace(t);
  fs.cpSync(join(root, "tests/fixtures/experiment-v1"), path("old"), { recursive: true });
  const { summaries, missingRuns } = JSON.parse(run("report old/results --json").stdout);
  assert.equal(missingRuns, 0);
  assert.deepEqual(
    summaries.map(({ puzzle, variant, tries, solved, evaluations }) => [
      puzzle,
      variant,
      tries,
      solved,
      evaluations.ert,
    ]),
    JSON.parse(fs.readFileSync(path("old/summaries.json"))),
  );
  assertEnds(run("experiment old/experiment.json --out old/results"), 0, /Did 0 runs/);
});
