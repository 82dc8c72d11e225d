// The puzzles that the benchmarks make for themselves. No default was tuned on these seeds.
import { sharedPuzzles } from "../support/files.js";
import { seededRandom } from "../support/random.js";
import { commandLines } from "./harness.js";

export const LLOYD_SETS = ["16x16-45", "25x25-35", "25x25-40", "25x25-45", "25x25-50"].map(
  (set) => `lloyd-${set}`,
);

/** A public set's puzzles, less those that have no solution. */
export const puzzlesOf = (set) =>
  sharedPuzzles(`${set}.txt`)
    .map((line) => line.split(":"))
    .filter(([, solutions]) => solutions !== "0")
    .map(([puzzle]) => puzzle);

function shuffled(count, random) {
  const keyed = Array.from({ length: count }, (_, index) => [random(), index]);
  return keyed.sort(([one], [other]) => one - other).map(([, index]) => index);
}

/** Copies of 9×9 puzzles with their values, lines and bands permuted, so that no processor can learn them. */
export function disguised(puzzles, copies) {
  const random = seededRandom(1);
  const lines = () =>
    shuffled(3, random).flatMap((band) => shuffled(3, random).map((line) => 3 * band + line));
  const disguise = (puzzle) => {
    const [rows, columns, values] = [lines(), lines(), shuffled(9, random)];
    const symbolAt = (cell) => (puzzle[cell] > "0" ? values[puzzle[cell] - 1] + 1 : ".");
    return rows.flatMap((row) => columns.map((column) => symbolAt(9 * row + column))).join("");
  };
  return Array.from({ length: copies }, () => puzzles.map(disguise)).flat();
}

export const generated = (flags, count) =>
  commandLines(`generate ${flags} --count ${count} --seed 9000 --threads 2`);

/** Random full 25×25 grids with 45% of their cells kept, which is how Lloyd and Amos made their hardest band. */
export function thinned25x25(count) {
  const random = seededRandom(2);
  const puzzles = generated("--size 25 --difficulty medium", count).join("\n");
  return commandLines("solve - --method exact", puzzles).map((grid) => {
    const kept = new Set(shuffled(625, random).slice(0, 281));
    return Array.from(grid, (symbol, cell) => (kept.has(cell) ? symbol : ".")).join("");
  });
}
