import type * as Api from "./types.ts";

/**
 * An egg's values, a byte each and four to a word, with each row starting a new word. A plain array of small
 * whole numbers is several times quicker to make than a typed array, and a word is copied at one go.
 */
export interface Grid {
  readonly words: readonly number[];
  readonly side: number;
  /** How many values its rows lack in all. It is 0 if every row is a permutation. */
  readonly missingInRows: number;
  /** The toolkit of the run that made it, by which an egg from another run is recognised. */
  readonly run: object;
}

/** The largest population that the panels can show. */
export const MOST_NESTS = 200;

export const wordsInRow = (side: number): number => (side + 3) >> 2;

export function pack(values: readonly number[], side: number): number[] {
  const words = new Array<number>(side * wordsInRow(side)).fill(0);
  values.forEach((value, cell) => {
    const column = cell % side;
    words[Math.floor(cell / side) * wordsInRow(side) + (column >> 2)]! |= value << (8 * (column & 3));
  });
  return words;
}

export function checkCell(cell: number, side: number): void {
  if (Number.isInteger(cell) && cell >= 0 && cell < side * side) return;
  throw new RangeError(`A cell is a whole number from 0 to ${side * side - 1}, not ${String(cell)}.`);
}

const UNEVALUATED = "This egg has not been evaluated. Use the one that search.evaluate(egg) returns.";
// A script can reach the class through any egg's `constructor`, but cannot call it without this key.
const KEY = Symbol();

// Egg's static block defines these three, since only code inside the class can read its private fields.
/** An egg's grid, or undefined for anything but an egg. */
export let gridOf: (value: unknown) => Grid | undefined;
export let isEvaluated: (egg: Api.Egg) => boolean;
/** Reads the private fields, so a property that a script has added to the egg cannot falsify the result. */
export let plainEgg: (egg: Api.Egg) => { values: number[]; cost: number };

class Egg implements Api.Egg {
  readonly #grid: Grid;
  readonly #cost: number;
  readonly #born: number;

  static {
    gridOf = (value) =>
      typeof value === "object" && value !== null && #grid in value ? value.#grid : undefined;
    isEvaluated = (egg) => (egg as Egg).#cost >= 0;
    plainEgg = (egg) => ({ values: valuesOf((egg as Egg).#grid), cost: (egg as Egg).#cost });
  }

  constructor(key: symbol, grid: Grid, cost: number, born: number) {
    if (key !== KEY) throw new TypeError("Make an egg with search.egg(values).");
    this.#grid = grid;
    this.#cost = cost;
    this.#born = born;
  }

  get cost(): number {
    if (this.#cost < 0) throw new TypeError(UNEVALUATED);
    return this.#cost;
  }

  get born(): number {
    if (this.#cost < 0) throw new TypeError(UNEVALUATED);
    return this.#born;
  }

  get values(): number[] {
    return valuesOf(this.#grid);
  }

  at(cell: number): number {
    checkCell(cell, this.#grid.side);
    return valueAt(this.#grid, cell);
  }
}

function valueAt({ words, side }: Grid, cell: number): number {
  const row = (cell / side) | 0;
  const column = cell - row * side;
  return (words[row * wordsInRow(side) + (column >> 2)]! >> (8 * (column & 3))) & 255;
}

function valuesOf(grid: Grid): number[] {
  const values: number[] = [];
  for (let cell = 0; cell < grid.side * grid.side; cell++) values.push(valueAt(grid, cell));
  return values;
}

/** A cost of -1 marks an egg that has not been evaluated. */
export const eggOf = (grid: Grid, cost = -1, born = 0): Api.Egg => new Egg(KEY, grid, cost, born);

/** For the sandbox to freeze. */
export const EGG_CLASS: object = Egg;
