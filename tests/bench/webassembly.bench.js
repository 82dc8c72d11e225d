// The same runs in WebAssembly and natively, on every public set.
import assert from "node:assert/strict";
import { withoutShared } from "../support/files.js";
import { bestOfThree, mean, measure, printTable, times } from "./harness.js";
import { LLOYD_SETS, puzzlesOf } from "./puzzles.js";

const BUILDS = ["wasm", "native", "native128"];
const SECONDS_A_BUILD = 0.25;

/** Each puzzle's quickest of several rounds, so that WebAssembly is timed after its optimising compiler has run. */
function quickest(build, puzzles, method, rounds) {
  const { runs, memory } = measure(build, Array(rounds).fill(puzzles).flat(), { method });
  const best = puzzles.map(() => Infinity);
  runs.forEach(
    ({ seconds }, at) => (best[at % puzzles.length] = Math.min(best[at % puzzles.length], seconds)),
  );
  return { seconds: mean(best), evaluations: runs.map((run) => run.evaluations), memory };
}

let mostMemory = 0;

function ratios(set, method) {
  const puzzles = puzzlesOf(set);
  const once = measure("native", puzzles, { method }).mean * puzzles.length;
  const rounds = Math.min(Math.max(2, Math.round(SECONDS_A_BUILD / once)), 40);
  const [wasm, ...natives] = bestOfThree(
    ...BUILDS.map((build) => () => quickest(build, puzzles, method, rounds)),
  );
  mostMemory = Math.max(mostMemory, wasm.memory);
  for (const native of natives)
    assert.deepEqual(wasm.evaluations, native.evaluations, `The runs on ${set} differ.`);
  return natives.map((native) => times(wasm.seconds / native.seconds)).join(", ");
}

if (withoutShared) {
  console.log(`\nWebAssembly against native is skipped: ${withoutShared}.`);
} else {
  printTable(
    "WebAssembly's time against the usual native build, and against one with 128-bit vectors (target: 1.4×)",
    ["set", "`exact`", "`cuckoo-repair`"],
    ["17-clue", "hardest-1106", ...LLOYD_SETS].map((set) => [
      set,
      ratios(set, "exact"),
      ratios(set, "cuckoo-repair"),
    ]),
  );
  console.log(`\nThe module's heap never passed ${mostMemory / 2 ** 20} MB.`);
}
