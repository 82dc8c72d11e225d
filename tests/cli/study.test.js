import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { folderWith, program } from "../support/experiments.js";
import { blocksOf, root } from "../support/files.js";
import { seededRandom } from "../support/random.js";

/** Later variants are a little slower. `levels` rounds the efforts, which makes ties. */
function madeUpRuns({ puzzles, variants, failing = 0, levels = 1e6, byFilter = 0 }) {
  const random = seededRandom(puzzles * variants);
  const rows = ["puzzle,variant,solved,evaluations"];
  for (let puzzle = 0; puzzle < puzzles; puzzle++) {
    for (let variant = 0; variant < variants; variant++) {
      const isFree = random() < byFilter;
      for (let run = 0; run < 2; run++) {
        const effort = isFree ? 0 : Math.ceil(levels * random() * (1 + variant / 4));
        rows.push([`p${puzzle}`, `v${variant}`, Number(isFree || random() >= failing), effort]);
      }
    }
  }
  return `${rows.join("\n")}\n`;
}

for (const [name, design] of Object.entries({
  "few puzzles, where the tests are exact": { puzzles: 8, variants: 3 },
  "the most puzzles for an exact test": { puzzles: 49, variants: 2 },
  "many ties": { puzzles: 30, variants: 4, levels: 3 },
  "failures, and puzzles that need no search": { puzzles: 200, variants: 5, failing: 0.4, byFilter: 0.1 },
  "many variants": { puzzles: 60, variants: 14, failing: 0.1 },
})) {
  test(`a study agrees with R: ${name}`, (t) => {
    const { run, call, write } = folderWith(t, {});
    write("runs.csv", madeUpRuns(design));
    const { friedman, criticalDifference, standings, pairs } = JSON.parse(
      run("report runs.csv --json").stdout,
    ).study;
    const ours = {
      friedman: [friedman.chiSquared, friedman.df, friedman.p, friedman.kendallsW],
      meanRanks: standings.map(({ meanRank }) => meanRank),
      ert: standings.map(({ ert }) => ert),
      criticalDifference: [criticalDifference],
    };
    for (const key of ["v", "p", "rankBiserial", "ratio", "won", "holmP"])
      ours[key] = pairs.map((pair) => pair[key]);

    const inR = call("Rscript", [
      join(root, "tests/cli/study.R"),
      "runs.csv",
      ...standings.map(({ variant }) => variant),
    ]);
    const lines = inR.stdout
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/ +/));
    assert.deepEqual(
      lines.map(([key]) => key),
      Object.keys(ours),
      inR.stderr,
    );
    for (const [key, ...values] of lines) {
      assert.equal(values.length, ours[key].length);
      // R finds the quantile behind the critical difference to only a few digits.
      const tolerance = key === "criticalDifference" ? 1e-5 : 1e-9;
      for (const [at, value] of values.map(Number).entries())
        assert.ok(
          Math.abs(ours[key][at] - value) <= tolerance * Math.abs(value) + 1e-15,
          `${key}[${at}]: ${ours[key][at]}, R ${value}`,
        );
    }
  });
}

test("a study of 1,000 puzzles is reported in 100 lines, and keeps its details", (t) => {
  const spec = { puzzles: { file: "many.txt" }, methods: ["cuckoo", "annealing", "tabu"], runs: 2 };
  const { run, write, path, read } = folderWith(t, { version: 1, ...spec, budget: { evaluations: 3000 } });
  write("many.txt", run("generate --count 1000 --difficulty medium").stdout);
  const { stdout } = run("experiment spec.json --out out");
  assert.ok(stdout.split("\n").length <= 100);
  for (const part of [
    "ERT",
    "Friedman's test finds a difference",
    "Holm's p",
    "Critical difference",
    "Run lengths",
  ])
    assert.ok(stdout.includes(part), part);
  assert.doesNotMatch(stdout, /many\.txt #/);
  assert.equal(run("report out").stdout, stdout);

  const puzzlesIn = (text) => new Set(text.match(/many\.txt #\d+/g)).size;
  assert.equal(puzzlesIn(run("report out --details").stdout), 1000);
  assert.equal(puzzlesIn(read("out/report/summary.csv")), 1000);
  const one = spawnSync(program, ["report", path("out"), "--puzzle", "many.txt #7"], { encoding: "utf8" });
  assert.equal(puzzlesIn(one.stdout), 1);
  for (const file of ["summary.html", "critical-difference.svg", "standings.csv", "pairs.csv"])
    assert.ok(readdirSync(path("out/report")).includes(file), file);
});

test("an export that is left out does not stay from an earlier report, but a user's own file does", (t) => {
  const { run, write, read, path } = folderWith(t, {});
  const ofStudy = ["critical-difference.svg", "pairs.csv", "standings.csv", "summary.html"];
  function reportOn(runs) {
    assert.equal(run(`report ${runs} --out out`).status, 0);
    return ofStudy.filter((file) => readdirSync(path("out")).includes(file));
  }
  write("study.csv", madeUpRuns({ puzzles: 3, variants: 2 }));
  write("small.csv", madeUpRuns({ puzzles: 1, variants: 2 }));
  write("gaps.csv", "puzzle,variant,solved,evaluations\np0,v0,1,5\np1,v0,1,5\np2,v1,1,5\n");
  for (const runs of ["small.csv", "gaps.csv"]) {
    assert.deepEqual(reportOn("study.csv"), ofStudy);
    assert.deepEqual(reportOn(runs), []);
    for (const file of ofStudy) write(`out/${file}`, "mine");
    assert.deepEqual(reportOn(runs), ofStudy);
    for (const file of ofStudy) assert.equal(read(`out/${file}`), "mine");
  }
});

test("runs made elsewhere are compared with an experiment's, and a faulty file is named", (t) => {
  const { run, write } = folderWith(t, {
    version: 1,
    puzzles: ["Hard a", "Hard b", "Hard c"],
    methods: "cuckoo",
    runs: 5,
  });
  run("experiment spec.json --out out");
  const [documented] = blocksOf("researcher.md", "csv");
  write("theirs.csv", `${documented}Hard b,their-ga,1,solved,9e5,9\nHard c,their-ga,1,solved,9e5,9\n`);
  const { status, stdout } = run("report out theirs.csv --json");
  const [{ variant, rival, won }] = JSON.parse(stdout).study.pairs;
  assert.deepEqual([status, variant, rival, won], [0, "cuckoo (ac3)", "their-ga", 3]);
  assert.equal(JSON.parse(run("report out out/report/runs.csv --json").stdout).study.pairs[0].tied, 3);

  write("theirs.csv", `${documented}Hard d,their-ga,1,solved,1,1\n`);
  const refused = run("report out theirs.csv");
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /^theirs\.csv: Line 4: the experiment has no puzzle "Hard d"/);
});

test("the documented recipe tunes with irace on one set, and confirms on another", (t) => {
  const { cwd, write, read } = folderWith(t, {});
  write("tune.R", blocksOf("researcher.md", "r")[0]);
  const env = { ...process.env, PATH: dirname(program) + delimiter + process.env.PATH };
  const recipe = blocksOf("researcher.md", "sh").find((block) => block.includes("tune.R"));
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", recipe], { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /Best configurations|Elite configurations/);

  const training = new Set(read("train.txt").trim().split("\n"));
  const { experiment, study } = JSON.parse(read("confirmed/report/results.json"));
  assert.ok(experiment.puzzles.every(({ puzzle }) => !training.has(puzzle)));
  assert.deepEqual(Object.keys(experiment.methods[1].parameters), ["nests", "abandon", "focus"]);
  assert.deepEqual([study.puzzles, study.pairs.length], [200, 1]);
});
