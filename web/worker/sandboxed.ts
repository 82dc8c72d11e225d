import type { Asset } from "../loader/asset.ts";
import { compile } from "../script/sandbox/compile.ts";
import { spawnInSandbox } from "../script/sandbox/frame.ts";
import type { sandboxOperations } from "../script/sandbox/load.ts";
import { ScriptError } from "../script/script-error.ts";
import { WorkerClient } from "./client.ts";
import type { Operations } from "./protocol.ts";

type Loading = ReturnType<typeof sandboxOperations>;

// This is not a WorkerFailure, because callers retry after one, and the script would stop a new worker too.
const failure = (reason: string) =>
  new ScriptError(`The script was stopped: ${reason}. It may be endless, or take too much memory.`);

/** A worker in the sandbox, with these scripts as further methods, and the name of each. */
export async function startWithScripts<Offered extends Operations & Loading>(
  script: Asset,
  wasm: Asset,
  sources: string[],
): Promise<{ client: WorkerClient<Offered>; names: string[] }> {
  const compiled = sources.map(compile);
  const client = await WorkerClient.start<Loading>(script, wasm, { spawn: spawnInSandbox, failure });
  return { client, names: await client.call("loadScripts", compiled) };
}
