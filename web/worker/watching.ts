import type { EventKind, Grain, Module, Pick, Position, Run, SnapshotRequest, Timeline } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Puzzle, RunOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

export type Move =
  | { to: Partial<Position> }
  | { grain: Grain; count: number; only?: EventKind | null; until?: Position | null }
  | { unit: number };

/** The operations on the one run, and the one race, that an element shows. */
export function watchOperations(module: Module) {
  let timeline: Timeline;
  let lanes: Run[] = [];
  let raceSeconds = 0;

  /** Works toward the timeline's goal for about this long, and returns whether it is there. */
  async function travel(milliseconds: number, task: Task): Promise<boolean> {
    const deadline = performance.now() + milliseconds;
    let arrived = false;
    await task.slices((seconds) => {
      arrived = timeline.prepare(seconds) && timeline.work(seconds);
      return arrived || performance.now() >= deadline;
    });
    return arrived;
  }

  return {
    inspect: (input: { puzzle: Puzzle; runs: RunOptions[] }) =>
      orThrow(module.inspect(input.puzzle, input.runs)),

    carryOver: (input: { puzzle: Puzzle; options: RunOptions; method: string }) =>
      orThrow(module.carryOver(input.puzzle, input.options, input.method)),

    endSession() {
      timeline?.delete();
      for (const lane of lanes) lane.delete();
    },

    open(input: { puzzle: Puzzle; options: RunOptions; picks: Pick[] }) {
      const opened = orThrow(module.openTimeline(input.puzzle, input.options, input.picks));
      timeline?.delete();
      timeline = opened;
    },

    /** Sets a goal and starts toward it. If it is not there in time, call `travel` or `halt`. */
    move(
      { move, comparison, milliseconds }: { move: Move; comparison: string; milliseconds: number },
      task: Task,
    ) {
      orThrow(timeline.compareWith(comparison));
      if ("to" in move) timeline.seek(move.to);
      else if ("unit" in move) timeline.reviseUnit(move.unit);
      else timeline.step(move.grain, move.count, move.only ?? null, move.until ?? null);
      return travel(milliseconds, task);
    },
    travel,
    halt: () => timeline.halt(),

    snapshot(input: { request: SnapshotRequest; comparison: string }) {
      orThrow(timeline.compareWith(input.comparison));
      const snapshot = timeline.snapshot(input.request);
      return {
        snapshot,
        picks: timeline.picks(),
        result: snapshot.status === "running" ? null : timeline.result(),
      };
    },

    openRace(input: { puzzle: Puzzle; lanes: RunOptions[] }) {
      for (const lane of lanes.splice(0)) lane.delete();
      raceSeconds = 0;
      lanes = input.lanes.map((options) => orThrow(module.startSolve(input.puzzle, options, false)));
    },

    /** Gives every lane the same time in all: one whose iteration ran over waits for the others to catch up. */
    advanceRace(seconds: number) {
      raceSeconds += seconds;
      for (const lane of lanes) {
        const left = raceSeconds - lane.result().seconds;
        if (left > 0) lane.work(left);
      }
      return lanes.map((lane) => lane.viewLane());
    },

    /** Brings each lane toward its iteration, and tells whether all are there. */
    replayRace({ seconds, steps }: { seconds: number; steps: number[] }) {
      const arrived = lanes.map((lane, index) => lane.workUntil(seconds, steps[index] ?? 0)).every(Boolean);
      raceSeconds = Math.max(...lanes.map((lane) => lane.result().seconds));
      return { views: lanes.map((lane) => lane.viewLane()), arrived };
    },
  };
}
