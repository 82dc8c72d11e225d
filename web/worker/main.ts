// The solver worker's script.
import factory, { type Module } from "#wasm/solver";
import { exerciseOperations } from "./exercises.ts";
import { jobOperations } from "./jobs.ts";
import { linkOperations } from "./links.ts";
import { pictureOperations } from "./pictures.ts";
import { readingOperations } from "./reading.ts";
import { serve } from "./serve.ts";
import { watchOperations } from "./watching.ts";

const operations = (module: Module) => ({
  ...jobOperations(module),
  ...readingOperations(),
  ...linkOperations(module),
  ...watchOperations(module),
  ...exerciseOperations(module),
  ...pictureOperations(module),
});
export type SolverOperations = ReturnType<typeof operations>;

serve(factory, operations);
