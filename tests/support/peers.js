// Independent solvers, as oracles for the tests and as yardsticks for the benchmarks.
import { spawnSync } from "node:child_process";

const SYMBOLS = ".123456789ABCDEFGHIJKLMNOP";
const BOX_HEIGHTS = { 4: 2, 6: 2, 8: 2, 9: 3, 12: 3, 16: 4, 25: 5 };

/** The `skip` option of a test that needs this program: "qqwing" or "cadical". */
export const without = (program) =>
  spawnSync(program, ["--version"]).error !== undefined && `${program} is not installed`;

function outputOf(program, programArguments, input) {
  const { stdout, error } = spawnSync(program, programArguments, { input, maxBuffer: 1 << 28 });
  if (error) throw error;
  return stdout.toString();
}

const lines = (puzzles) => puzzles.join("\n") + "\n";

/** Solves 9×9 puzzles in one process. Gives their solutions, with null for none. */
export function qqwingSolve(puzzles) {
  const output = outputOf("qqwing", ["--solve", "--one-line"], lines(puzzles));
  const answers = output.trim().split("\n");
  return answers.map((answer) => (/^\d{81}$/.test(answer) ? answer : null));
}

/** The number of solutions of each 9×9 puzzle. It counts them all, so keep to puzzles with few. */
export function qqwingCount(puzzles) {
  const output = outputOf("qqwing", ["--solve", "--count-solutions", "--nosolution"], lines(puzzles));
  return [...output.matchAll(/is unique|are (\d+|no) solutions|not possible/g)].map(([phrase, count]) =>
    phrase === "is unique" ? 1 : Number(count) || 0,
  );
}

function unitsOf(side) {
  const height = BOX_HEIGHTS[side];
  const units = Array.from({ length: 3 * side }, () => []);
  for (let cell = 0; cell < side * side; cell++) {
    const [row, column] = [Math.floor(cell / side), cell % side];
    const box = row - (row % height) + Math.floor(column / (side / height));
    for (const unit of [row, side + column, 2 * side + box]) units[unit].push(cell);
  }
  return units;
}

/**
 * The extended encoding: at least one and, pairwise, at most one value a cell and place a value in each unit.
 * What the givens rule out directly is left out, so that the solver is not timed on parsing dead clauses.
 */
function encode(puzzle) {
  const side = Math.sqrt(puzzle.length);
  const units = unitsOf(side);
  const givens = [...puzzle].map((symbol) => Math.max(0, SYMBOLS.indexOf(symbol)));
  const values = Array.from({ length: side }, (_, index) => index + 1);
  const allowed = givens.map((given) => new Set(given ? [given] : values));
  for (const unit of units) {
    for (const cell of unit) {
      for (const peer of unit) if (peer !== cell) allowed[peer].delete(givens[cell]);
    }
  }
  const meanings = [null];
  const variables = allowed.map(
    (set, cell) => new Map([...set].map((value) => [value, meanings.push({ cell, value }) - 1])),
  );
  const groups = [
    ...variables.map((ofCell) => [...ofCell.values()]),
    ...units.flatMap((unit) =>
      values.map((value) => unit.flatMap((cell) => variables[cell].get(value) ?? [])),
    ),
  ];
  const pairs = groups.flatMap((group) =>
    group.flatMap((first, index) => group.slice(index + 1).map((second) => `-${first} -${second}`)),
  );
  return { meanings, clauses: [...groups.map((group) => group.join(" ")), ...new Set(pairs)] };
}

const dimacs = ({ meanings, clauses }) =>
  `p cnf ${meanings.length - 1} ${clauses.length}\n${clauses.join(" 0\n")} 0\n`;

/** A puzzle as CaDiCaL's input. */
export const cnfOf = (puzzle) => dimacs(encode(puzzle));

function runCadical(formula, timeLimit) {
  const { meanings } = formula;
  const output = outputOf("cadical", ["-q", "-t", String(timeLimit)], dimacs(formula));
  if (!output.includes("s SATISFIABLE")) {
    return { status: output.includes("s UNSATISFIABLE") ? "unsolvable" : "gave-up", solution: null };
  }
  const model = (output.match(/(?<= )\d+/g) ?? []).map(Number).filter((variable) => variable > 0);
  const solution = model.map((variable) => SYMBOLS[meanings[variable].value]).join("");
  return { status: "solved", solution, model };
}

/** The solution of a puzzle of any size, or null if none is found in time. */
export const cadicalSolve = (puzzle, timeLimit) => runCadical(encode(puzzle), timeLimit).solution;

/** Counts a puzzle's solutions up to a limit, by forbidding each one found. */
export function cadicalCount(puzzle, limit = 2) {
  const formula = encode(puzzle);
  for (let count = 0; count < limit; count++) {
    const { status, model } = runCadical(formula, 60);
    if (status === "gave-up") throw new Error(`CaDiCaL gave up on ${puzzle}`);
    if (status === "unsolvable") return count;
    formula.clauses.push(model.map((variable) => -variable).join(" "));
  }
  return limit;
}
