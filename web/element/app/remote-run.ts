import type { Pick, Position } from "#wasm/solver";
import type { SolveResult } from "../../api/types.ts";
import type { Connection, SolverClient } from "../../worker/connection.ts";
import type { Move } from "../../worker/watching.ts";
import { Latest, nextFrame } from "./latest.ts";
import type { Model } from "./model.ts";

export const START: Position = { iteration: 0, operation: 0, revision: null };

// Faster than this, nobody can read an iteration's events, and they are costly to describe.
const READABLE_SPEED = 60;
// A move that takes longer than this shows snapshots of the positions that it passes.
const SLOW_MOVE_MILLISECONDS = 200;

/** The run that lives in the worker, and the snapshots of it that reach the screen. */
export class RemoteRun {
  picks: Pick[] = [];
  /** The moment on screen, or the one asked for while there is no snapshot. */
  position = START;
  /** Null unless the run ends at the moment on screen. */
  result: SolveResult | null = null;
  /** Whether a move is taking long enough for the user to want to stop it. */
  slow = false;
  #openIn?: SolverClient;

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
  ) {}

  /** Forgets the run, because the state has a new puzzle or new settings. */
  reset(position: Position, picks: Pick[]): void {
    this.#openIn = undefined;
    this.position = position;
    this.picks = picks;
    this.result = null;
  }

  /** Once the signal is aborted, nothing that the worker says of this move reaches the screen. */
  async move(move: Move, signal: AbortSignal, flatOut = false): Promise<void> {
    const client = await this.connection.client();
    signal.throwIfAborted();
    const moves = [move];
    if (client !== this.#openIn) {
      const { puzzle, settings } = this.model.state;
      await client.call("open", { puzzle, options: settings, picks: this.picks }, { signal });
      signal.throwIfAborted();
      this.#openIn = client;
      if (!("to" in move)) moves.unshift({ to: this.position });
    }
    const watching = new Latest();
    this.#showProgress(client, watching.signal, signal, flatOut).catch(() => {});
    try {
      for (const each of moves) await client.call("move", each, { signal });
    } finally {
      watching.renew();
      if (this.slow) this.model.update({ busy: "" });
      this.slow = false;
    }
    const { playing, speed } = this.model.state;
    await this.#show(client, signal, flatOut || !playing || speed <= READABLE_SPEED);
  }

  /** Asks again for the moment on screen, because the selection or the comparison has changed. */
  refresh(signal: AbortSignal): Promise<void> {
    return this.move({ grain: "revision", count: 0 }, signal);
  }

  async #showProgress(client: SolverClient, watching: AbortSignal, moving: AbortSignal, flatOut: boolean) {
    await nextFrame(watching, flatOut ? 0 : SLOW_MOVE_MILLISECONDS);
    const { playing, snapshot } = this.model.state;
    this.slow = !playing;
    if (this.slow) this.model.update({ busy: snapshot ? "Seeking" : "Preparing the run" });
    for (;;) {
      await this.#show(client, moving, false);
      await nextFrame(watching);
    }
  }

  async #show(client: SolverClient, signal: AbortSignal, events: boolean): Promise<void> {
    const { selection, comparison, grain } = this.model.state;
    const request = { ...selection, events, byOperator: grain === "operator" || grain === "revision" };
    const shown = await client.call("snapshot", { request, comparison }, { signal });
    signal.throwIfAborted();
    this.position = shown.snapshot.position;
    this.picks = shown.picks;
    this.result = shown.result as SolveResult | null;
    this.model.update({ snapshot: shown.snapshot });
  }
}
