import type { Module, RunSetup, Tool } from "#wasm/script";
import { type Grid, gridOf, wordsInRow } from "./egg.ts";

/** A module that takes scripts. Emscripten adds the last two members. */
export type ScriptModule = Module & {
  HEAP32: Int32Array;
  _use_tool: (toolkit: number, tool: number, first: number, second: number) => number;
};

/** One run's Toolkit (core/search/rows/toolkit.hpp): its tools, and the slots through which eggs reach them. */
export class CoreToolkit {
  readonly tools: Record<Tool, number>;
  /** Whether the core is inside a call to the script, and so has lent the toolkit to a search. */
  isLent = false;
  #heap: Int32Array;
  #useTool: ScriptModule["_use_tool"];
  /** What each slot is known to hold. The best egg is a parent again and again, and need not be copied each time. */
  #held: (Grid["words"] | undefined)[];
  /** For each slot, where in the heap each word of an egg goes. */
  #places: Int32Array[];
  #blank: number[];

  constructor(
    readonly module: ScriptModule,
    readonly setup: RunSetup,
  ) {
    this.tools = Object.fromEntries(module.allTools().map((tool, code) => [tool, code])) as Record<
      Tool,
      number
    >;
    this.#heap = module.HEAP32;
    this.#useTool = module._use_tool;
    this.#held = Array.from(setup.slots, () => undefined);
    const width = wordsInRow(setup.side);
    this.#blank = Array.from({ length: setup.side * width }, () => 0);
    this.#places = Array.from(setup.slots, (start) =>
      Int32Array.from(
        this.#blank,
        (_, word) => (start + Math.floor(word / width) * setup.rowBytes) / 4 + (word % width),
      ),
    );
  }

  use(tool: number, first = 0, second = 0): number {
    if (!this.isLent) throw new TypeError("A search can be used only during its own init, step or mutate.");
    return this.#useTool(this.setup.toolkit, tool, first, second);
  }

  /** Throws for anything but an egg of this run. */
  gridOf(egg: unknown): Grid {
    const grid = gridOf(egg);
    if (grid?.run === this) return grid;
    if (grid) throw new TypeError("This egg is from another run. Keep eggs in the state, and nowhere else.");
    const advice = Array.isArray(egg) ? "an array. search.egg(values) makes one" : typeof egg;
    throw new TypeError(`This needs an egg, not ${advice}.`);
  }

  write(slot: number, words: Grid["words"]): void {
    if (this.#held[slot] === words) return;
    this.#held[slot] = words;
    const heap = this.#memory();
    const places = this.#places[slot]!;
    for (let word = 0; word < words.length; word++) heap[places[word]!] = words[word]!;
  }

  /** The egg that a tool has left in slot 0. The caller knows how many values its rows lack. */
  readResult(missingInRows = 0): Grid {
    const heap = this.#memory();
    const places = this.#places[0]!;
    const words = [...this.#blank];
    for (let word = 0; word < words.length; word++) words[word] = heap[places[word]!]!;
    this.#held[0] = words;
    return { words, side: this.setup.side, missingInRows, run: this };
  }

  // When the module's memory grows, the old view of it is left empty.
  #memory(): Int32Array {
    return this.#heap.length > 0 ? this.#heap : (this.#heap = this.module.HEAP32);
  }
}
