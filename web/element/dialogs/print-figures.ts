import { CHECK_SECONDS } from "#wasm/solver";
import { puzzleOf } from "../../worker/line.ts";
import type { Puzzle } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { RATING_SECONDS } from "../app/hints.ts";
import { describeRating, drawForPrint, type Figure } from "./print-sheets.ts";
import { rulesInWords } from "./rules.ts";

/** What to generate for a set of puzzles. Exactly one of `difficulty` and `technique` is given. */
export interface Recipe {
  side: number;
  difficulty: string | null;
  technique: string | null;
}

/** Draws puzzles for printing, and their solutions if those are wanted. */
export class FigureMaker {
  readonly puzzles: Figure[] = [];
  readonly solutions: Figure[] = [];

  constructor(
    private readonly app: App,
    private readonly withSolutions: boolean,
    private readonly signal: AbortSignal,
  ) {}

  async add(puzzle: Puzzle, name: string): Promise<void> {
    const { app, signal } = this;
    if (this.withSolutions) this.solutions.push(await this.#solution(puzzle, name));
    const rated = await app.connection.call("rate", { puzzle, timeLimit: RATING_SECONDS }, { signal });
    const [svg, rules] = await Promise.all([drawForPrint(app, puzzle), rulesInWords(app, puzzle)]);
    this.puzzles.push({ name, remark: describeRating(rated), svg, rules });
  }

  async addGenerated(recipe: Recipe, seed: number): Promise<void> {
    const givens = await this.app.connection.call("generate", { ...recipe, seed }, { signal: this.signal });
    await this.add(puzzleOf({ givens, title: "" }), `Puzzle ${this.puzzles.length + 1}`);
  }

  async #solution(puzzle: Puzzle, name: string): Promise<Figure> {
    const { app, signal } = this;
    const input = { puzzle, timeLimit: CHECK_SECONDS };
    const { verdict, solutions } = await app.connection.call("check", input, { signal });
    if (!solutions[0]) {
      const fault = verdict === "none" ? "This puzzle has no solution" : "No solution was found in time";
      throw new Error(`${fault}. It can be printed without one.`);
    }
    const remark = verdict === "multiple" ? "One of several solutions" : "";
    return { name, remark, svg: await drawForPrint(app, puzzle, solutions[0]) };
  }
}
