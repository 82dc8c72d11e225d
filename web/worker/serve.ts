import { node } from "../loader/asset.ts";
import { instantiate, type ModuleFactory } from "../loader/modules.ts";
import type { Operations, Reply, Request, Task } from "./protocol.ts";

const SLICE_SECONDS = 0.004;

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(type: "message", listener: (event: MessageEvent<Request>) => void): void;
}

const port = (node?.getBuiltinModule("node:worker_threads").parentPort ?? self) as unknown as Port;

// Makes a function that lets the worker read its waiting messages. A timer would do, but browsers delay a
// repeated one by 4 ms, which is as long as a slice of work. A message to oneself is not delayed.
function makeYield(): () => Promise<void> {
  if (node) return () => new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve);
      port2.postMessage(null);
    });
}

// After a trap, an abort or a failed allocation the module's memory cannot be trusted.
const isCrash = (error: unknown) => error instanceof WebAssembly.RuntimeError || error instanceof RangeError;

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
    progress: (value) => port.postMessage({ kind: "progress", id, value }),
  });

  function operationsOf(session = 0): Operations {
    if (!sessions.has(session)) sessions.set(session, makeOperations(module));
    return sessions.get(session)!;
  }

  async function answer(id: number, compute: () => unknown): Promise<void> {
    wanted.add(id);
    try {
      port.postMessage({ kind: "result", id, value: await compute() });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      port.postMessage({ kind: isCrash(error) ? "crash" : "error", id, message });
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
        return port.postMessage({ kind: "pong", id });
    }
  });
}
