import { node } from "../loader/asset.ts";
import { instantiate, type ModuleFactory } from "../loader/modules.ts";
import { ScriptError } from "../script/script-error.ts";
import type { Operations, Reply, Request, Task } from "./protocol.ts";
import { makeYield, SLICE_SECONDS } from "./slices.ts";

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(type: "message", listener: (event: MessageEvent<Request>) => void): void;
}

const port = (node?.getBuiltinModule("node:worker_threads").parentPort ?? self) as unknown as Port;
// In the sandbox, the worker's global loses this method before any script runs.
const post = port.postMessage.bind(port);

// After a trap, an abort, a failed allocation or a script's fault, the module's memory cannot be trusted.
function kindOf(error: unknown) {
  if (error instanceof ScriptError) return "script-error";
  return error instanceof WebAssembly.RuntimeError || error instanceof RangeError ? "crash" : "error";
}

/** The worker's message loop. An operation reports bad input by throwing an Error. */
export function serve<Module>(
  factory: ModuleFactory<Module>,
  makeOperations: (module: Module) => Operations,
): void {
  let module: Module;
  const sessions = new Map<number, Operations>();
  const wanted = new Set<number>();
  const readMessages = makeYield();

  const taskFor = (id: number): Task => ({
    async slices(work) {
      while (!work(SLICE_SECONDS)) {
        await readMessages();
        if (!wanted.has(id)) throw new Error("Cancelled.");
      }
    },
    progress: (value) => post({ kind: "progress", id, value }),
  });

  function operationsOf(session = 0): Operations {
    if (!sessions.has(session)) sessions.set(session, makeOperations(module));
    return sessions.get(session)!;
  }

  async function answer(id: number, compute: () => unknown): Promise<void> {
    wanted.add(id);
    try {
      post({ kind: "result", id, value: await compute() });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      post({ kind: kindOf(error), id, message });
    } finally {
      wanted.delete(id);
    }
  }

  port.addEventListener("message", ({ data: request }) => {
    const { id } = request;
    switch (request.kind) {
      case "start":
        return void answer(id, async () => {
          module = await instantiate<Module>(request.wasm, factory);
        });
      case "call":
        return void answer(id, () =>
          operationsOf(request.session)[request.operation]!(request.input as never, taskFor(id)),
        );
      case "end":
        sessions.get(request.session)?.endSession?.(undefined as never, taskFor(id));
        return void sessions.delete(request.session);
      case "cancel":
        return void wanted.delete(id);
      case "ping":
        return post({ kind: "pong", id });
    }
  });
}
