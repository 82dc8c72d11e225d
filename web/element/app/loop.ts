import type { Grain, Position } from "#wasm/solver";
import type { Loop } from "#wasm/ui";
import { nextFrame } from "./animation.ts";
import { comesBefore, END, FILTER_START, samePosition, START } from "./position.ts";
import type { RemoteRun } from "./remote-run.ts";

/** Long enough to take in the first and the last picture, and to see where the loop starts again. */
const REST_MILLISECONDS = 900;

/** The position itself if it lies in the loop, and else the loop's start. */
export const placeInLoop = (position: Position, { from, to }: Loop): Position =>
  comesBefore(position, from) || comesBefore(to, position) ? from : position;

/** Whether the loop ends at a given step, and not wherever the run does. */
export const hasFixedEnd = ({ to }: Loop): boolean => to.iteration < END.iteration;

/**
 * A loop that starts or ends inside an iteration steps by operators, since whole iterations would skip that
 * point.
 */
export const grainOfLoop = ({ from, to }: Loop): Grain =>
  from.operation > 0 || to.operation > 0 ? "operator" : "iteration";

interface Moves {
  goTo(position: Position): Promise<void>;
  /** Plays to the loop's end, or to the run's if that comes first. */
  playOnce(): Promise<void>;
}

/** Goes round until the signal is aborted. Returns only if there is nothing between the loop's ends. */
export async function playLoop(loop: Loop, run: RemoteRun, moves: Moves, signal: AbortSignal): Promise<void> {
  const isInside = !run.result && comesBefore(loop.from, run.position) && comesBefore(run.position, loop.to);
  if (isInside) await moves.playOnce();
  // Someone who presses Play at either end should not have to wait for a rest.
  for (let rest = isInside ? REST_MILLISECONDS : 0; ; rest = REST_MILLISECONDS) {
    await nextFrame(signal, rest);
    await moves.goTo(loop.from);
    // A run that the filter settles has no search, so the loop over all of it is a loop over the filter.
    if (run.result && samePosition(loop.from, START)) await moves.goTo(FILTER_START);
    const start = run.position;
    await nextFrame(signal, rest);
    await moves.playOnce();
    if (samePosition(start, run.position)) return;
  }
}
