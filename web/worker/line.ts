import type { Entry, Puzzle } from "./module.ts";

export const SIDES = [4, 6, 8, 9, 12, 16, 25];

/** A variant may have any side from 4 to 16, even one that no classic puzzle has. */
export const isVariantSide = (side: number): boolean => Number.isInteger(side) && side >= 4 && side <= 16;

const SYMBOLS = ".123456789ABCDEFGHIJKLMNOP";

export const toLine = (values: Uint8Array): string => Array.from(values, (value) => SYMBOLS[value]).join("");

/** The values of a bit mask, in order. */
export const valuesIn = (set: number): number[] =>
  Array.from({ length: 25 }, (_, bit) => bit + 1).filter((value) => (set >> (value - 1)) & 1);

/** For line form that the core wrote. Text from users goes through the reader. */
const fromLine = (line: string): Uint8Array => Uint8Array.from(line, (symbol) => SYMBOLS.indexOf(symbol));

export function puzzleOf({
  givens,
  title,
  candidates,
  rules = "",
}: Pick<Entry, "givens" | "title"> & Partial<Entry>): Puzzle {
  return {
    title,
    side: Math.sqrt(givens.length),
    givens: fromLine(givens),
    candidates: candidates ?? new Uint32Array(),
    rules,
  };
}
