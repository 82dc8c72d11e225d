import { type Asset, loadAsset } from "../loader/asset.ts";
import { spawn, type Thread } from "../loader/spawn.ts";
import { requireWebAssembly } from "../loader/support.ts";
import { ScriptError } from "../script/script-error.ts";
import type { Operations, Reply, Request } from "./protocol.ts";

// A browser sends no event when it kills a worker, so a busy worker is pinged, and given up if it stays silent.
// We count pings and not seconds, because a hidden tab is frozen together with its worker, which is then
// silent for a long time but not dead.
const PING_MILLISECONDS = 1000;
const MOST_UNANSWERED_PINGS = 8;

/** The worker is gone, and a new one is needed. Any other error leaves it usable. */
export class WorkerFailure extends Error {
  override name = "WorkerFailure";
}

/** Where a worker runs, and what its death is reported as. */
interface Placement {
  spawn: typeof spawn;
  failure(reason: string): Error;
}

const BESIDE_THE_PAGE: Placement = {
  spawn,
  failure: (reason) => new WorkerFailure(`The solver stopped: ${reason}.`),
};

interface CallOptions {
  /** Aborting rejects the call at once with the signal's reason, and stops the work. */
  signal?: AbortSignal;
  /** If it throws or rejects, so does the call, and the work stops. */
  onProgress?: (progress: never) => unknown;
}

/** A worker, or one user's share of it. */
export interface Client<Offered extends Operations> {
  readonly alive: boolean;
  call<Name extends keyof Offered & string>(
    operation: Name,
    input: Parameters<Offered[Name]>[0],
    options?: CallOptions,
  ): Promise<Awaited<ReturnType<Offered[Name]>>>;
  /** Calls under way reject with an AbortError. */
  terminate(): void;
}

export const disposed = (): Error => new DOMException("The solver has been disposed of.", "AbortError");

interface Pending extends CallOptions {
  session?: number;
  resolve: (value: never) => void;
  reject: (reason: unknown) => void;
}

/** The page's end of a worker that runs `serve`. */
export class WorkerClient<Offered extends Operations> implements Client<Offered> {
  #thread?: Thread;
  #pending = new Map<number, Pending>();
  #nextId = 1;
  #failure?: Error;
  #heartbeat?: ReturnType<typeof setInterval>;
  #unansweredPings = 0;
  #started = false;

  private constructor(private readonly placement: Placement) {}

  static async start<Offered extends Operations>(
    script: Asset,
    wasm: Asset,
    placement = BESIDE_THE_PAGE,
  ): Promise<WorkerClient<Offered>> {
    requireWebAssembly();
    const client = new WorkerClient<Offered>(placement);
    const bytes = loadAsset(wasm);
    try {
      client.#thread = await placement.spawn(script, {
        onMessage: (reply: Reply) => client.#receive(reply),
        onError: (cause) => client.#crash(cause),
      });
      await client.#request({ kind: "start", id: client.#nextId++, wasm: await bytes }, {});
    } catch (error) {
      client.terminate();
      throw error;
    }
    client.#started = true;
    return client;
  }

  get alive(): boolean {
    return !this.#failure;
  }

  readonly call = this.#caller();

  terminate(): void {
    this.#end(disposed());
  }

  /** A share of this worker, with operations and so a run of its own. Terminating it leaves the others be. */
  openSession(): Client<Offered> {
    const session = this.#nextId++;
    const call = this.#caller(session);
    let ended = false;
    const isAlive = () => this.alive && !ended;
    return {
      get alive() {
        return isAlive();
      },
      call: (operation, input, options) =>
        ended ? Promise.reject(disposed()) : call(operation, input, options),
      terminate: () => {
        ended = true;
        for (const [id, pending] of this.#pending)
          if (pending.session === session) this.#cancel(id, disposed());
        this.#thread?.post({ kind: "end", id: 0, session });
      },
    };
  }

  #caller(session?: number): Client<Offered>["call"] {
    return (operation, input, options) =>
      this.#request({ kind: "call", id: this.#nextId++, session, operation, input }, { ...options, session });
  }

  async #request(request: Request, options: CallOptions & { session?: number }): Promise<never> {
    const { signal } = options;
    signal?.throwIfAborted();
    if (this.#failure) throw this.#failure;
    const cancel = () => this.#cancel(request.id, signal?.reason);
    try {
      signal?.addEventListener("abort", cancel);
      return await new Promise<never>((resolve, reject) => {
        this.#thread?.post(request);
        this.#pending.set(request.id, { ...options, resolve, reject });
        this.#watchWhileBusy();
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.#pending.delete(request.id);
      this.#watchWhileBusy();
    }
  }

  #receive(reply: Reply): void {
    this.#unansweredPings = 0;
    const pending = this.#pending.get(reply.id);
    if (reply.kind === "crash") this.#crash(reply.message);
    else if (reply.kind === "script-error") this.#end(new ScriptError(reply.message));
    else if (reply.kind === "error") pending?.reject(new Error(reply.message));
    else if (reply.kind === "result") pending?.resolve(reply.value as never);
    else if (reply.kind === "progress") void this.#report(reply.id, reply.value);
  }

  async #report(id: number, progress: unknown): Promise<void> {
    try {
      await this.#pending.get(id)?.onProgress?.(progress as never);
    } catch (error) {
      this.#cancel(id, error);
    }
  }

  #cancel(id: number, reason: unknown): void {
    this.#thread?.post({ kind: "cancel", id });
    this.#pending.get(id)?.reject(reason);
  }

  #watchWhileBusy(): void {
    const busy = this.#pending.size > 0;
    this.#thread?.keepAlive(busy);
    // A worker that has not started yet may only be slow to download.
    if (busy && this.#started) {
      this.#heartbeat ??= setInterval(() => this.#ping(), PING_MILLISECONDS);
    } else {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    }
  }

  #ping(): void {
    if (++this.#unansweredPings > MOST_UNANSWERED_PINGS) this.#crash("it no longer answers");
    else this.#thread?.post({ kind: "ping", id: 0 });
  }

  #crash(cause: string): void {
    const reason = /OOM|memory|allocat/i.test(cause) ? "it ran out of memory" : cause.replace(/\.$/, "");
    this.#end(this.placement.failure(reason));
  }

  #end(failure: Error): void {
    this.#failure ??= failure;
    this.#thread?.terminate();
    for (const pending of this.#pending.values()) pending.reject(this.#failure);
  }
}
