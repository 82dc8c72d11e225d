import wasm from "#file/variant-solver.wasm";
import script from "#file/variant-worker.js";
import { RestartingWorker, type SolverClient } from "./connection.ts";
import { startWithScripts } from "./sandboxed.ts";
import type { SolverOperations } from "./variant-main.ts";

/** The larger solver, in the sandbox, with scripts as further methods. */
export class ScriptedSolver extends RestartingWorker<SolverOperations> {
  /** The name of each script's method. */
  names: string[] = [];

  private constructor(private readonly sources: string[]) {
    super();
  }

  /** Rejects with the fault of any of the scripts. */
  static async open(sources: string[]): Promise<ScriptedSolver> {
    const solver = new ScriptedSolver(sources);
    await solver.client();
    return solver;
  }

  protected async start(): Promise<SolverClient> {
    const { client, names } = await startWithScripts<SolverOperations>(script, wasm, this.sources);
    this.names = names;
    return client;
  }
}
