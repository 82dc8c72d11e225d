import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { built, paperPuzzles, root, sharedPuzzles, withoutShared } from "../support/files.js";
import { GENERATED_VARIANTS, METHODS } from "../support/sudoku.js";
import { sharedVariants } from "../support/variants.js";

function run(command, ...puzzles) {
  const input = puzzles.map((each) => `${typeof each === "string" ? each : JSON.stringify(each)}\n`).join("");
  const { stdout, stderr, status } = spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), {
    input,
    encoding: "utf8",
  });
  return { lines: stdout.trim().split("\n"), stderr, status };
}

/** An f-puzzles object with the givens of a line, and these rules. */
function puzzleOf(line, rules) {
  const size = Math.sqrt(line.length);
  const cell = (symbol) => (symbol === "." ? {} : { value: Number(symbol), given: true });
  const grid = Array.from({ length: size }, (_, row) =>
    [...line.slice(row * size, (row + 1) * size)].map(cell),
  );
  return { size, grid, ...rules };
}

const empty = (size, rules) => puzzleOf(".".repeat(size * size), rules);
const names = (places) => places.split(" ").map(([row, column]) => `R${row}C${column}`);
const cells = (places, more) => [{ cells: names(places), ...more }];
const line = (places, more) => [{ lines: [names(places)], ...more }];
const at = (place, more) => [{ cell: names(place)[0], ...more }];
const KILLER = empty(4, { killercage: cells("11 12", { value: "3" }) });

const FORMATS = ["fpuzzles", "fpuzzles-link", "link"];
const FULL = ["123456", "456123", "231564", "564231", "312645", "645312"].join("");

/** For each key, a clue that FULL obeys and one that it breaks. */
const EXAMPLES = {
  extraregion: [cells("11 21 31"), cells("11 24")],
  killercage: [cells("11 12", { value: "3" }), cells("12 31", { value: "4" })],
  littlekillersum: [at("04", { direction: "DL", value: "10" }), at("04", { direction: "DR", value: "10" })],
  arrow: [line("12 22 23 24", { cells: names("11 12") }), line("12 22 23 24", { cells: names("12 11") })],
  doublearrow: [line("11 22 14", {}), line("11 12 13")],
  thermometer: [line("11 12 22"), line("12 31")],
  slowthermometer: [line("12 31 32"), line("13 12")],
  difference: [cells("11 21", { value: "3" }), cells("11 21")],
  ratio: [cells("21 31"), cells("11 21")],
  xv: [cells("42 43", { value: "X" }), cells("42 43", { value: "V" })],
  greaterthan: [cells("12 11"), cells("11 12")],
  odd: [at("11"), at("12")],
  even: [at("12"), at("11")],
  minimum: [[...at("11"), ...at("12")], at("12")],
  maximum: [at("23"), at("22")],
  renban: [line("21 11 12 13"), line("11 12 21")],
  whispers: [line("11 21"), line("11 21", { value: "4" })],
  palindrome: [line("12 22 31"), line("11 22 31")],
  betweenline: [line("22 13 14 12"), line("12 13 32")],
  zipperline: [line("11 12 13 14"), line("11 12 13")],
  entropicline: [line("11 21 22 12"), line("11 12 13")],
  regionsumline: [line("11 13 14"), line("12 13 14")],
  quadruple: [cells("12 13 22 23", { values: [2, 6] }), cells("12 13 22 23", { values: [2, 2] })],
  clone: [cells("11 12", { cloneCells: names("24 25") }), cells("11 12", { cloneCells: names("25 24") })],
  sandwichsum: [at("20", { value: "0" }), at("10", { value: "0" })],
  xsum: [at("30", { value: "5" }), at("37", { value: "5" })],
  skyscraper: [at("20", { value: "3" }), at("27", { value: "3" })],
  columnindexer: [cells("21"), cells("31")],
  rowindexer: [cells("13"), cells("12")],
  boxindexer: [cells("13 63"), cells("12")],
};

test("each rule means what its key says, and survives a conversion", () => {
  for (const [key, clues] of Object.entries(EXAMPLES)) {
    const puzzles = clues.map((list) => puzzleOf(FULL, { [key]: list }));
    assert.deepEqual(run("check -", ...puzzles).lines, ["unique", "none"], key);
    for (const format of FORMATS) {
      const written = run(`convert - --to ${format}`, ...puzzles).lines;
      assert.deepEqual(run("check -", ...written).lines, ["unique", "none"], `${key} as ${format}`);
    }
  }
});

test("a missing mark forbids its relation, and a dot of either colour excuses a pair", () => {
  const countWith = (start, rules) =>
    JSON.parse(
      run("count - --limit 1 --json --time-limit 600", puzzleOf(start.padEnd(81, "."), rules)).lines[0],
    ).count;
  const xv = { negative: ["xv"] };
  assert.equal(countWith("14", xv), 0);
  assert.ok(countWith("14", { ...xv, xv: cells("11 12", { value: "V" }) }) > 0);
  for (const rules of [{ negative: ["ratio"] }, { negative: ["difference"] }, { nonconsecutive: true }]) {
    assert.equal(countWith("12", rules), 0);
    for (const dot of ["ratio", "difference"])
      assert.ok(countWith("12", { ...rules, [dot]: cells("12 11") }) > 0);
  }
});

test("grids with no boxes, tall boxes or an odd side have their known counts", () => {
  const withRegions = (size, regionOf) => ({
    size,
    grid: empty(size).grid.map((row, r) => row.map((_, c) => ({ region: regionOf(r, c) }))),
  });
  const tall = withRegions(6, (row, column) => 3 * Math.floor(row / 3) + Math.floor(column / 2));
  const diagonals = { "diagonal+": true, "diagonal-": true };
  assert.deepEqual(
    run(
      "count -",
      withRegions(4, () => null),
      empty(5),
      { ...tall, ...diagonals },
    ).lines,
    ["576", "161280", "8640"],
  );
});

test("a bad variant is refused with its rule and its place, and its neighbours are answered", () => {
  const region = empty(4);
  region.grid[0][1].region = 1;
  const many = (count) => Array(count).fill(line("11 12")[0]);
  for (const [puzzle, message] of [
    [
      empty(4, { killercage: cells("11 15") }),
      /killer cage \(item 1 of "killercage"\) has the cell R1C5, which is off the 4×4/,
    ],
    [
      empty(4, { killercage: cells("11 12", { value: "8" }) }),
      /killer cage at r1c1 has the value 8, but it must be from 3 to 7/,
    ],
    [empty(4, { killercage: cells("11 11") }), /has the cell r1c1 twice/],
    [empty(4, { killercage: cells("11 12", { value: "<5" }) }), /"<5", which is not a whole number/],
    [empty(4, { killercage: true }), /"killercage" must be a list/],
    [empty(4, { thermometer: line("11 12 13 14 24") }), /thermometer at r1c1 has 5 cells/],
    [empty(4, { sandwichsum: at("01", { value: "4" }) }), /sandwich at r1c1 .*no order/],
    [empty(4, { xsum: at("22", { value: "3" }) }), /X-sum .* stands at R2C2/],
    [empty(4, { littlekillersum: at("01", { direction: "UP" }) }), /direction "UP"/],
    [empty(4, { arrow: line("12 13", { cells: names("11") }) }), /starts in r1c2, outside its circle/],
    [empty(4, { negative: ["renban"] }), /"negative" lists "renban"/],
    [{ ...KILLER, lockout: line("11 12") }, /rule "lockout" is not known/],
    [region, /region that holds r1c1 has 3 cells, but a region needs 4/],
    [puzzleOf("11".padEnd(16, "."), { antiking: true }), /r1c1 and r1c2 both hold 1 in row 1/],
    [empty(25, { antiking: true }), /side must be from 4 to 16/],
    [empty(4, { renban: many(2001) }), /limit of 1,000 clues, or of 4,000 cells/],
    [{ renban: many(2001), ...empty(4) }, /too long to read/],
  ]) {
    const { lines, stderr, status } = run("check -", KILLER, puzzle, KILLER);
    assert.match(stderr, new RegExp(`^Line 2: .*${message.source}`));
    assert.deepEqual([lines, status], [["multiple", "invalid", "multiple"], 2]);
  }
});

test("a heading or a collection's title may name the variant", () => {
  assert.deepEqual(run("check -", "# Killer Sudoku", KILLER, KILLER).lines, ["multiple", "multiple"]);
  assert.deepEqual(run("check -", { title: "Killer Sudoku", puzzles: [KILLER] }).lines, ["multiple"]);
  assert.deepEqual(run("check -", JSON.stringify(KILLER, null, 2)).lines, ["multiple"]);
});

test("whatever cannot take a variant says so by name", () => {
  for (const [command, who] of [
    ["solve - --method ants", "The method ants cannot take"],
    ["solve - --set beliefs=1", "The parameter beliefs cannot take"],
    ["solve - --filter techniques", "The filter techniques cannot take"],
    ["filter - --filter techniques", "The filter techniques cannot take"],
    ...["line", "json"].map((format) => [`convert - --to ${format}`, `The format ${format} cannot hold`]),
  ]) {
    const { stderr, status } = run(command, KILLER);
    assert.match(stderr, new RegExp(`${who}.*killer`), command);
    assert.equal(status, 2);
  }
});

test("the rivals and both cuckoo searches solve a small killer and a small jigsaw", () => {
  for (const variant of ["killer", "jigsaw"]) {
    const { lines } = run(`generate --variant ${variant} --size 4`);
    const solution = run("solve - --method exact", ...lines).lines;
    for (const method of METHODS.filter((name) => !["ants", "cuckoo-literal"].includes(name)))
      assert.deepEqual(run(`solve - --method ${method} --filter none`, ...lines).lines, solution, method);
  }
});

test("explain reasons from a cage, and the picture draws it and says it", () => {
  const { steps } = JSON.parse(run("hint - --json", KILLER).lines[0]);
  assert.equal(steps[0].technique, "rule");
  assert.match(steps[0].sentence, /only 1\+2 can make 3 in the killer cage at r1c1/i);
  const svg = run("convert - --to svg", KILLER).lines.join("\n");
  assert.match(svg, /<desc>.*Killer cage of 3 in r1c1 and r1c2\./);
  assert.match(svg, /stroke-dasharray[^]*>3<\/text>/);
});

test("links with rules of version 1 open as they did", () => {
  for (const { link, puzzle } of JSON.parse(readFileSync(`${root}tests/fixtures/rules-v1.json`, "utf8")))
    assert.deepEqual(JSON.parse(run("convert - --to fpuzzles", link).lines[0]), puzzle);
});

test("f-puzzles is refused a cell with no pencil mark, which it would read as free", () => {
  const candidates = Array.from({ length: 16 }, (_, cell) => (cell === 1 ? [] : [1, 2, 3, 4]));
  assert.match(
    run("convert - --to fpuzzles", { puzzle: ".".repeat(16), candidates }).stderr,
    /r1c2 has no pencil mark/,
  );
});

test("an answer says that it leaves out text and drawings, and a conversion keeps them", () => {
  const drawn = {
    ...KILLER,
    title: "A <killer>",
    author: "Us",
    ruleset: "Grey cells are\nprime.",
    line: line("11 22", { outlineC: "#808080", width: 0.25 }),
    text: cells("01", { value: "12" }),
  };
  assert.equal(run("check -", KILLER).stderr, "");
  assert.match(run("check -", drawn).stderr, /heeds these rules: killer cage\. It leaves out/);
  for (const format of FORMATS) {
    const { lines } = run(`convert - --to ${format}`, drawn);
    assert.deepEqual(JSON.parse(run("convert - --to fpuzzles", ...lines).lines[0]), drawn, format);
  }
});

test("a plain solve proves a variant unsolvable, and gives the filter's reason where it has one", () => {
  const halves = [...cells("11 12 13 14", { value: "20" }), ...cells("15 16 17 18 19", { value: "26" })];
  const { lines, stderr } = run(
    "solve -",
    empty(9, { killercage: halves }),
    puzzleOf("4".padEnd(16, "."), { thermometer: line("11 12") }),
  );
  assert.deepEqual(lines, ["unsolvable", "unsolvable"]);
  assert.match(stderr, /exact solver proved[^]*r1c1/);
});

test("count stops at its limit, and says whether it is complete", () => {
  const json = (flags, puzzle) => JSON.parse(run(`count - --json ${flags}`, puzzle).lines[0]);
  const blank = ".".repeat(16);
  for (const [limit, count, exact] of [
    [7, 7, false],
    [287, 287, false],
    [288, 288, true],
    [999, 288, true],
  ]) {
    assert.deepEqual(json(`--limit ${limit}`, blank), {
      puzzle: blank,
      count,
      exact,
      interval: null,
      id: "1",
      samples: 0,
      message: "",
    });
  }
  assert.deepEqual(
    run("count - --limit 5", paperPuzzles["Hard a"], KILLER, "nonsense 1 2").lines.slice(0, 2),
    ["1", "at least 5"],
  );
  assert.equal(json("--estimate --time-limit 600", KILLER).exact, true);
  const { lines, status, stderr } = run("count - --time-limit 0.05", ".".repeat(81));
  assert.match(`${lines[0]} ${status} ${stderr}`, /^at least \d+ 1 .*not complete after 0.05 s/);
});

test("count estimates the 28,200,960 grids of 6×6", () => {
  const { lines } = run("count - --estimate --limit 10 --time-limit 600 --json", ".".repeat(36));
  const { count, exact, interval } = JSON.parse(lines[0]);
  assert.ok(Math.abs(count / 28_200_960 - 1) < 0.02 && !exact);
  assert.ok(interval[0] < count && count < interval[1]);
});

test("generate makes each variant unique, and different for each seed", () => {
  for (const variant of GENERATED_VARIANTS) {
    const { lines } = run(`generate --variant ${variant} --count 3`);
    assert.deepEqual(run("check -", ...lines).lines, Array(3).fill("unique"));
    assert.equal(new Set(run("solve - --method exact", ...lines).lines).size, 3);
    assert.match(run("convert - --to line", lines[0]).stderr, /cannot hold this variant/);
  }
  assert.deepEqual(run("check -", ...run("generate --variant jigsaw --size 7").lines).lines, ["unique"]);
  assert.match(run("generate --variant killer --size 7").stderr, /must be 4, 6, .* not 7/);
  assert.match(run("generate --variant arrow").stderr, /no variant "arrow".*killer, jigsaw/);
  assert.match(run("generate --variant killer --difficulty easy").stderr, /neither --difficulty/);
});

test("the public puzzles get their solutions, also once converted", { skip: withoutShared }, () => {
  const puzzles = [...sharedVariants("everyday"), ...sharedVariants("links")];
  const texts = puzzles.map(({ text }) => text);
  for (const each of [texts, ...FORMATS.map((format) => run(`convert - --to ${format}`, ...texts).lines)]) {
    assert.deepEqual(
      run("check - --time-limit 600", ...each).lines,
      puzzles.map(() => "unique"),
    );
    assert.deepEqual(
      run("solve - --method exact", ...each).lines,
      puzzles.map(({ solution }) => solution),
    );
  }
});

test("count gives tdoku's published counts", { skip: withoutShared }, () => {
  const rows = sharedPuzzles("solution-counts.txt").map((row) => row.split(":"));
  const { lines } = run("count - --time-limit 600", ...rows.map(([puzzle]) => puzzle));
  assert.deepEqual(
    lines.map((count) => (count === "invalid" ? "0" : count)),
    rows.map(([, count]) => count),
  );
});
