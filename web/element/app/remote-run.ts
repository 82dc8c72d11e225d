import type { Pick, Position } from "#wasm/solver";
import type { SolveResult } from "../../api/types.ts";
import type { Connection, SolverClient } from "../../worker/connection.ts";
import type { Move } from "../../worker/watching.ts";
import { nextFrame } from "./animation.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";
import { START } from "./position.ts";
import type { AppState } from "./state.ts";

// Faster than this, nobody can read an iteration's events, and they are costly to describe.
const READABLE_SPEED = 60;
// A move is made in stretches ("legs") of this length, between which it can be halted or wait off screen. A
// move that needs a second leg counts as slow, and shows snapshots of the positions that it passes.
const LEG_MILLISECONDS = 200;
/** How long a slow seek goes on in an element that is off screen, and how long `ready` waits for one. */
export const PATIENCE_MILLISECONDS = 3000;
const SEEKING = "Seeking";
const FILTERING = "Preparing the run";

/** Whether the run is moving by itself toward a step that is slow to reach. */
export const isSeeking = ({ busy }: AppState): boolean => busy === SEEKING || busy === FILTERING;

/** As AppState::steps_by_operator in web/ui/state.hpp. */
export const stepsByOperator = ({ grain, figure, panels }: AppState): boolean =>
  grain === "operator" ||
  grain === "revision" ||
  figure.eventKind !== null ||
  (grain === "iteration" && panels.includes("operator"));

/** The run that lives in the worker, and the snapshots of it that reach the screen. */
export class RemoteRun {
  picks: Pick[] = [];
  /** The moment on screen, or the one asked for while there is no snapshot. */
  position = START;
  /** Null unless the run ends at the moment on screen. */
  result: SolveResult | null = null;
  /** Whether a move is taking long enough for the user to want to stop it. */
  slow = false;
  /** While this is above 0, a move that turns out to be slow stops where it has got to. */
  halts = 0;
  /** The worker in which this run is open. Any other, such as a restarted one, must open it first. */
  #openIn?: SolverClient;
  #visible = true;
  #onVisible = () => {};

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

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) this.#onVisible();
  }

  /** Once the signal is aborted, nothing that the worker says of this move reaches the screen. */
  async move(move: Move | Move[], signal: AbortSignal, flatOut = false): Promise<void> {
    const client = await this.connection.client(this.model.state.puzzle);
    signal.throwIfAborted();
    const moves = [move].flat();
    if (client !== this.#openIn) {
      const { puzzle, settings } = this.model.state;
      await client.call("open", { puzzle, options: settings, picks: this.picks }, { signal });
      signal.throwIfAborted();
      this.#openIn = client;
      if (!("to" in moves[0]!)) moves.unshift({ to: this.position });
    }
    try {
      for (const each of moves) {
        const { comparison } = this.model.state;
        const milliseconds = flatOut ? 0 : LEG_MILLISECONDS;
        if (await client.call("move", { move: each, comparison, milliseconds }, { signal })) continue;
        await (flatOut ? this.#travel(client, Infinity, signal) : this.#travelSlowly(client, signal));
      }
    } finally {
      if (isSeeking(this.model.state)) this.model.update({ busy: "" });
      this.slow = false;
    }
    const { playing, speed } = this.model.state;
    await this.#show(client, signal, flatOut || !playing || speed <= READABLE_SPEED);
  }

  /** Asks again for the moment on screen, because the selection or the comparison has changed. */
  refresh(signal: AbortSignal): Promise<void> {
    return this.move({ grain: "revision", count: 0 }, signal);
  }

  async #travelSlowly(client: SolverClient, signal: AbortSignal): Promise<void> {
    await this.#show(client, signal, false);
    let patience = PATIENCE_MILLISECONDS;
    do {
      if (this.halts > 0) return client.call("halt", undefined, { signal });
      this.slow = !this.model.state.playing;
      if (this.slow) this.model.update({ busy: this.position.revision === null ? SEEKING : FILTERING });
      patience = this.#visible ? 0 : patience - LEG_MILLISECONDS;
      if (!this.#visible && patience <= 0) await this.#untilVisible(signal);
    } while (!(await this.#travel(client, LEG_MILLISECONDS, signal)));
  }

  /** Goes on with the move for this long, and returns whether it has arrived. */
  async #travel(client: SolverClient, milliseconds: number, signal: AbortSignal): Promise<boolean> {
    const watching = new Latest();
    this.#showProgress(client, watching.signal, signal).catch(() => {});
    try {
      return await client.call("travel", milliseconds, { signal });
    } finally {
      watching.renew();
    }
  }

  #untilVisible(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      this.#onVisible = resolve;
      // The next call to the worker then rejects.
      if (signal.aborted) resolve();
      signal.addEventListener("abort", () => resolve(), { once: true });
    });
  }

  async #showProgress(client: SolverClient, watching: AbortSignal, moving: AbortSignal): Promise<never> {
    for (;;) {
      await nextFrame(watching);
      await this.#show(client, moving, false);
    }
  }

  async #show(client: SolverClient, signal: AbortSignal, events: boolean): Promise<void> {
    const { selection, comparison } = this.model.state;
    const request = { ...selection, events, byOperator: stepsByOperator(this.model.state) };
    const shown = await client.call("snapshot", { request, comparison }, { signal });
    signal.throwIfAborted();
    this.position = shown.snapshot.position;
    this.picks = shown.picks;
    this.result = shown.result as SolveResult | null;
    this.model.update({ snapshot: shown.snapshot });
  }
}
