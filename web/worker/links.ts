import type { Module } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Link, Puzzle } from "./module.ts";

// With both full stops and zeros, or with letters, a line may be in another alphabet, which the reader settles.
const PLAIN_LINE = /^([1-9.]+|[0-9]+)$/;
const PLAIN_LENGTHS = [16, 36, 64, 81];

/** The text in and out that needs no reader. */
export const linkOperations = (module: Module) => ({
  /** A sound puzzle of up to 9×9 in line form, or null for any other text. */
  readPlainLine(text: string): Puzzle | null {
    if (!PLAIN_LENGTHS.includes(text.length) || !PLAIN_LINE.test(text)) return null;
    const link = module.readLink(`p=${text}`);
    if (link instanceof Error) return null;
    return orThrow(module.inspect(link.puzzle, [])).clashes.length === 0 ? link.puzzle : null;
  },

  readLink: (text: string) => orThrow(module.readLink(text)),
  writeLink: ({ puzzle, run, view }: Link) => module.writeLink(puzzle, run, view),
});
