import type { Supervisor } from "../host.ts";
import { bytesOf } from "../plain-data.ts";
import type { State } from "../types.ts";

// A browser cannot limit a worker's memory, and may close the whole tab when one takes too much. So a script
// is stopped while it is still on its way there. The first three limits are for one call.
const MOST_TURNS = 30_000_000;
const MOST_MILLISECONDS = 2000;
const MOST_BYTES_MADE = 256 << 20;
const MOST_BYTES_KEPT = 16 << 20;
const TURNS_A_LOOK_AT_THE_CLOCK = 16;
const MILLISECONDS_BETWEEN_WEIGHINGS = 100;

const megabytes = (bytes: number) => `${bytes >> 20} MB`;

/** Stops a script that runs too long or takes too much memory. compile.ts puts in the calls of `probes`. */
export class Guard implements Supervisor {
  /** The values of the script's top-level variables. */
  variables: () => unknown[] = () => [];
  #turns = 0;
  #began = 0;
  #madeInCall = 0;
  #madeSinceWeighing = 0;
  #weighed = 0;
  /** Once set, it is thrown at every turn, so that a script gains nothing by catching it. */
  #stop?: Error;

  readonly probes = Object.freeze({
    turn: (): void => {
      if (++this.#turns % TURNS_A_LOOK_AT_THE_CLOCK === 0 || this.#stop) this.#checkLoop();
    },
    made: <Made extends { length?: number; byteLength?: number }>(made: Made): Made => {
      const bytes = Math.max(Number(made?.byteLength ?? 8 * (made?.length ?? 0)) || 0, 0);
      this.#madeSinceWeighing += bytes;
      if ((this.#madeInCall += bytes) <= MOST_BYTES_MADE) return made;
      throw (this.#stop ??= new RangeError(
        `Stopped, since it took over ${megabytes(MOST_BYTES_MADE)} of memory in one step.`,
      ));
    },
  });

  enter(): void {
    this.#turns = this.#madeInCall = 0;
    this.#began = Date.now();
  }

  leave(state?: State): void {
    if (this.#stop) throw this.#stop;
    const isDue = this.#began - this.#weighed > MILLISECONDS_BETWEEN_WEIGHINGS;
    if (!isDue && this.#madeSinceWeighing < MOST_BYTES_KEPT) return;
    const bytes = bytesOf([state, this.variables(), Object.values(globalThis)], MOST_BYTES_KEPT);
    this.#weighed = Date.now();
    this.#madeSinceWeighing = 0;
    if (bytes <= MOST_BYTES_KEPT) return;
    throw new RangeError(
      `Stopped, since its state and variables hold over ${megabytes(MOST_BYTES_KEPT)} of memory.`,
    );
  }

  #checkLoop(): void {
    if (!this.#stop && this.#turns <= MOST_TURNS && Date.now() - this.#began <= MOST_MILLISECONDS) return;
    const limit =
      this.#turns > MOST_TURNS ? `${MOST_TURNS / 1e6} million turns` : `${MOST_MILLISECONDS / 1000} seconds`;
    throw (this.#stop ??= new RangeError(`Stopped after ${limit} in one step. Is this loop endless?`));
  }
}
