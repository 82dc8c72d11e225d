// The solver worker's script.
import factory, { type Module } from "#wasm/solver";
import { jobOperations } from "./jobs.ts";
import { readingOperations } from "./reading.ts";
import { serve } from "./serve.ts";
import { watchOperations } from "./watching.ts";

const operations = (module: Module) => ({
  ...jobOperations(module),
  ...readingOperations(module),
  ...watchOperations(module),
});
export type SolverOperations = ReturnType<typeof operations>;

serve(factory, operations);
