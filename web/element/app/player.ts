import type { Grain, Pick, Position } from "#wasm/solver";
import type { SolveResult } from "../../api/types.ts";
import type { Connection } from "../../worker/connection.ts";
import type { Move } from "../../worker/watching.ts";
import { Latest, nextFrame } from "./latest.ts";
import type { Model } from "./model.ts";
import { END, FILTER_START, RemoteRun, START } from "./remote-run.ts";
import { type AppState, hidesRun } from "./state.ts";

// After a slow frame the run takes extra steps to keep its speed, but for no more than this much lost time.
// Otherwise it would leap ahead when a hidden tab comes back.
const LONGEST_FRAME_MILLISECONDS = 250;

type Motion = (signal: AbortSignal) => Promise<void>;

/** The timeline's controls. Steps queue up, so that each counts; every other move replaces those before it. */
export class Player {
  readonly run: RemoteRun;
  #latest = new Latest();
  #queue = Promise.resolve();
  #refreshQueued = false;
  #solving = false;
  #visible = true;
  #awaitingResult: { resolve: (result: SolveResult) => void; reject: (reason: unknown) => void }[] = [];

  constructor(
    private readonly model: Model,
    connection: Connection,
    private readonly onFinish: (result: SolveResult) => void,
  ) {
    this.run = new RemoteRun(model, connection);
  }

  /** Starts another run. The snapshot goes in the same update, so that it is never drawn on the new puzzle. */
  load(changes: Partial<AppState>, position = START, picks: Pick[] = []): Promise<void> {
    this.#latest.renew();
    this.run.reset(position, picks);
    this.#abandonResult();
    this.model.update({ ...changes, snapshot: null, playing: false });
    return this.#replace(async (signal) => {
      // While the reader plays, the run waits for the first `refresh` after that.
      if (!hidesRun(this.model.state)) await this.run.move({ to: position }, signal);
    });
  }

  seek(to: Partial<Position>): Promise<void> {
    this.#stop();
    return this.#replace((signal) => this.#move({ to }, signal));
  }

  rewind(): Promise<void> {
    const { iteration, operation } = this.run.position;
    if (iteration > 0 || operation > 0) return this.seek(START);
    // Back at the start, the filter takes its own order again, without the units that were picked.
    return this.run.picks.length > 0 ? this.load({}, FILTER_START) : this.seek(FILTER_START);
  }

  /** A script's step, by the grain exactly as it is set. */
  step(count: number): Promise<void> {
    return this.#queueMove(() => ({ grain: this.model.state.grain, count }));
  }

  /** The step of a button or a key. */
  stepAsWatched(count: number): Promise<void> {
    return this.#queueMove(() => ({ grain: this.#watchedGrain, count }));
  }

  reviseUnit(unit: number): Promise<void> {
    return this.#queueMove(() => ({ unit }));
  }

  refresh(): void {
    if (this.model.state.playing || hidesRun(this.model.state) || this.#refreshQueued) return;
    this.#refreshQueued = true;
    void this.#enqueue((signal) => {
      this.#refreshQueued = false;
      return this.run.refresh(signal);
    });
  }

  play(): void {
    if (this.model.state.playing) return;
    this.#solving = false;
    this.model.update({ playing: true });
    this.resume();
  }

  /** Plays flat out to the end. */
  finish(): void {
    this.#solving = true;
    this.model.update({ playing: true });
    this.resume();
  }

  /** Plays flat out to the end, even off screen. Rejects with an AbortError if the run is paused or replaced first. */
  solve(): Promise<SolveResult> {
    const result = new Promise<SolveResult>((resolve, reject) =>
      this.#awaitingResult.push({ resolve, reject }),
    );
    this.finish();
    return result;
  }

  /** Resolves when the moves asked for so far have ended. */
  get settled(): Promise<void> {
    return this.#queue;
  }

  pause(): void {
    this.#interrupt();
    this.haltSlowMoves();
  }

  /** Of the moves asked for so far, the quick ones arrive, and the others stop on the way. */
  haltSlowMoves(): void {
    this.run.halts++;
    this.#queue = this.#queue.then(() => void this.run.halts--);
  }

  setVisible(visible: boolean): void {
    if (visible === this.#visible) return;
    this.#visible = visible;
    this.run.setVisible(visible);
    this.resume();
  }

  /** Carries on playing under the present speed and visibility. */
  resume(): void {
    if (!this.model.state.playing) return;
    const loading = this.model.state.snapshot === null;
    if (!this.#visible && this.#awaitingResult.length === 0) {
      if (!loading) void this.#replace((signal) => this.run.move({ to: this.run.position }, signal));
      return;
    }
    void this.#replace(async (signal) => {
      if (loading && !this.#solving) await this.run.move({ to: this.run.position }, signal);
      await this.#playToEnd(signal);
    });
  }

  dispose(): void {
    this.#latest.renew();
    this.#abandonResult();
  }

  async #playToEnd(signal: AbortSignal): Promise<void> {
    const { speed, snapshot } = this.model.state;
    if (this.run.result && !this.#solving) {
      await this.run.move({ to: snapshot?.search ? START : FILTER_START }, signal);
    }
    if (this.#solving || speed === 0) await this.run.move({ to: END }, signal, true);
    else await this.#pace(speed, signal);

    const result = this.run.result!;
    for (const { resolve } of this.#awaitingResult.splice(0)) resolve(result);
    this.model.update({ playing: false });
    this.refresh();
    this.onFinish(result);
  }

  async #pace(speed: number, signal: AbortSignal): Promise<void> {
    const interval = 1000 / speed;
    let due = performance.now();
    while (!this.run.result) {
      await nextFrame(signal, due - performance.now());
      const now = performance.now();
      due = Math.max(due, now - LONGEST_FRAME_MILLISECONDS);
      const count = 1 + Math.max(Math.floor((now - due) / interval), 0);
      due += count * interval;
      await this.run.move({ grain: this.#watchedGrain, count }, signal);
    }
  }

  /** The worker may have run ahead of the screen, so it is sent back to the position that the user saw. */
  #interrupt(): void {
    if (this.model.state.playing || this.run.slow) {
      void this.seek(this.model.state.snapshot ? this.run.position : START);
    }
  }

  /** The filter has no iterations. Someone who has its panel open wants to see it work, not to skip it. */
  get #watchedGrain(): Grain {
    const { grain, panels } = this.model.state;
    const inFilter = this.run.position.revision !== null && panels.includes("filter");
    return grain === "iteration" && inFilter ? "revision" : grain;
  }

  /** The move is settled when its turn comes, since it may depend on where the one before it ends. */
  #queueMove(move: () => Move): Promise<void> {
    this.#interrupt();
    return this.#enqueue((signal) => this.#move(move(), signal));
  }

  async #move(move: Move, signal: AbortSignal): Promise<void> {
    const hadEnded = this.run.result !== null;
    await this.run.move(move, signal);
    if (this.run.result && !hadEnded) this.onFinish(this.run.result);
  }

  #stop(reason?: unknown): void {
    this.#abandonResult(reason);
    this.model.update({ playing: false });
  }

  #abandonResult(
    reason: unknown = new DOMException("The run was stopped before its end.", "AbortError"),
  ): void {
    for (const { reject } of this.#awaitingResult.splice(0)) reject(reason);
  }

  #replace(motion: Motion): Promise<void> {
    this.#latest.renew();
    this.#refreshQueued = false;
    return this.#enqueue(motion);
  }

  #enqueue(motion: Motion): Promise<void> {
    const { signal } = this.#latest;
    this.#queue = this.#queue.then(async () => {
      try {
        if (!signal.aborted) await motion(signal);
      } catch (error) {
        if (signal.aborted) return;
        this.#stop(error);
        this.model.report(error);
      }
    });
    return this.#queue;
  }
}
