// The page's names for the solver module's types, which the build generates from module.cpp.
import type * as Wasm from "#wasm/solver";

export type Puzzle = Wasm.PlainPuzzle;
export type Entry = Wasm.PlainEntry;
export type ReadOptions = Partial<Wasm.ReadOptions>;
export type RunOptions = Partial<Wasm.Options>;

/** What is missing, null or empty is not in the link. */
export interface Link {
  puzzle: Puzzle;
  run: RunOptions;
  view: Partial<Wasm.LinkView>;
}
