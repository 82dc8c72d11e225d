import type { Model } from "./app/model.ts";

/** What an element's attributes do: they set up a run of its own (owner.ts), or a view of another's (follower.ts). */
export interface Role {
  /** The state that this element draws. */
  readonly model: Model;
  /** Reads the attributes for the first time. A wrong one is reported, and does not reject. */
  open(): Promise<unknown>;
  /** Applies attributes that have changed together. */
  apply(changed: string[]): Promise<void>;
}
