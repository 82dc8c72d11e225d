// A method from defineMethod is made of the caller's own functions, which cannot be sent to a worker. So it
// runs on the caller's thread, in a solver of its own.
import wasm from "#file/variant-solver.wasm";
import factory from "#glue/variant-solver";
import type { Module } from "#wasm/solver";
import { loadAsset } from "../loader/asset.ts";
import { instantiate, type ModuleFactory } from "../loader/modules.ts";
import { addMethod } from "../script/host.ts";
import type { DefinedMethod } from "../script/types.ts";
import { jobOperations } from "../worker/jobs.ts";
import type { Task } from "../worker/protocol.ts";
import { makeYield, SLICE_SECONDS } from "../worker/slices.ts";

type Solve = ReturnType<typeof jobOperations>["solve"];

let current: Promise<{ module: Module; methods: Map<string, DefinedMethod> }> | undefined;
let letOthersRun: () => Promise<void>;

async function load() {
  const module = await instantiate(await loadAsset(wasm), factory as ModuleFactory<Module>);
  return { module, methods: new Map<string, DefinedMethod>() };
}

export async function solveWith(
  method: DefinedMethod,
  input: Parameters<Solve>[0],
  signals: (AbortSignal | undefined)[],
  onProgress: (progress: never) => unknown,
): Promise<Awaited<ReturnType<Solve>>> {
  letOthersRun ??= makeYield();
  const loading = (current ??= load());
  let fault: { reason: unknown } | undefined;
  const checkWanted = () => {
    if (fault) throw fault.reason;
    for (const signal of signals) signal?.throwIfAborted();
  };
  const task: Task = {
    async slices(work) {
      while (!work(SLICE_SECONDS)) {
        await letOthersRun();
        checkWanted();
      }
    },
    progress: (progress) =>
      void Promise.resolve(onProgress(progress as never)).catch((reason: unknown) => (fault = { reason })),
  };
  try {
    const { module, methods } = await loading.catch((error: unknown) => {
      current = undefined;
      throw error;
    });
    checkWanted();
    if (methods.get(method.name) !== method) methods.set(addMethod(module, method, { source: "" }), method);
    return await jobOperations(module).solve(
      { ...input, options: { ...input.options, method: method.name } },
      task,
    );
  } catch (error) {
    // A script's error may have been thrown through the C++ code, so the next call gets a new module.
    if (current === loading && (error as Error | undefined)?.name === "ScriptError") current = undefined;
    throw error;
  }
}
