import type { Command } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import type { Link } from "../../worker/module.ts";
import type { Model } from "./model.ts";
import type { AppState } from "./state.ts";

/** The exercise that a link asks for, not yet posed. Throws if there is no such exercise. */
export const exerciseOf = (view: Link["view"]): AppState["exercise"] =>
  view.exercise
    ? {
        kind: view.exercise,
        question: view.question ?? "",
        entries: new Uint8Array(),
        struck: new Uint32Array(),
        verdict: "open",
      }
    : null;

export const exerciseKeys = ({ exercise }: AppState): Link["view"] =>
  exercise ? { exercise: exercise.kind, question: exercise.question } : {};

export class Exercises {
  constructor(
    private readonly model: Model,
    readonly connection: Connection,
  ) {}

  /** Called for each link that opens, before it reaches the state. What it throws leaves the view as it was. */
  async pose(link: Link): Promise<AppState["exercise"]> {
    return exerciseOf(link.view);
  }

  answer({ entries, struck }: Command & { type: "answerExercise" }): void {
    this.model.update({ exercise: { ...this.model.state.exercise!, entries, struck } });
  }
}
