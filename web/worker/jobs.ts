import { type Module, TECHNIQUE_SECONDS } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Puzzle, RunOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

const PROGRESS_MILLISECONDS = 50;

/** What the jobs of core/solve have in common. */
interface Job<Result> {
  work(seconds: number): boolean;
  result(): Result;
  delete(): void;
}

export async function finish<Result>(task: Task, started: Job<Result> | Error): Promise<Result> {
  const job = orThrow(started);
  try {
    await task.slices((seconds) => job.work(seconds));
    return job.result();
  } finally {
    job.delete();
  }
}

/** The same job, which also sends its result so far to the caller now and then. */
export function reporting<Result>(task: Task, job: Job<Result>): Job<Result> {
  let reported = performance.now();
  return {
    work(seconds) {
      const finished = job.work(seconds);
      if (!finished && performance.now() - reported >= PROGRESS_MILLISECONDS) {
        reported = performance.now();
        task.progress(job.result());
      }
      return finished;
    },
    result: () => job.result(),
    delete: () => job.delete(),
  };
}

/**
 * The command line's operations, and the app's two uses of the techniques. A text that could not be read
 * comes as a puzzle of side 0.
 */
export const jobOperations = (module: Module) => ({
  /** With no method named, the exact solver may prove that there is no solution. */
  solve: (input: { puzzle: Puzzle; options: RunOptions; fault: string }, task: Task) =>
    input.puzzle.side === 0
      ? orThrow(module.unreadSolve(input.fault, input.options))
      : finish(
          task,
          reporting(
            task,
            orThrow(module.startSolve(input.puzzle, input.options, input.options.method === undefined)),
          ),
        ),

  filter: (input: { puzzle: Puzzle; filter: string; fault: string }, task: Task) =>
    input.puzzle.side === 0
      ? orThrow(module.unreadFilter(input.fault, input.filter))
      : finish(task, module.startFilter(input.puzzle, input.filter)),

  check: (input: { puzzle: Puzzle; timeLimit: number }, task: Task) =>
    finish(task, module.startCheck(input.puzzle, input.timeLimit)),

  /** It takes a difficulty or a technique. */
  generate: async (
    {
      side,
      difficulty = null,
      technique = null,
      seed,
    }: { side: number; difficulty?: string | null; technique?: string | null; seed: number },
    task: Task,
  ) => orThrow(await finish(task, module.startGenerate(side, difficulty, seed, technique))),

  hint: (
    input: { puzzle: Puzzle; filled: Uint8Array; technique: string | null; all: boolean; timeLimit: number },
    task: Task,
  ) =>
    finish(task, module.startHint(input.puzzle, input.filled, input.technique, input.all, input.timeLimit)),

  explain: (input: { puzzle: Puzzle; timeLimit: number }, task: Task) =>
    finish(task, module.startExplain(input.puzzle, input.timeLimit, false)),

  /** Null for a puzzle with no solution or several. At the time limit it is a lower bound, and not `solved`. */
  rate(input: { puzzle: Puzzle; timeLimit: number }, task: Task) {
    const job = module.startExplain(input.puzzle, input.timeLimit, true);
    return finish(task, {
      work: (seconds) => job.work(seconds),
      result: () => job.rating(),
      delete: () => job.delete(),
    });
  },

  /** `entries` has a value a cell and `marks` a set of values, each 0 where the player wrote none. */
  playerHint: (
    {
      puzzle,
      entries,
      marks,
      timeLimit = TECHNIQUE_SECONDS,
    }: { puzzle: Puzzle; entries: Uint8Array; marks: Uint32Array; timeLimit?: number },
    task: Task,
  ) => finish(task, module.startPlayerHint(puzzle, entries, marks, timeLimit)),
});
