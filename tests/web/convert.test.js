// The API's convert(), against the command.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built, paperPuzzles } from "../support/files.js";
import { patternPuzzle, UNSOLVABLE } from "../support/sudoku.js";

const { createSolver } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

const native = (input, flags) =>
  execFileSync(built("native", "cuckoo-sudoku"), ["convert", "-", ...flags.split(" ")], {
    input,
    encoding: "utf8",
    stdio: "pipe",
  });

const { "Hard a": hardA, "Hard b": hardB } = paperPuzzles;
const WITH_CHAINS = "083020090000800100029300008000098700070000060006740000300006980002005000010030540";

test("every format gives the command's bytes, for one puzzle and for several", async () => {
  for (const to of ["line", "grid", "sdk", "ss", "csv", "json", "link", "fpuzzles", "svg"]) {
    for (const text of [`#p=${hardA}&title=L%C3%A9vy`, [hardA, patternPuzzle(16), hardB].join("\n")])
      assert.equal(await solver.convert(text, { to }), native(text, `--to ${to}`), to);
  }
  const site = "https://example.org/";
  assert.equal(await solver.convert(hardA, { to: "link", site }), native(hardA, `--to link --site ${site}`));
});

test("every option of a picture gives the command's bytes", async () => {
  for (const [text, options, flags] of [
    [hardA, { filter: "ac3", compare: "gac", theme: "dark" }, "--filter ac3 --compare gac --theme dark"],
    [
      hardA,
      { filter: "gac", revision: 2, picks: ["0:4", "1:13"] },
      "--filter gac --revision 2 --picks 0:4,1:13",
    ],
    [hardA, { cell: "r1c1", value: 3, title: "Why" }, "--cell 0 --value 3 --title Why"],
    [hardA, { highlight: ["r5c8", 7, "box1"], view: "play" }, "--highlight r5c8,7,box1 --view play"],
    [hardA, { seed: 7, set: { nests: 12 }, step: 9, op: 3 }, "--seed 7 --set nests=12 --step 9 --op 3"],
    [hardA, { step: 2, operator: "pmx" }, "--step 2 --operator pmx"],
    [
      hardA,
      { method: "genetic", step: 50, maxIterations: 4, nest: 1 },
      "--method genetic --step 50 --max-iterations 4 --nest 1",
    ],
    [hardA, { domains: false, unitCosts: true }, "--domains=0 --unit-costs"],
    [`#p=${hardA}&method=tabu&step=30`, { step: 20 }, "--step 20"],
    [WITH_CHAINS, { filter: "techniques", revision: 53 }, "--filter techniques --revision 53"],
    [UNSOLVABLE, { filter: "sac" }, "--filter sac"],
  ]) {
    assert.equal(
      await solver.convert(text, { to: "svg", ...options }),
      native(text, `--to svg ${flags}`),
      flags,
    );
  }
});

test("a fault or a wrong option rejects, with its name and what is allowed", async () => {
  for (const [text, options, message] of [
    [hardA, undefined, /needs the option "to"/],
    [hardA, { to: "png" }, /"png".*fpuzzles, fpuzzles-link, svg/],
    [hardA, { to: "line", unitCosts: true }, /unitCosts is only for to: "svg"/],
    [hardA, { to: "svg", stepp: 3 }, /no option "stepp".*step/],
    [hardA, { to: "svg", step: NaN }, /step must be a whole number from 0/],
    [hardA, { to: "svg", highlight: 7 }, /highlight must be of type string or array/],
    [hardA, { to: "svg", set: { nests: 0 } }, /nests.* from 1 to/],
    [`${hardA}\n${hardB.slice(1)}`, { to: "line" }, /Line 2: .*80 cells/],
  ]) {
    await assert.rejects(solver.convert(text, options), message);
  }
});

test("a signal stops the replay of a moment that is far away", async () => {
  const endless = { to: "svg", method: "cuckoo-literal", filter: "none", step: 1e12, maxIterations: 1e12 };
  await assert.rejects(solver.convert(hardA, { ...endless, signal: AbortSignal.timeout(50) }), {
    name: "TimeoutError",
  });
  assert.equal(await solver.convert("Hard a", { to: "line" }), `${hardA}\n`);
});
