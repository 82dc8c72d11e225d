// Interactive Sudoku Solver as a yardstick. ISS_DIR names a checkout of it.
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const placeOf = (name) => name.match(/\d+/g).map(Number);
const cellOf = (name) =>
  placeOf(name)
    .map((line, at) => "RC"[at] + line.toString(17))
    .join("");
const cellsOf = (names) => names.map(cellOf);
const eachLine = (type) => (clue) => clue.lines.map((line) => [type, ...cellsOf(line)]);

/** The row or column of a clue outside the grid. */
function lineOf(cell, side) {
  const [row, column] = placeOf(cell);
  return row % (side + 1) === 0 ? `C${column}` : `R${row}`;
}

/** Its own constraints for each f-puzzles key that the set `hard` uses. */
const CONSTRAINTS = {
  killercage: ({ cells, value }) => [["Cage", value ?? 0, ...cellsOf(cells)]],
  extraregion: ({ cells }) => [["AllDifferent", ...cellsOf(cells)]],
  littlekillersum: ({ cells, value }) => [["Sum", value, ...cellsOf(cells)]],
  thermometer: eachLine("Thermo"),
  renban: eachLine("Renban"),
  arrow: (clue) =>
    clue.lines.map((line) =>
      clue.cells.length === 1
        ? ["Arrow", ...cellsOf(line)]
        : ["PillArrow", clue.cells.length, ...cellsOf([...clue.cells, ...line.slice(1)])],
    ),
  sandwichsum: ({ cell, value }, side) => [["Sandwich", value, lineOf(cell, side)]],
  skyscraper: ({ cell, value }, side) => [
    ["Skyscraper", lineOf(cell, side), ...(placeOf(cell).includes(0) ? [] : [""]), value],
  ],
  "diagonal+": ["Diagonal", 1],
  "diagonal-": ["Diagonal", -1],
  disjointgroups: ["DisjointSets"],
  antiknight: ["AntiKnight"],
  antiking: ["AntiKing"],
  nonconsecutive: ["AntiConsecutive"],
};

function translate({ size, grid, ...fields }) {
  const givens = grid.flatMap((row, r) =>
    row.flatMap(({ value, given }, c) => (given ? [["", `${cellOf(`R${r + 1}C${c + 1}`)}_${value}`]] : [])),
  );
  const rules = Object.entries(fields).flatMap(([key, clues]) => {
    if (typeof clues === "string") return [];
    return clues === true ? [CONSTRAINTS[key]] : clues.flatMap((clue) => CONSTRAINTS[key](clue, size));
  });
  return [["Shape", `${size}x${size}`], ...givens, ...rules].map((words) => `.${words.join("~")}`).join("");
}

/** Gives a function from an f-puzzles object to its verdict, and the time to build the solver and reach it. */
export async function loadInteractiveSolver(folder) {
  Object.assign(globalThis, { self: globalThis, VERSION_PARAM: "" });
  const load = (file) => import(pathToFileURL(join(resolve(folder), "js", file)).href);
  const { SimpleSolver } = await load("sandbox/simple_solver.js");
  const { SudokuParser } = await load("sudoku_parser.js");
  return (puzzle) => {
    const constraints = SudokuParser.parseText(translate(puzzle));
    const start = performance.now();
    const count = new SimpleSolver().countSolutions(constraints, 2);
    return { seconds: (performance.now() - start) / 1000, verdict: ["none", "unique"][count] ?? "multiple" };
  };
}
