// The script of the worker for classic puzzles.
import factory from "#wasm/solver";
import { commonOperations } from "./operations.ts";
import { serve } from "./serve.ts";

serve(factory, commonOperations);
