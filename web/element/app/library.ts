import groups from "../../../assets/puzzles/library.json";
import { type LibraryEntry, libraryEntry } from "../../api/library.ts";
import { puzzleOf, toLine } from "../../worker/line.ts";
import type { Puzzle } from "../../worker/module.ts";

export const LIBRARY = groups;

const entries = groups.flatMap<LibraryEntry>((group) => group.puzzles);

export function libraryPuzzle(name: string): Puzzle | undefined {
  const entry = libraryEntry(name);
  return entry && puzzleOf(entry);
}

/** Empty if the library does not have this puzzle. */
export function libraryTitle(puzzle: Puzzle): string {
  const line = toLine(puzzle.givens);
  return entries.find(({ givens, rules = "" }) => givens === line && rules === puzzle.rules)?.title ?? "";
}
