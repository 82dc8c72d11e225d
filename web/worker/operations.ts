import type { Module } from "#wasm/solver";
import { exerciseOperations } from "./exercises.ts";
import { jobOperations } from "./jobs.ts";
import { linkOperations } from "./links.ts";
import { pictureOperations } from "./pictures.ts";
import { readingOperations } from "./reading.ts";
import { watchOperations } from "./watching.ts";

/** What both solver workers offer. */
export const commonOperations = (module: Module) => ({
  ...jobOperations(module),
  ...linkOperations(module),
  ...watchOperations(module),
  ...exerciseOperations(module),
  ...pictureOperations(module),
  ...readingOperations(),
});
