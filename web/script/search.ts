import type { CoreToolkit } from "./core-toolkit.ts";
import { checkCell, eggOf, type Grid, pack } from "./egg.ts";
import type { Egg, Search } from "./types.ts";
import type { Watcher } from "./watcher.ts";

const USUAL_LAMBDA = 2.5;
// The sorting crossover's weights in the paper's Example 2.
const USUAL_WEIGHTS = [0.55, 0.33] as const;

function within(name: string, value: number, least: number, most: number): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a number from ${least} to ${most}, not ${String(value)}.`);
}

const frozenLists = (lists: number[][]) => Object.freeze(lists.map((list) => Object.freeze(list)));

/** The `search` that a script is given. It checks every argument, since the core trusts what it gets. */
export function makeSearch(
  core: CoreToolkit,
  parameters: Search["parameters"],
  watcher: () => Watcher | undefined,
): Search {
  const { tools, setup } = core;
  const { side } = setup;
  const values = Array.from({ length: side }, (_, index) => index + 1);
  const domains = frozenLists(
    Array.from(setup.domains, (set) => values.filter((value) => (set >> (value - 1)) & 1)),
  );
  const cellName = (cell: number) => `${cell} (r${Math.floor(cell / side) + 1}c${(cell % side) + 1})`;

  function writeParent(slot: number, egg: Egg): void {
    const { words, missingInRows } = core.gridOf(egg);
    if (missingInRows > 0) throw new TypeError("An operator needs eggs whose rows are permutations.");
    core.write(slot, words);
  }

  function operate(tool: number, first = 0, second = 0): Egg {
    core.use(tool, first, second);
    return eggOf(core.readResult());
  }

  function checkOpen(cell: number): void {
    checkCell(cell, side);
    if (domains[cell]!.length === 1)
      throw new RangeError(`Cell ${cellName(cell)} is decided, so it cannot be swapped.`);
  }

  function below(bound: number): number {
    if (!Number.isInteger(bound)) throw new RangeError(`below() needs a whole number, not ${String(bound)}.`);
    return core.use(tools.below, within("The bound", bound, 1, 2 ** 31 - 1));
  }

  return Object.freeze({
    parameters,
    side,
    domains,
    openCells: Object.freeze([...domains.keys()].filter((cell) => domains[cell]!.length > 1)),
    units: frozenLists(setup.units.map((cells) => [...cells])),
    get iteration() {
      return core.use(tools.iteration);
    },
    get evaluations() {
      return core.use(tools.evaluations);
    },

    evaluate(egg) {
      watcher()?.before(egg);
      const grid = core.gridOf(egg);
      core.write(0, grid.words);
      return eggOf(grid, core.use(tools.evaluate, grid.missingInRows), core.use(tools.evaluations));
    },

    randomEgg() {
      watcher()?.before();
      return operate(tools["random-egg"]);
    },

    egg(given) {
      if (given?.length !== side * side)
        throw new RangeError(`An egg needs a list of ${side * side} values.`);
      const own: number[] = [];
      for (let cell = 0; cell < side * side; cell++) {
        const value = given[cell]!;
        if (!Number.isInteger(value) || value < 1 || value > side)
          throw new RangeError(
            `Cell ${cellName(cell)} must hold a value from 1 to ${side}, not ${String(value)}.`,
          );
        own.push(value);
      }
      const words = pack(own, side);
      core.write(0, words);
      const wrong = core.use(tools["wrong-decided-cell"]);
      if (wrong >= 0)
        throw new RangeError(`Cell ${cellName(wrong)} must hold ${domains[wrong]![0]}, not ${own[wrong]}.`);
      return eggOf({ words, side, missingInRows: core.use(tools["missing-in-rows"]), run: core });
    },

    swap(egg, cell, other) {
      watcher()?.before(egg);
      checkOpen(cell);
      checkOpen(other);
      const { words, missingInRows }: Grid = core.gridOf(egg);
      core.write(0, words);
      core.use(tools.swap, cell, other);
      const inOneRow = Math.floor(cell / side) === Math.floor(other / side);
      return eggOf(core.readResult(inOneRow ? missingInRows : core.use(tools["missing-in-rows"])));
    },

    mutate(egg) {
      watcher()?.before(egg);
      writeParent(0, egg);
      return operate(tools.mutate);
    },

    flight(egg, lambda = USUAL_LAMBDA) {
      watcher()?.before(egg);
      writeParent(1, egg);
      return operate(tools.flight, within("lambda", lambda, 1, 3));
    },

    pmx(first, second) {
      watcher()?.before(first, second);
      writeParent(1, first);
      writeParent(2, second);
      return operate(tools.pmx);
    },

    sortingCrossover(first, second, third, weights = USUAL_WEIGHTS) {
      const one = within("The first weight", weights[0], 0, 1);
      const two = within("The second weight", weights[1], 0, 1);
      within("The sum of the weights", one + two, 0, 1);
      watcher()?.before(first, second, third);
      writeParent(1, first);
      writeParent(2, second);
      writeParent(3, third);
      return operate(tools["sorting-crossover"], one, two);
    },

    random: () => core.use(tools.random),
    below,

    pick(items) {
      if (!(items?.length > 0)) throw new RangeError("pick() needs a list that is not empty.");
      return items[below(items.length)]!;
    },

    shuffled(items) {
      const copy = Array.from(items);
      for (let last = copy.length - 1; last > 0; last--) {
        const other = below(last + 1);
        [copy[last], copy[other]] = [copy[other]!, copy[last]!];
      }
      return copy;
    },

    levy: (lambda = USUAL_LAMBDA) => core.use(tools.levy, within("lambda", lambda, 1, 3)),
    // The core's exp and log do not take extreme arguments. Those are answered here with 0, an infinity or
    // NaN, which are the same in every browser.
    exp: (x) => (x > 709 ? Infinity : x >= -700 ? core.use(tools.exp, +x) : x < 0 ? 0 : NaN),
    log: (x) => (Number.isFinite(x) && x > 0 ? core.use(tools.log, x) : Math.log(x)),

    note(sentence) {
      const text = String(sentence);
      watcher()?.before();
      if (watcher()) core.module.addNote(setup.toolkit, text);
    },
  } satisfies Search);
}
