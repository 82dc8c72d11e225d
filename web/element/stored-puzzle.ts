// A puzzle as one text in the browser's storage: its line form, and then a space and the code of a variant's rules.
import { isVariantSide, puzzleOf, SIDES, toLine } from "../worker/line.ts";
import type { Puzzle } from "../worker/module.ts";

export const withRules = (text: string, { rules }: Puzzle): string => (rules ? `${text} ${rules}` : text);

export const storedLine = (puzzle: Puzzle): string => withRules(toLine(puzzle.givens), puzzle);

/** Splits what `withRules` joined. */
export function apartFromRules(stored: string): [text: string, rules: string] {
  const [text = "", ...words] = stored.split(" ");
  return [text, words.join(" ")];
}

/**
 * Whether this is a grid in line form, of a size that suits the rules. The worker checks the rules
 * themselves.
 */
export function isLine(line: string, rules: string): boolean {
  const side = Math.sqrt(line.length);
  if (!(rules ? isVariantSide(side) : SIDES.includes(side)) || /[^.1-9A-P]/.test(line)) return false;
  return puzzleOf({ givens: line, title: "" }).givens.every((given) => given <= side);
}
