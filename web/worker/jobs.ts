import type { Module } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Puzzle, ReadOptions, RunOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

const PROGRESS_MILLISECONDS = 50;

/** What the jobs of core/solve have in common. */
interface Job<Result> {
  work(seconds: number): boolean;
  result(): Result;
  delete(): void;
}

async function finish<Result>(task: Task, started: Job<Result> | Error): Promise<Result> {
  const job = orThrow(started);
  let reported = performance.now();
  try {
    await task.slices((seconds) => {
      const finished = job.work(seconds);
      if (!finished && performance.now() - reported >= PROGRESS_MILLISECONDS) {
        reported = performance.now();
        task.progress(job.result());
      }
      return finished;
    });
    return job.result();
  } finally {
    job.delete();
  }
}

/** The operations that mirror the command line. A text that could not be read comes as a puzzle of side 0. */
export const jobOperations = (module: Module) => ({
  checkReadOptions: ({ alphabet = "", size = 0 }: ReadOptions) =>
    orThrow(module.checkReadOptions(alphabet, size)),

  /** With no method named, the exact solver may prove that there is no solution. */
  solve: (input: { puzzle: Puzzle; options: RunOptions; fault: string }, task: Task) =>
    input.puzzle.side === 0
      ? orThrow(module.unreadSolve(input.fault, input.options))
      : finish(task, module.startSolve(input.puzzle, input.options, input.options.method === undefined)),

  filter: (input: { puzzle: Puzzle; filter: string; fault: string }, task: Task) =>
    input.puzzle.side === 0
      ? orThrow(module.unreadFilter(input.fault, input.filter))
      : finish(task, module.startFilter(input.puzzle, input.filter)),

  check: (input: { puzzle: Puzzle; timeLimit: number }, task: Task) =>
    finish(task, module.startCheck(input.puzzle, input.timeLimit)),

  generate: (input: { side: number; difficulty: string | null; seed: number }, task: Task) =>
    finish(task, module.startGenerate(input.side, input.difficulty, input.seed)),
});
