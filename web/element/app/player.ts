import type { Grain, Pick, Position } from "#wasm/solver";
import type { Loop } from "#wasm/ui";
import type { SolveResult } from "../../api/types.ts";
import type { Connection } from "../../worker/connection.ts";
import type { Move } from "../../worker/watching.ts";
import { nextFrame } from "./animation.ts";
import { missingOperator } from "./figure.ts";
import { Latest } from "./latest.ts";
import { grainOfLoop, placeInLoop, playLoop } from "./loop.ts";
import type { Model } from "./model.ts";
import { comesBefore, END, FILTER_START, samePosition, START } from "./position.ts";
import { RemoteRun, stepsByOperator } from "./remote-run.ts";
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
  /** Whether playing means going flat out to the end, whatever the speed and the loop. */
  #solving = false;
  #visible = true;
  /** Where the run opened, to which a figure rewinds. */
  #opening = START;
  /** Whether the run has yet to be brought to its opening. */
  #unopened = false;
  /** Whether a loop has reached the run's end before, so that `onFinish` is called only once. */
  #finishedInLoop = false;
  #awaitingResult: { resolve: (result: SolveResult) => void; reject: (reason: unknown) => void }[] = [];

  constructor(
    private readonly model: Model,
    connection: Connection,
    private readonly onFinish: (result: SolveResult) => void,
  ) {
    this.run = new RemoteRun(model, connection);
  }

  /**
   * Starts another run. The old snapshot is cleared in the same update, so that it is never drawn on the new
   * puzzle.
   */
  load(changes: Partial<AppState>, position = START, picks: Pick[] = []): Promise<void> {
    const { figure, panels } = { ...this.model.state, ...changes };
    if (figure.loop) position = placeInLoop(position, figure.loop);
    // Before the first event, the operator's panel would have nothing to show.
    if (panels.includes("operator") && samePosition(position, START)) position = { ...START, operation: 1 };
    this.#opening = position;
    this.#unopened = true;
    this.#finishedInLoop = false;
    this.#latest.renew();
    this.run.reset(position, picks);
    this.#abandonResult();
    this.model.update({ ...changes, snapshot: null, playing: false });
    return this.#replace(async (signal) => {
      // In play or an exercise the run is hidden, so it is not opened until a later `refresh`.
      if (!hidesRun(this.model.state)) await this.#open(signal);
    }).then(() => this.#untilShown());
  }

  seek(to: Partial<Position>): Promise<void> {
    this.#stop();
    return this.#replace((signal) => this.#move({ to }, signal));
  }

  rewind(): Promise<void> {
    const { view, figure, panels, snapshot } = this.model.state;
    if (figure.loop) return this.#goBackTo(figure.loop.from);
    if (view === "figure") {
      // A figure rewinds to its opening. From there it goes further back only if it opens at the run's end,
      // shows the filter, or has no search.
      const isOpening = samePosition(this.run.position, this.#opening);
      if (!isOpening || !(this.run.result || panels.includes("filter") || !snapshot?.search))
        return this.#goBackTo(this.#opening);
    }
    const { iteration, operation } = this.run.position;
    if (iteration > 0 || operation > 0) return this.seek(START);
    // Back at the start, the filter takes its own order again, without the units that were picked.
    return this.run.picks.length > 0 ? this.load({}, FILTER_START) : this.seek(FILTER_START);
  }

  /** The element's `step()`, which uses the grain exactly as it is set. */
  step(count: number): Promise<void> {
    return this.#queueMove(() => ({ grain: this.model.state.grain, count }));
  }

  /** The step of a button or a key, whose size also depends on the panels that are shown. */
  stepAsWatched(count: number): Promise<void> {
    return this.#queueMove(() => this.#watchedStep(count));
  }

  reviseUnit(unit: number): Promise<void> {
    return this.#queueMove(() => ({ unit }));
  }

  /** Asks for a new snapshot of the same moment. A run that is playing gets one anyway. */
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

  /** Stops any slow move asked for so far, wherever it has got to. Quick ones still reach their goal. */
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
      if (loading && !this.#solving) await this.#open(signal);
      const { loop } = this.model.state.figure;
      await (loop && !this.#solving ? this.#playLoop(loop, signal) : this.#playToEnd(signal));
    });
  }

  dispose(): void {
    this.#latest.renew();
    this.#abandonResult();
  }

  /**
   * Waits for the first snapshot. If the run starts playing while it loads, the move that `load` began is
   * cancelled, and the snapshot comes from the playing instead.
   */
  #untilShown(): Promise<void> {
    return this.model.until(({ snapshot, playing }) => snapshot !== null || !playing);
  }

  async #open(signal: AbortSignal): Promise<void> {
    if (!this.#unopened) return this.run.move({ to: this.run.position }, signal);
    await this.#arriveAt(this.#opening, signal);
    this.#unopened = false;
    const fault = this.run.halts === 0 && missingOperator(this.model.state, this.#opening.iteration);
    if (fault) this.model.report(fault);
    this.#opening = this.run.position;
  }

  /** Goes to a position, and from there to the first event of the figure's kind if it has one. */
  #arriveAt(to: Position, signal: AbortSignal): Promise<void> {
    const only = this.model.state.figure.eventKind;
    return this.run.move(only ? [{ to }, { grain: "operator", count: 0, only }] : { to }, signal);
  }

  #goBackTo(position: Position): Promise<void> {
    this.#stop();
    return this.#replace((signal) => this.#arriveAt(position, signal));
  }

  async #playLoop(loop: Loop, signal: AbortSignal): Promise<void> {
    const playOnce = async () => {
      const { speed } = this.model.state;
      if (speed === 0) await this.run.move({ to: loop.to }, signal, true);
      else await this.#pace(speed, signal, loop.to);
      if (!this.run.result || this.#finishedInLoop) return;
      this.#finishedInLoop = true;
      this.onFinish(this.run.result);
    };
    await playLoop(loop, this.run, { goTo: (to) => this.#arriveAt(to, signal), playOnce }, signal);
    this.#stop();
  }

  async #playToEnd(signal: AbortSignal): Promise<void> {
    const { speed, snapshot, view } = this.model.state;
    if (this.run.result && !this.#solving) {
      const start = snapshot?.search ? START : FILTER_START;
      const reopens = view === "figure" && comesBefore(this.#opening, this.run.position);
      await this.run.move({ to: reopens ? this.#opening : start }, signal);
    }
    if (this.#solving || speed === 0) await this.run.move({ to: END }, signal, true);
    else await this.#pace(speed, signal);

    const { result } = this.run;
    // Steps from one operator to the next stop at the last of them, short of the run's end.
    if (!result) return this.#stop();
    for (const { resolve } of this.#awaitingResult.splice(0)) resolve(result);
    this.model.update({ playing: false });
    this.refresh();
    this.onFinish(result);
  }

  /** Plays at this many steps a second, up to `until` or the run's end. */
  async #pace(speed: number, signal: AbortSignal, until: Position | null = null): Promise<void> {
    const interval = 1000 / speed;
    let due = performance.now();
    while (!this.run.result && (!until || comesBefore(this.run.position, until))) {
      await nextFrame(signal, due - performance.now());
      const now = performance.now();
      due = Math.max(due, now - LONGEST_FRAME_MILLISECONDS);
      const count = 1 + Math.max(Math.floor((now - due) / interval), 0);
      due += count * interval;
      const before = this.run.position;
      await this.run.move({ ...this.#watchedStep(count), until }, signal);
      if (samePosition(before, this.run.position)) return;
    }
  }

  /** The worker may have run ahead of the screen, so it is sent back to the position that the user saw. */
  #interrupt(): void {
    if (this.model.state.playing || this.run.slow) {
      const { snapshot, figure } = this.model.state;
      void this.seek(snapshot ? this.run.position : (figure.loop?.from ?? START));
    }
  }

  /** The filter has no iterations. Someone who has its panel open wants to see it work, not to skip it. */
  get #watchedGrain(): Grain {
    const { state } = this.model;
    const { grain, panels, view, figure } = state;
    if (grain !== "iteration") return grain;
    const watchesFilter = panels.includes("filter") || view === "figure" || figure.loop;
    // With no search, a figure's step back from the end is one into the filter too.
    const inFilter = this.run.position.revision !== null || (view === "figure" && !state.snapshot?.search);
    if (inFilter && watchesFilter) return "revision";
    return stepsByOperator(state) ? "operator" : figure.loop ? grainOfLoop(figure.loop) : grain;
  }

  /** A figure about one operator goes from one of its events to the next, unless it is given another grain. */
  #watchedStep(count: number) {
    const { grain, figure } = this.model.state;
    return { grain: this.#watchedGrain, count, only: grain === "iteration" ? figure.eventKind : null };
  }

  /** The move is worked out only when its turn comes, since it may depend on where the one before it ends. */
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
