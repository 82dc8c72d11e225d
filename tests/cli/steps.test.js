// hint, explain, and generate --technique.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { built, paperPuzzles } from "../support/files.js";
import { hodokuCases, techniqueLines, withoutTechniques } from "../support/hodoku.js";
import { assertSolves, UNSOLVABLE } from "../support/sudoku.js";

const { "Hard a": hardA, "Hard b": hardB } = paperPuzzles;
const TWO_SOLUTIONS = "..343412..43432.";

function cli(command, ...lines) {
  const options = { input: lines.join("\n"), encoding: "utf8", maxBuffer: 1 << 28, timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), options);
  return { status, stderr, lines: stdout.split("\n").slice(0, -1) };
}
const records = (...parts) => cli(...parts).lines.map((line) => JSON.parse(line));

test("hint prints a line a puzzle, and a bad one does not stop the others", () => {
  const { status, lines, stderr } = cli("hint -", hardA, hardA.slice(1), UNSOLVABLE, hardB);
  assert.equal(status, 2);
  for (const line of [lines[0], lines[3]]) assert.match(line, /^Hidden Single \(1\.2\): .+\. \[r\dc\d=\d\]$/);
  assert.deepEqual(lines.slice(1, 3), ["invalid", "unsolvable"]);
  assert.match(stderr, /Line 2: .*80 cells.*\nLine 3: This puzzle has no solution/s);
});

test("hint and explain say how a puzzle ends, in their status, message and exit status", () => {
  for (const [command, puzzle, status, exit, message] of [
    ["hint", hardA, "found", 0, /^$/],
    ["hint --technique full-house", hardA, "gave-up", 0, /^Full House does not apply/],
    ["hint --time-limit 0", hardA, "gave-up", 1, /time limit/],
    ["hint", TWO_SOLUTIONS, "multiple", 0, /several solutions/],
    ["hint", "1234341221434321", "solved", 0, /^$/],
    ["hint", UNSOLVABLE, "unsolvable", 1, /no solution/],
    ["explain", hardA, "solved", 0, /^$/],
    ["explain --time-limit 0", hardA, "gave-up", 1, /time limit/],
    ["explain", TWO_SOLUTIONS, "multiple", 1, /several solutions/],
    ["explain", UNSOLVABLE, "unsolvable", 1, /no solution/],
    ["explain", `33${hardA.slice(2)}`, "invalid", 2, /r1c1 and r1c2/],
  ]) {
    const { status: exited, lines } = cli(`${command} - --json`, puzzle);
    const result = JSON.parse(lines[0]);
    assert.deepEqual([result.puzzle, exited], [puzzle, exit], command);
    assert.equal(result.status, status);
    assert.match(result.message, message);
  }
  const refused = cli("hint - --technique x-wings", hardA);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /no technique "x-wings".*x-wing,/);
});

test("explain numbers its steps, and ends with the solution and the rating", () => {
  const [{ steps, solution, rating, hardest }] = records("explain - --json", hardB);
  assertSolves(solution, hardB);
  const { lines } = cli("explain -", hardB);
  steps.forEach(({ sentence }, at) =>
    assert.ok(lines[at].startsWith(`${at + 1}. `) && lines[at].includes(sentence)),
  );
  assert.deepEqual(lines.slice(steps.length), [
    `${solution} rated ${rating.toFixed(1)}, hardest ${hardest}`,
    "",
  ]);
});

test("hint takes from pencil marks what the filled cells rule out", () => {
  const stale = [...hardA].map((symbol) => (symbol === "." ? "123456789" : symbol));
  const [marked] = records("hint - --all --json", stale.join(" "));
  assert.deepEqual(marked.steps, records("hint - --all --json", hardA)[0].steps);
});

const FORMS = {
  "HoDoKu's line": ({ line }) => line,
  "a grid of pencil marks": ({ marks }) =>
    marks.map((cell, at) => cell.padEnd(10) + (at % 9 === 8 ? "\n" : "")).join(""),
  "729 characters": ({ marks }) =>
    marks.map((cell) => "123456789".replace(/./g, (digit) => (cell.includes(digit) ? digit : "."))).join(""),
};

for (const [form, write] of Object.entries(FORMS)) {
  test(
    `hint finds 97% of HoDoKu's cases given as ${form}, by sound steps`,
    { skip: withoutTechniques },
    (t) => {
      const cases = hodokuCases().filter(({ technique }) => technique !== "-");
      let found = 0;
      for (const technique of new Set(cases.map((each) => each.technique))) {
        const own = cases.filter((each) => each.technique === technique);
        const results = records(`hint - --technique ${technique} --all --json`, ...own.map(write));
        const solutions = cli("solve - --method exact", ...own.map(({ filled }) => filled)).lines;
        assert.equal(results.length, own.length);
        results.forEach(({ steps }, at) => {
          const [removals, placements] = ["removals", "placements"].map((part) =>
            steps.flatMap((step) => step[part]),
          );
          const holds = ({ cell, value }) => solutions[at][cell] === String(value);
          assert.ok(placements.every(holds) && !removals.some(holds), own[at].line);
          const covers = (ours, theirs) =>
            theirs.every(({ cell, value }) => ours.some((one) => one.cell === cell && one.value === value));
          if (covers(removals, own[at].removals) && covers(placements, own[at].placements)) found++;
        });
      }
      t.diagnostic(`${found} of ${cases.length}`);
      assert.ok(found >= 0.97 * cases.length, `${found} of ${cases.length}`);
    },
  );
}

test("explain solves all of diabolical.txt, with few forcing chains", { skip: withoutTechniques }, () => {
  const results = records("explain - --json --threads 2", ...techniqueLines("diabolical.txt"));
  assert.equal(results.length, 500);
  for (const { puzzle, solution } of results) assertSolves(solution, puzzle);
  assert.ok(
    results.filter(({ steps }) => steps.some((step) => step.technique === "forcing-chain")).length <= 11,
  );
});

test("generate makes a 9×9 puzzle for every technique, which explain finds the hardest", () => {
  const names = cli("hint --help")
    .lines.join(" ")
    .split("hardest:")[1]
    .match(/[a-z-]+/g);
  assert.equal(names.length, 34);
  const puzzles = names.map((name) => cli(`generate --technique ${name}`).lines[0]);
  const explained = records("explain - --json", ...puzzles);
  assert.deepEqual(
    explained.map(({ status, hardest }) => `${status} ${hardest}`),
    names.map((name) => `solved ${name}`),
  );
});

test("generate refuses a technique that cannot be had, or one with a difficulty", () => {
  for (const [flags, message] of [
    ["--size 4 --technique jellyfish", /no puzzles that need jellyfish at 4×4.*Choose from: full-house/],
    ["--technique x-wing --difficulty hard", /not both/],
    ["--technique wing", /no technique "wing"/],
  ]) {
    const { status, stderr, lines } = cli(`generate ${flags}`);
    assert.deepEqual([status, lines], [2, []]);
    assert.match(stderr, message);
  }
});
