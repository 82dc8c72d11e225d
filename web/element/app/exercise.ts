import type { Request } from "#wasm/solver";
import type { Command, Exercise } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import type { Link, Puzzle } from "../../worker/module.ts";
import { samePuzzle } from "./edits.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";
import { LAST_REVISION } from "./position.ts";
import type { AppState } from "./state.ts";

/** Most answers are marked at once, and a word about waiting would only flicker. */
const SLOW_MARKING_MILLISECONDS = 400;

/** The keys of a link that opens the exercise afresh. The reader's cursor and answer are no part of it. */
export function exerciseKeys({ exercise }: AppState): Link["view"] {
  if (!exercise) return {};
  const { target, strikes, showsCandidates } = exercise.task;
  return {
    exercise: exercise.kind,
    question: exercise.question,
    cell: target < 0 ? null : target,
    domains: strikes ? null : showsCandidates,
  };
}

/** Has the worker set an exercise and mark the reader's answers. The answer itself stays in the worker. */
export class Exercises {
  #marking = new Latest();
  /** What the worker needs in order to set a task again. */
  #sources = new WeakMap<Exercise["task"], { puzzle: Puzzle; request: Request }>();

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
  ) {
    // An exercise belongs to its puzzle, and ends if another takes its place.
    model.subscribe(() => {
      const { exercise, puzzle } = model.state;
      const source = exercise && this.#sources.get(exercise.task);
      if (source && !samePuzzle(source.puzzle, puzzle)) model.update({ exercise: null });
    });
  }

  /**
   * Sets the link's exercise, if it has one. This comes before the state changes, so an error leaves the view
   * as it was.
   */
  async pose({ puzzle, run, view }: Link): Promise<Exercise | null> {
    if (!view.exercise) return null;
    const request = {
      kind: view.exercise,
      filter: run.filter!,
      revision: Math.min(view.revision ?? 0, LAST_REVISION),
      picks: view.picks ?? [],
      cell: view.cell ?? -1,
    };
    const { task } = await this.connection.call("exercise", { puzzle, request });
    if (!task.strikes) task.showsCandidates = view.domains ?? task.showsCandidates;
    this.#sources.set(task, { puzzle, request });
    return {
      kind: request.kind,
      question: view.question ?? "",
      task,
      entries: new Uint8Array(task.filled.length),
      struck: new Uint32Array(task.filled.length),
      verdict: "open",
      feedback: null,
    };
  }

  answer({ action, entries, struck, sentence }: Command & { type: "answerExercise" }): void {
    const { exercise } = this.model.state;
    if (!exercise) return;
    const signal = this.#marking.renew();
    if (action !== "write")
      return void this.#mark(exercise, action === "show", signal).catch(this.model.report);
    this.model.update({
      exercise: { ...exercise, entries, struck, verdict: "open", feedback: null },
      speech: { sentence },
    });
  }

  async #mark(exercise: Exercise, givesUp: boolean, signal: AbortSignal): Promise<void> {
    const { task, entries, struck } = exercise;
    const isWanted = () => !signal.aborted && this.model.state.exercise?.task === task;
    const slow = setTimeout(
      () => isWanted() && this.model.inform("Working it out…"),
      SLOW_MARKING_MILLISECONDS,
    );
    try {
      const input = { ...this.#sources.get(task)!, attempt: { entries, struck, givesUp } };
      const { feedback } = await this.connection.call("exercise", input, { signal });
      if (!isWanted()) return;
      this.model.update({
        exercise: { ...exercise, verdict: feedback.verdict, feedback },
        speech: { sentence: feedback.sentence },
        notice: null,
      });
    } finally {
      clearTimeout(slow);
    }
  }
}
