// The script of the worker for variants.
import factory from "#glue/variant-solver";
import type { Module } from "#wasm/solver";
import type { ModuleFactory } from "../loader/modules.ts";
import { commonOperations } from "./operations.ts";
import { serve } from "./serve.ts";
import { variantOperations } from "./variants.ts";

const operations = (module: Module) => ({ ...commonOperations(module), ...variantOperations(module) });
export type SolverOperations = ReturnType<typeof operations>;

serve(factory as ModuleFactory<Module>, operations);
