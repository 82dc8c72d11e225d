import type { Grain, Module, Pick, Position, Run, SnapshotRequest, Timeline } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Puzzle, RunOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

export type Move = { to: Partial<Position> } | { grain: Grain; count: number } | { unit: number };

/** The operations on the one run, and the one race, that an element shows. */
export function watchOperations(module: Module) {
  let timeline: Timeline;
  let lanes: Run[] = [];
  const prepared = (task: Task) => task.slices((seconds) => timeline.prepare(seconds));

  return {
    inspect: (input: { puzzle: Puzzle; runs: RunOptions[] }) =>
      orThrow(module.inspect(input.puzzle, input.runs)),

    open(input: { puzzle: Puzzle; options: RunOptions; picks: Pick[] }) {
      const opened = orThrow(module.openTimeline(input.puzzle, input.options, input.picks));
      timeline?.delete();
      timeline = opened;
    },

    async move(move: Move, task: Task) {
      await prepared(task);
      if ("to" in move) timeline.seek(move.to);
      else if ("unit" in move) timeline.reviseUnit(move.unit);
      else timeline.step(move.grain, move.count);
      await task.slices((seconds) => timeline.prepare(seconds) && timeline.work(seconds));
    },

    async snapshot(input: { request: SnapshotRequest; comparison: string }, task: Task) {
      orThrow(timeline.compareWith(input.comparison));
      await prepared(task);
      const snapshot = timeline.snapshot(input.request);
      return {
        snapshot,
        picks: timeline.picks(),
        result: snapshot.status === "running" ? null : timeline.result(),
      };
    },

    openRace(input: { puzzle: Puzzle; lanes: RunOptions[] }) {
      for (const lane of lanes.splice(0)) lane.delete();
      lanes = input.lanes.map((options) => orThrow(module.startSolve(input.puzzle, options, false)));
    },

    /** Gives every lane the same time. */
    advanceRace(seconds: number) {
      for (const lane of lanes) lane.work(seconds);
      return lanes.map((lane) => lane.viewLane());
    },
  };
}
