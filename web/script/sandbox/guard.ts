import type { Supervisor } from "../host.ts";
import { bytesOf } from "../plain-data.ts";
import type { State } from "../types.ts";
import { checkBuiltIns } from "./lockdown.ts";

// A browser cannot limit a worker's memory, and may close the whole tab when one takes too much. So a script
// is stopped well before that. The first three limits are for one call, and a turn is one pass through a loop.
const MOST_TURNS = 30_000_000;
const MOST_MILLISECONDS = 2000;
const MOST_BYTES_MADE = 256 << 20;
const MOST_BYTES_KEPT = 16 << 20;
// The limit on large arrays that the garbage collector has not yet freed. It catches those kept in a closure,
// which measuring the state and the variables cannot find.
const MOST_BYTES_UNFREED = 1024 << 20;
const TURNS_BETWEEN_CLOCK_READS = 16;
const MILLISECONDS_BETWEEN_SIZE_CHECKS = 100;

// Smaller arrays and strings are not counted. Most are thrown away at once, and a loop that keeps them runs
// out of time before it runs out of memory.
const LARGE_BYTES = 64 << 10;

function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  const { length = 0, byteLength = 8 * length } = (value ?? {}) as { length?: number; byteLength?: number };
  return byteLength;
}

// Saved here, because lockDown() removes this global before a Guard is made.
const Collector = FinalizationRegistry;

const overMemory = (verb: string, bytes: number, where = "") =>
  new RangeError(`Stopped, since it ${verb} over ${bytes >> 20} MB of memory${where}.`);

/** Stops a script that runs too long or takes too much memory. compile.ts puts in the calls of `probes`. */
export class Guard implements Supervisor {
  /** The values of the script's top-level variables. */
  variables: () => unknown[] = () => [];
  #turns = 0;
  #millisecondsInCall = 0;
  #clockReadAt = 0;
  #madeInCall = 0;
  #madeSinceSizeCheck = 0;
  #sizeCheckedAt = 0;
  #unfreed = 0;
  #collector = new Collector<number>((bytes) => (this.#unfreed -= bytes));
  /** Once set, it is thrown at every turn, so that a script gains nothing by catching it. */
  #stop?: Error;

  readonly probes = Object.freeze({
    turn: (): void => {
      if (++this.#turns % TURNS_BETWEEN_CLOCK_READS === 0 || this.#stop) this.#checkLoop();
    },
    made: <Made>(made: Made): Made => {
      const bytes = sizeOf(made);
      if (!(bytes >= LARGE_BYTES)) return made;
      this.#madeSinceSizeCheck += bytes;
      this.#madeInCall += bytes;
      if (typeof made === "object") {
        this.#unfreed += bytes;
        this.#collector.register(made as object, bytes);
      }
      if (this.#madeInCall > MOST_BYTES_MADE)
        this.#stop ??= overMemory("took", MOST_BYTES_MADE, " in one step");
      if (this.#unfreed > MOST_BYTES_UNFREED) this.#stop ??= overMemory("holds", MOST_BYTES_UNFREED);
      if (this.#stop) throw this.#stop;
      return made;
    },
  });

  enter(): void {
    this.#turns = this.#millisecondsInCall = this.#madeInCall = 0;
    this.#clockReadAt = Date.now();
  }

  leave(state?: State): void {
    if (this.#stop) throw this.#stop;
    checkBuiltIns();
    const isDue = this.#clockReadAt - this.#sizeCheckedAt > MILLISECONDS_BETWEEN_SIZE_CHECKS;
    if (!isDue && this.#madeSinceSizeCheck < MOST_BYTES_KEPT) return;
    const bytes = bytesOf([state, this.variables(), Object.values(globalThis)], MOST_BYTES_KEPT);
    this.#sizeCheckedAt = Date.now();
    this.#madeSinceSizeCheck = 0;
    if (bytes > MOST_BYTES_KEPT) throw overMemory("holds", MOST_BYTES_KEPT, " in its state and variables");
  }

  #checkLoop(): void {
    const now = Date.now();
    // One long gap is not held against the script, since the computer may have been asleep.
    this.#millisecondsInCall += Math.min(now - this.#clockReadAt, MOST_MILLISECONDS / 2);
    this.#clockReadAt = now;
    if (!this.#stop && this.#turns <= MOST_TURNS && this.#millisecondsInCall <= MOST_MILLISECONDS) return;
    const limit =
      this.#turns > MOST_TURNS ? `${MOST_TURNS / 1e6} million turns` : `${MOST_MILLISECONDS / 1000} seconds`;
    throw (this.#stop ??= new RangeError(`Stopped after ${limit} in one step. Is this loop endless?`));
  }
}
