import type { Options, Race } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import { Latest, nextFrame } from "./latest.ts";
import type { Model } from "./model.ts";

// A lane's share of a frame starts small and grows, so that a race of milliseconds can be watched too.
const FIRST_SHARE_SECONDS = 0.0001;
const LARGEST_SHARE_SECONDS = 0.008;
const SHARE_GROWTH = 1.05;

export const raceOf = (lanes: Options[]): Race => ({ lanes, views: [], running: false });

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
    const signal = this.#latest.renew();
    this.#change({ views: [], running: true });
    this.#run(signal)
      .catch(this.model.report)
      .finally(() => signal.aborted || this.stop());
  }

  stop(): void {
    this.#latest.renew();
    if (this.model.state.race.running) this.#change({ running: false });
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) this.#onVisible();
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { puzzle, race } = this.model.state;
    const client = await this.connection.client();
    await client.call("openRace", { puzzle, lanes: race.lanes }, { signal });
    for (let share = FIRST_SHARE_SECONDS; ; share = Math.min(share * SHARE_GROWTH, LARGEST_SHARE_SECONDS)) {
      const views = await client.call("advanceRace", share, { signal });
      signal.throwIfAborted();
      this.#change({ views });
      if (views.every((view) => view.status !== "running")) return;
      if (!this.#visible) await new Promise<void>((resolve) => (this.#onVisible = resolve));
      await nextFrame(signal);
    }
  }

  #change(changes: Partial<Race>): void {
    this.model.update({ race: { ...this.model.state.race, ...changes } });
  }
}
