// The page's names for the worker's types, which the build generates from module.cpp and reader_module.cpp.
import type * as Reader from "#wasm/reader";
import type * as Wasm from "#wasm/solver";

export type Puzzle = Wasm.PlainPuzzle;
export type Entry = Reader.PlainEntry;
export type ReadOptions = Partial<Reader.ReadOptions>;
export type RunOptions = Partial<Wasm.Options>;

/** What is missing, null or empty is not in the link. */
export interface Link {
  puzzle: Puzzle;
  run: RunOptions;
  view: Partial<Wasm.LinkView>;
}
