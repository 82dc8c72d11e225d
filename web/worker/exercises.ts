import { type Attempt, type Module, type Request, TECHNIQUE_SECONDS } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import { finish } from "./jobs.ts";
import type { Puzzle } from "./module.ts";
import type { Task } from "./protocol.ts";

/** The element waits while its exercise is set, so setting gets less time than marking an answer. */
const SETTING_SECONDS = 10;

export const exerciseOperations = (module: Module) => ({
  /** Sets an exercise and, if there is an attempt at it, marks that. */
  async exercise(
    { puzzle, request, attempt }: { puzzle: Puzzle; request: Request; attempt?: Attempt },
    task: Task,
  ) {
    const seconds = attempt ? TECHNIQUE_SECONDS : SETTING_SECONDS;
    return orThrow(await finish(task, module.startExercise(puzzle, request, attempt ?? null, seconds)));
  },
});
