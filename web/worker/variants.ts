import type { Module, RuleEdit } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import { finish, reporting } from "./jobs.ts";
import type { Puzzle } from "./module.ts";
import type { Task } from "./protocol.ts";

/** What only the worker for variants offers, even for a classic puzzle. */
export const variantOperations = (module: Module) => ({
  /** Gives the code of the new rules. */
  editRules: ({ puzzle, edit }: { puzzle: Puzzle; edit: RuleEdit }) =>
    orThrow(module.editRules(puzzle, edit)),

  listCatalogue: (side: number) => orThrow(module.listCatalogue(side)),

  describeRules: ({ puzzle }: { puzzle: Puzzle }) => module.describeRules(puzzle),

  generateVariant: async (
    { variant, side, seed }: { variant: string; side: number; seed: number },
    task: Task,
  ) => orThrow(await finish(task, module.startVariant(variant, side, seed))),

  count: (
    input: { puzzle: Puzzle; limit: number | null; timeLimit: number; estimate: boolean; seed: number },
    task: Task,
  ) =>
    finish(task, module.startCount(input.puzzle, input.limit, input.timeLimit, input.estimate, input.seed)),

  usedCandidates: ({ puzzle }: { puzzle: Puzzle }, task: Task) =>
    finish(task, reporting(task, module.startUsedCandidates(puzzle))),
});
