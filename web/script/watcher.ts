import type { CoreToolkit } from "./core-toolkit.ts";
import { gridOf, isEvaluated, MOST_NESTS, plainEgg } from "./egg.ts";
import { lineAt } from "./script-error.ts";
import type { Egg, State } from "./types.ts";

/** Makes the timeline's events for a step that someone is watching, so that a script need not report any. */
export class Watcher {
  #seen: Egg[];
  #nest = -1;

  constructor(
    private readonly core: CoreToolkit,
    private readonly state: State,
    private readonly address: string | undefined,
  ) {
    this.#seen = [...state.population];
  }

  /** Tells the core which line of the script calls the next tool, and which nests its eggs come from. */
  before(...parents: unknown[]): void {
    this.reportLaid();
    const nests = parents.map((egg) => this.#seen.indexOf(egg as Egg));
    // In the paper's order of parents, the nest's own egg is the first of two and the last of three.
    const own = nests[nests.length === 3 ? 2 : 0] ?? -1;
    if (own >= 0) this.#nest = own;
    this.#setOrigin((lineAt(this.address, new Error()) ?? 0) - 1, nests);
  }

  /** Reports an event for each nest whose egg has changed since the last call. */
  reportLaid(): void {
    const { core } = this;
    const { population } = this.state;
    // In mid-step the population may be anything. Faults are skipped here, and reported at the step's end.
    for (let nest = 0; Array.isArray(population) && nest < Math.min(population.length, MOST_NESTS); nest++) {
      const egg = population[nest]!;
      const grid = gridOf(egg);
      if (egg === this.#seen[nest] || grid?.run !== core || !isEvaluated(egg)) continue;
      this.#seen[nest] = egg;
      this.#setOrigin(-1, []);
      core.write(0, grid.words);
      core.use(core.tools["report-laid"], nest, plainEgg(egg).cost);
    }
  }

  #setOrigin(line: number, parents: number[]): void {
    const { module, setup } = this.core;
    module.setOrigin(setup.toolkit, { line, nest: this.#nest, parents: Int32Array.from(parents) });
  }
}
