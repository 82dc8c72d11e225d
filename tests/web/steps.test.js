// The API's hint() and explain(), and generate() by technique, against the command.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { built, paperPuzzles, root } from "../support/files.js";
import { patternPuzzle, UNSOLVABLE } from "../support/sudoku.js";

const { createSolver } = await import(pathToFileURL(built("package", "api.js")));
const solver = await createSolver();
after(() => solver.dispose());

const native = (command, input) =>
  spawnSync(built("native", "cuckoo-sudoku"), command.split(" "), {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  }).stdout;

const hardA = paperPuzzles["Hard a"];
const WITH_CHAINS = "083020090000800100029300008000098700070000060006740000300006980002005000010030540";
const IN_MID_SOLVE = `:0000:x:+2+9${hardA.slice(2)}:813:::`;

test("hint() and explain() give what the commands print", async () => {
  const texts = [
    WITH_CHAINS,
    IN_MID_SOLVE,
    UNSOLVABLE,
    "..343412..43432.",
    patternPuzzle(16, 0.7),
    `33${hardA.slice(2)}`,
    "123",
  ];
  for (const text of texts) {
    assert.deepEqual(await solver.explain(text), JSON.parse(native("explain - --json", text)));
    assert.deepEqual(await solver.hint(text), JSON.parse(native("hint - --json", text)));
    assert.deepEqual(
      await solver.hint(text, { technique: "pointing", all: true }),
      JSON.parse(native("hint - --technique pointing --all --json", text)),
    );
  }
});

test("generate() gives the command's puzzles for a technique", async () => {
  assert.deepEqual(
    await solver.generate({ technique: "x-wing", seed: 7, count: 2 }),
    native("generate --technique x-wing --seed 7 --count 2").trim().split("\n"),
  );
});

test("wrong options reject", async () => {
  await assert.rejects(solver.hint(hardA, { technique: "wing" }), /no technique "wing"/);
  await assert.rejects(solver.hint(hardA, { all: 1 }), /all must be of type boolean/);
  await assert.rejects(solver.explain(hardA, { timeLimit: -1 }), RangeError);
  await assert.rejects(solver.generate({ technique: "x-wing", difficulty: "hard" }), /not both/);
});

test("the published type lists the core's techniques", () => {
  const [, published] = /type Technique =([^;]+);/.exec(readFileSync(`${root}web/api/types.ts`, "utf8"));
  assert.deepEqual(
    published.match(/[a-z-]+/g).sort(),
    native("hint --help")
      .split("hardest:")[1]
      .match(/[a-z-]+/g)
      .sort(),
  );
});
