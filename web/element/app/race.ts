import type { Options, Race } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import { nextFrame } from "./animation.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";

// A lane's share of a frame starts small and grows, so that a race of milliseconds can be watched too.
const FIRST_SHARE_SECONDS = 0.0001;
const LARGEST_SHARE_SECONDS = 0.008;
const SHARE_GROWTH = 1.05;

export const raceOf = (lanes: Options[]): Race => ({ lanes, views: [], running: false });

export const laneName = (lane: number): string => `Lane ${"ABCD"[lane]}`;

/** Runs the race's lanes side by side, with equal time for each. */
export class RaceRunner {
  #latest = new Latest();
  #visible = true;
  #onVisible = () => {};

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
  ) {}

  start(): void {
    this.#begin([], true);
  }

  /** Replays each lane to its iteration, as a link has it, and goes on from there if the race was under way. */
  restore(steps: ArrayLike<number>, running: boolean): void {
    const { race } = this.model.state;
    const reached = race.views.map(({ iterations }) => iterations);
    const goal = Array.from(steps);
    if (running ? race.running : !race.running && reached.join() === goal.join()) return;
    if (running || goal.length > 0) return this.#begin(goal, running);
    this.stop();
    this.#change({ views: [] });
  }

  stop(): void {
    this.#latest.renew();
    if (this.model.state.race.running) this.#change({ running: false });
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) this.#onVisible();
  }

  #begin(steps: number[], goesOn: boolean): void {
    const signal = this.#latest.renew();
    this.#change({ views: [], running: true });
    this.#run(steps, goesOn, signal)
      .catch(this.model.report)
      .finally(() => signal.aborted || this.stop());
  }

  async #run(steps: number[], goesOn: boolean, signal: AbortSignal): Promise<void> {
    const { puzzle, race } = this.model.state;
    const client = await this.connection.client(puzzle);
    await client.call("openRace", { puzzle, lanes: race.lanes }, { signal });
    for (let arrived = steps.length === 0; !arrived;) {
      const replayed = await client.call("replayRace", { seconds: LARGEST_SHARE_SECONDS, steps }, { signal });
      arrived = replayed.arrived;
      await this.#show(replayed.views, arrived, signal);
    }
    for (
      let share = FIRST_SHARE_SECONDS;
      goesOn;
      share = Math.min(share * SHARE_GROWTH, LARGEST_SHARE_SECONDS)
    ) {
      const views = await client.call("advanceRace", share, { signal });
      goesOn = views.some((view) => view.status === "running");
      await this.#show(views, !goesOn, signal);
    }
  }

  /**
   * Shows the lanes. Unless the race is over, it then waits until the element is visible and a frame has
   * passed.
   */
  async #show(views: Race["views"], last: boolean, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    this.#change({ views });
    if (last) return;
    if (!this.#visible) await new Promise<void>((resolve) => (this.#onVisible = resolve));
    await nextFrame(signal);
  }

  #change(changes: Partial<Race>): void {
    this.model.update({ race: { ...this.model.state.race, ...changes } });
  }
}
