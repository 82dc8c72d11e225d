// What a script sees. These comments are also the editor's reference and its completions.

/** A full grid, which never changes. Cells count from 0, row by row, and values from 1. */
export interface Egg {
  /** The values missing from its rows, columns and boxes, plus a variant's broken constraints. Only an egg from `evaluate` has it. */
  readonly cost: number;
  /** Which evaluation made it, from 1. Only an egg from `evaluate` has it. */
  readonly born: number;
  /** A copy of its values. */
  readonly values: number[];
  /** The value in a cell. */
  at(cell: number): number;
}

/** The puzzle and the tools of one run. */
export interface Search<Values = Record<string, number | boolean>> {
  /** The values of the script's parameters in this run. */
  readonly parameters: Readonly<Values>;
  /** The side of the grid, such as 9. */
  readonly side: number;
  /** For each cell, the values that the filter has left it. */
  readonly domains: readonly (readonly number[])[];
  /** The cells with more than one value left. */
  readonly openCells: readonly number[];
  /** The cells of each row, then of each column, then of each box. */
  readonly units: readonly (readonly number[])[];
  /** How many steps have ended. */
  readonly iteration: number;
  /** How many evaluations have been counted. */
  readonly evaluations: number;

  /** The same grid with its cost. Each call counts as one evaluation, and cost 0 ends the run. */
  evaluate(egg: Egg): Egg;
  /** An egg whose rows are random permutations that keep to the domains. */
  randomEgg(): Egg;
  /** An egg of your own values. A cell with one value left must hold it. The operators also need each row to be a permutation. */
  egg(values: ArrayLike<number>): Egg;
  /** The egg with the values of two open cells exchanged. */
  swap(egg: Egg, cell: number, other: number): Egg;
  /** The paper's mutation: a random swap in a row that keeps to the domains. */
  mutate(egg: Egg): Egg;
  /** A Lévy-distributed number of mutations. `lambda` is from 1 to 3, and by default 2.5. */
  flight(egg: Egg, lambda?: number): Egg;
  /** The paper's PMX crossover: in each row, a segment from the first parent and the rest from the second. */
  pmx(first: Egg, second: Egg): Egg;
  /** The paper's sorting crossover. The weights are those of the first two parents, by default 0.55 and 0.33. */
  sortingCrossover(first: Egg, second: Egg, third: Egg, weights?: readonly [number, number]): Egg;

  /** From 0 up to but not 1, from the run's seeded generator. */
  random(): number;
  /** A random whole number from 0 to `bound` - 1. */
  below(bound: number): number;
  /** A random item. */
  pick<Item>(items: ArrayLike<Item>): Item;
  /** A copy in random order. */
  shuffled<Item>(items: ArrayLike<Item>): Item[];
  /** The length of a flight: t, from 1 to twice the side, has a chance in proportion to 1 / t^lambda. */
  levy(lambda?: number): number;
  /** As Math.exp, but the same to the last bit in every browser. */
  exp(x: number): number;
  /** As Math.log, but the same to the last bit in every browser. */
  log(x: number): number;
  /** Puts a sentence on the timeline. */
  note(sentence: string): void;
}

interface Explained {
  /** By default made from the name. */
  label?: string;
  help?: string;
}

export type Parameter =
  | (Explained & { default: number; min: number; max: number; integer?: boolean })
  | (Explained & { default: boolean });

export type ValuesOf<Declared extends Record<string, Parameter>> = {
  [Name in keyof Declared]: Declared[Name]["default"] extends boolean ? boolean : number;
};

/** All that a method remembers between steps: eggs, numbers, strings, arrays, plain objects, Maps and Sets. */
export interface State {
  /** From 1 to 200 evaluated eggs, which the panels show. */
  population: Egg[];
}

interface Named<Declared> {
  /** Small letters, digits and hyphens. */
  name: string;
  title?: string;
  summary?: string;
  /** By names in camelCase. Flags, links and experiment files spell them in kebab-case. */
  parameters?: Declared;
}

export interface WholeMethod<
  Declared extends Record<string, Parameter>,
  Own extends State,
> extends Named<Declared> {
  /** Makes the first population. */
  init(search: Search<ValuesOf<Declared>>): Own;
  /** Does one iteration, by changing the state. */
  step(state: Own, search: Search<ValuesOf<Declared>>): void;
}

export interface MutationMethod<Declared extends Record<string, Parameter>> extends Named<Declared> {
  /** The method whose mutation this replaces. */
  extends: "cuckoo" | "cuckoo-literal";
  /** Each row of the result must be a permutation. */
  mutate(egg: Egg, search: Search<ValuesOf<Declared>>): Egg;
}

declare const defined: unique symbol;

/** What `defineMethod` returns, and `solve` takes as its `method`. */
export interface DefinedMethod {
  readonly name: string;
  readonly [defined]: true;
}
