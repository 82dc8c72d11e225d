// The events that tell a host page what its reader does. A change that a script or a link makes fires none.
import type { Command } from "#wasm/ui";
import { toLine, valuesIn } from "../worker/line.ts";
import type { App } from "./app/app.ts";
import { type AppState, sameJson } from "./app/state.ts";
import { secondsOn } from "./app/stopwatch.ts";
import { selectionOf } from "./public-snapshot.ts";
import type { Emit } from "./types.ts";

interface Work {
  entries: ArrayLike<number>;
  struck?: ArrayLike<number>;
}

function emitEntries(before: Work, after: Work, emit: Emit): void {
  for (let cell = 0; cell < after.entries.length; ++cell) {
    const value = after.entries[cell]!;
    if (value !== (before.entries[cell] ?? 0))
      emit("entry", { cell, value, action: value ? "write" : "erase" });
    const [was, is] = [before.struck?.[cell] ?? 0, after.struck?.[cell] ?? 0];
    for (const struck of valuesIn(is & ~was)) emit("entry", { cell, value: struck, action: "strike" });
    for (const restored of valuesIn(was & ~is)) emit("entry", { cell, value: restored, action: "restore" });
  }
}

/** Carries out a reader's command, and emits the events for what it has changed. */
export function emitChanges(app: App, command: Command, carryOut: () => void, emit: Emit): void {
  const workNow = () => (command.type === "makeMove" ? app.game.writing : app.model.state.exercise);
  const [before, earlierWork] = [app.model.state, workNow()];
  carryOut();
  const [after, work] = [app.model.state, workNow()];

  if (earlierWork && work) emitEntries(earlierWork, work, emit);
  const selection = selectionOf(after);
  const isChoice = after.view === before.view && !sameJson(selection, selectionOf(before));
  if (isChoice) emit("select", selection);
  if (command.type === "makeMove" && after.game.solved && !before.game.solved) {
    const solution = toLine(after.puzzle.givens.map((given, cell) => given || work!.entries[cell]!));
    emit("complete", {
      puzzle: toLine(after.puzzle.givens),
      solution,
      seconds: secondsOn(after.stopwatch),
      exercise: null,
    });
  }
}

/** An exercise's verdict comes from the worker, some time after the command. */
export function emitVerdict(before: AppState, { exercise, puzzle }: AppState, emit: Emit): void {
  if (exercise?.verdict !== "right" || before.exercise?.verdict === "right") return;
  emit("complete", { puzzle: toLine(puzzle.givens), solution: null, seconds: null, exercise: exercise.kind });
}
