import type { RuleEdit } from "#wasm/ui";
import { SIDES } from "../../worker/line.ts";
import type { Puzzle } from "../../worker/module.ts";

const LONGEST_HISTORY = 500;
/** The code of a variant that has only its version. */
const NO_CLUES = "1";

/** The puzzles before and after the one on screen. Opening another puzzle can be undone like an edit. */
export class EditHistory {
  #past: Puzzle[] = [];
  #future: Puzzle[] = [];

  get flags(): { canUndo: boolean; canRedo: boolean } {
    return { canUndo: this.#past.length > 0, canRedo: this.#future.length > 0 };
  }

  /** Adds the puzzle that is about to be replaced. */
  record(puzzle: Puzzle): void {
    this.#past = [...this.#past.slice(1 - LONGEST_HISTORY), puzzle];
    this.#future = [];
  }

  /** Returns the puzzle to show in place of `current`, or undefined if there is none in that direction. */
  travel(direction: "undo" | "redo", current: Puzzle): Puzzle | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    if (from.length > 0) to.push(current);
    return from.pop();
  }
}

export const blankPuzzle = (side: number): Puzzle => ({
  title: "",
  side,
  givens: new Uint8Array(side * side),
  candidates: new Uint32Array(),
  rules: SIDES.includes(side) ? "" : NO_CLUES,
});

/** Sets a given. The title goes, as it named another puzzle, and so do the cell's pencil marks, which may forbid the value. */
export function withCell(puzzle: Puzzle, cell: number, value: number): Puzzle {
  if (puzzle.givens[cell] === value || !(cell in puzzle.givens) || value > puzzle.side) return puzzle;
  const candidates = puzzle.candidates.map((marks, index) => (index === cell ? 2 ** puzzle.side - 1 : marks));
  return { ...puzzle, title: "", givens: puzzle.givens.with(cell, value), candidates };
}

/** The rule editor's draft without its cells and value, ready for the next clue of the same rule. */
export const emptied = (draft: RuleEdit): RuleEdit => ({ ...draft, cells: new Int32Array(), value: null });

export const samePuzzle = (one: Puzzle, other: Puzzle): boolean =>
  one.givens.join() === other.givens.join() &&
  one.candidates.join() === other.candidates.join() &&
  one.rules === other.rules;
