import type { Module } from "#wasm/solver";
import { jobOperations } from "./jobs.ts";
import { readingOperations } from "./reading.ts";
import { watchOperations } from "./watching.ts";

export const solverOperations = (module: Module) => ({
  ...jobOperations(module),
  ...readingOperations(module),
  ...watchOperations(module),
});

export type SolverOperations = ReturnType<typeof solverOperations>;
