import assert from "node:assert/strict";

const BOX_HEIGHTS = { 4: 2, 6: 2, 8: 2, 9: 3, 12: 3, 16: 4, 25: 5 };

/** Checks a solution without any of the product's code. */
export function assertSolves(solution, puzzle) {
  assert.equal(solution?.length, puzzle.length);
  const side = Math.sqrt(puzzle.length);
  const height = BOX_HEIGHTS[side];
  const seen = new Set();
  [...solution].forEach((symbol, cell) => {
    const [row, column] = [Math.floor(cell / side), cell % side];
    const box = `${Math.floor(row / height)},${Math.floor(column / (side / height))}`;
    assert.ok("123456789ABCDEFGHIJKLMNOP".slice(0, side).includes(symbol), `cell ${cell} holds ${symbol}`);
    assert.ok(puzzle[cell] === "." || puzzle[cell] === symbol, `cell ${cell} loses its given`);
    for (const unit of [`row ${row}`, `column ${column}`, `box ${box}`]) seen.add(`${unit}: ${symbol}`);
  });
  assert.equal(seen.size, 3 * puzzle.length, "a unit repeats a value");
}

export const METHODS = [
  "cuckoo",
  "cuckoo-literal",
  "cuckoo-repair",
  "exact",
  "genetic",
  "annealing",
  "tabu",
  "swarm",
  "ants",
  "bees",
];
export const FILTERS = ["none", "ac3", "singles", "gac", "sac", "techniques"];
export const GENERATED_VARIANTS = ["killer", "jigsaw", "diagonal", "antiknight", "kropki", "thermo"];
export const SIDES = Object.keys(BOX_HEIGHTS).map(Number);

/** A solvable puzzle of any size: a patterned solution, of which about this share of cells is given. */
export function patternPuzzle(side, share) {
  const height = BOX_HEIGHTS[side];
  let state = side;
  return Array.from({ length: side * side }, (_, cell) => {
    const row = Math.floor(cell / side);
    const value = ((row % height) * (side / height) + Math.floor(row / height) + (cell % side)) % side;
    state = (state * 48271) % 2147483647;
    return state % 100 < share * 100 ? "123456789ABCDEFGHIJKLMNOP"[value] : ".";
  }).join("");
}

/** AI Escargot with a wrong 5 in r1c2. Even gac cannot refute it, so a metaheuristic's run on it never ends. */
export const UNSOLVABLE = "15...7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..";
