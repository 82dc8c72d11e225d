import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { built, paperPuzzles, root } from "../support/files.js";
import { assertSolves, FILTERS, METHODS, patternPuzzle, SIDES } from "../support/sudoku.js";

const program = built("native", "cuckoo-sudoku");
const { "Easy a": easy, "Medium a": medium, "Hard a": hard } = paperPuzzles;
const clashing = `55${medium.slice(2)}`;
const unsolvable = "12345678.........9".padEnd(81, ".");

/** Runs a command such as "solve - --json" with these lines as its input. */
function cli(command, ...lines) {
  const options = { input: lines.join("\n"), encoding: "utf8", maxBuffer: 1 << 26 };
  const { status, stdout, stderr } = spawnSync(program, command.split(" ").filter(Boolean), options);
  return { status, stderr, lines: stdout.split("\n").slice(0, -1) };
}
const records = (...parts) => cli(...parts).lines.map((line) => JSON.parse(line));
const shell = (script, input) => spawnSync("bash", ["-c", script, program], { input, encoding: "utf8" });

test("solve prints a line a run, and a bad line does not stop the others", () => {
  const { status, lines, stderr } = cli("solve -", hard, hard.slice(1), clashing, unsolvable, medium);
  assert.equal(status, 2);
  assertSolves(lines[0], hard);
  assert.deepEqual(lines.slice(1, 4), ["invalid", "invalid", "unsolvable"]);
  assertSolves(lines[4], medium);
  assert.match(stderr, /Line 2: .*80 cells.*\nLine 3: .*r1c1 and r1c2.*\nLine 4: .*r\dc\d/s);
});

test("solve exits with 0 if every run solved, and with 1 if one did not", () => {
  assert.equal(cli("solve -", hard).status, 0);
  assert.equal(cli("solve -", unsolvable).status, 1);
  for (const limit of ["--max-iterations 2", "--time-limit 0", "--max-evaluations 5"]) {
    const { status, lines } = cli(`solve - --method cuckoo --filter none ${limit}`, hard);
    assert.deepEqual({ status, lines }, { status: 1, lines: ["gave-up"] });
  }
});

test("solve --json has every field, and counts seeds up", () => {
  const [first, second, bad] = records("solve - --json --method cuckoo --seed 7 --runs 2", hard, hard + "1");
  const { solution, iterations, evaluations, seconds, ...rest } = first;
  assertSolves(solution, hard);
  assert.ok(iterations > 0 && evaluations > iterations && seconds > 0);
  const settings = { puzzle: hard, method: "cuckoo", filter: "ac3", seed: 7 };
  assert.deepEqual(rest, {
    ...settings,
    status: "solved",
    cost: 0,
    solvedByFilter: false,
    message: "",
    id: "1",
  });
  assert.equal(second.seed, 8);
  assert.deepEqual([bad.status, bad.puzzle, bad.solution], ["invalid", null, null]);
});

test("solve says once, and then counts, that the filter did it alone", () => {
  const { stderr } = cli("solve - --filter sac", ...Array(100).fill(easy));
  assert.match(stderr, /^Line 1: The filter sac alone.*\n100 times in all.*\n$/);
  assert.equal(records("solve - --filter sac --json", easy)[0].solvedByFilter, true);
});

test("threads change neither the order nor the runs", () => {
  const puzzles = [...Object.values(paperPuzzles), clashing];
  const runs = (threads) =>
    records(`solve - --json --runs 150 --filter ac3 --threads ${threads}`, ...puzzles).map((run) => ({
      ...run,
      seconds: 0,
    }));
  const expected = runs(1);
  assert.equal(expected.length, 1500);
  assert.deepEqual(runs(3), expected);
});

test("--set reaches the method", () => {
  const evaluations = (nests) =>
    records(
      `solve - --json --method cuckoo --max-iterations 0 --set nests=${nests} --set abandon=0.5`,
      hard,
    )[0].evaluations;
  assert.equal(evaluations(30), 3 * evaluations(10));
});

test("a wrong number or name is refused with what is allowed", () => {
  for (const [command, message] of [
    ["solve - --seed -1", /0 to 4294967295/],
    ["solve - --seed 4294967296", /0 to 4294967295/],
    ["solve - --seed 4294967295 --runs 2", /--runs must be from 1 to 1\./],
    ["solve - --runs 0", /from 1 to/],
    ["solve - --threads 0", /1 to 1024/],
    ["solve - --max-iterations 1.5", /whole number from 0/],
    ["solve - --time-limit nan", /from 0 to/],
    ["solve - --set nests=nan", /nests must be a whole number from/],
    ["solve - --set nests=1e9", /nests must be a whole number from/],
    ["solve - --set nests", /NAME=NUMBER/],
    ["solve - --set eggs=1", /no parameter "eggs"/],
    ["solve - --method crow", /cuckoo-repair/],
    ["solve - --alphabet hex", /1-G, 0-F or A-P/],
    ["solve - --colour", /--colour/],
    ["solve no-such-file", /Cannot read "no-such-file": No such file/],
    [`solve ${hard}`, /pipe it in/],
    ["solve /", /Is a directory/],
    ["filter - --filter ac4", /ac3/],
    ["check - --time-limit -1", /from 0 to/],
    ["convert - --to pdf", /line, grid/],
    ["convert -", /--to is required/],
    ["generate --size 10", /4, 6, 8, 9, 12, 16 or 25/],
    ["generate --difficulty evil", /easy/],
    ["generate --count -1", /from 1 to/],
    ["", /solve/],
  ]) {
    const { status, lines, stderr } = cli(command, hard);
    assert.deepEqual({ status, lines }, { status: 2, lines: [] }, command);
    assert.match(stderr, message, command);
  }
});

test("filter gives the domains and their counts", () => {
  const [open, solved, refuted] = records(
    "filter - --json --filter ac3",
    hard,
    patternPuzzle(9, 0.9),
    unsolvable,
  );
  const undecided = open.domains.filter((values) => values.length > 1);
  assert.deepEqual([open.puzzle, open.status, open.domains.length], [hard, "gave-up", 81]);
  assert.deepEqual([open.openCells, open.candidates], [undecided.length, undecided.flat().length]);
  assert.deepEqual([solved.status, solved.openCells, refuted.status], ["solved", 0, "unsolvable"]);
  const plain = cli("filter -", hard);
  assert.equal(plain.status, 0);
  assert.match(
    plain.lines[0],
    new RegExp(`^[.1-9]{81} ${open.openCells} open, ${open.candidates} candidates$`),
  );
  assert.equal(cli("filter -", unsolvable).status, 1);
});

test("check tells the verdicts apart", () => {
  const verdicts = cli("check -", hard, ".".repeat(81), unsolvable);
  assert.deepEqual([verdicts.status, verdicts.lines], [0, ["unique", "multiple", "none"]]);
  assert.deepEqual(cli("check -", clashing).lines, ["invalid"]);
  const late = cli("check - --time-limit 0", ".".repeat(625));
  assert.deepEqual([late.status, late.lines], [1, ["unknown"]]);
});

test("convert writes what it reads, at every size", () => {
  const puzzles = SIDES.map((side) => patternPuzzle(side, 0.4));
  for (const format of ["line", "grid", "sdk", "ss", "csv", "json", "link", "fpuzzles"]) {
    assert.deepEqual(
      cli("convert - --to line", ...cli(`convert - --to ${format}`, ...puzzles).lines).lines,
      puzzles,
    );
  }
  assert.deepEqual(cli("convert - --to link --site https://example.org/", hard).lines, [
    `https://example.org/#v=1&p=${hard}&end`,
  ]);
  assert.match(cli("convert - --to line", "123456789".repeat(81)).stderr, /pencil marks were dropped/);
});

test("generate makes different puzzles with one solution, the same for a seed", () => {
  const { lines } = cli("generate --count 3 --seed 5 --difficulty easy --threads 2");
  assert.equal(new Set(lines).size, 3);
  assert.deepEqual(cli("check -", ...lines).lines, Array(3).fill("unique"));
  assert.deepEqual(cli("generate --seed 6 --difficulty easy").lines, [lines[1]]);
  assert.equal(cli("generate --size 4").lines[0].length, 16);
});

test("help comes from the catalogue", () => {
  for (const command of ["solve --help", "methods"]) {
    const { status, lines } = cli(command);
    assert.equal(status, 0);
    for (const name of [...METHODS, ...FILTERS, "nests"])
      assert.ok(
        lines.some((line) => line.trim().startsWith(`${name} `)),
        name,
      );
  }
  const { version } = JSON.parse(readFileSync(join(root, "package.json")));
  assert.deepEqual(cli("--version").lines, [`cuckoo-sudoku ${version}`]);
});

test("an answer comes while the input is still open", async () => {
  const child = spawn(program, ["solve", "-", "--threads", "2"]);
  child.stdin.write(`${hard}\n`);
  const [answer] = await once(child.stdout, "data");
  child.stdin.end();
  assertSolves(String(answer).trim(), hard);
});

test("a closed pipe ends even an endless input", () => {
  for (const threads of [1, 2]) {
    const { stdout, stderr } = shell(
      `yes ${easy} | "$0" solve - --threads ${threads} | head -1; echo \${PIPESTATUS[1]}`,
    );
    assert.equal(stdout.split("\n")[1], "2");
    assert.match(stderr, /Cannot write the output: Broken pipe/);
  }
});

test("a full disk is reported", { skip: !existsSync("/dev/full") }, () => {
  const { status, stderr } = shell('"$0" convert - --to grid > /dev/full', hard);
  assert.deepEqual([status, stderr], [2, "Cannot write the output: No space left on device.\n"]);
});

test("a line beyond 64 MB is refused, without reading on", () => {
  const { status, stderr } = shell('yes 1 | tr -d "\\n" | "$0" check -');
  assert.equal(status, 2);
  assert.match(stderr, /Line 1: .*limit of 64 MB/);
});
