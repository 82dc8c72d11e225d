// The script of the worker for variants, which in the sandbox also takes scripts.
import factory from "#glue/variant-solver";
import type { Module } from "#wasm/solver";
import type { ModuleFactory } from "../loader/modules.ts";
import { sandboxOperations } from "../script/sandbox/load.ts";
import { commonOperations } from "./operations.ts";
import { serve } from "./serve.ts";
import { variantOperations } from "./variants.ts";

const operations = (module: Module) => ({
  ...commonOperations(module),
  ...variantOperations(module),
  ...sandboxOperations(module),
});
export type SolverOperations = ReturnType<typeof operations>;

serve(factory as ModuleFactory<Module>, operations);
