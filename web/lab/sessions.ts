import type { PlanInfo } from "#wasm/lab";
import { claim } from "./claim.ts";
import type { Coordinator } from "./coordinator.ts";
import type { ResultStore } from "./result-store.ts";
import { Session } from "./session.ts";

/** The open experiments: the one that was last looked at, and the one that is running. */
export class Sessions {
  #open = new Map<string, Session>();

  constructor(
    private readonly coordinator: Coordinator,
    private readonly store: ResultStore,
  ) {}

  get running(): Session | undefined {
    return [...this.#open.values()].find((session) => session.running);
  }

  async open(text: string): Promise<Session> {
    const plan = await this.coordinator.ask("check", text);
    const key = await this.#keyOf(plan);
    for (const other of this.#open.values()) {
      if (other.key !== key && !other.running) await this.#close(other.key);
    }
    const imports = (await this.store.find(key))?.imports ?? [];
    const session =
      this.#open.get(key) ?? new Session(key, text, plan, this.coordinator, this.store, imports);
    this.#open.set(key, session);
    await session.refresh(imports);
    return session;
  }

  /**
   * Starts a session and stops any other, since two would share the cores and spoil each other's times.
   * Returns the session that was stopped unfinished, if there is one.
   */
  async start(session: Session, options?: { afresh: boolean }): Promise<Session | undefined> {
    const other = this.running;
    await session.start(options);
    if (!other || other === session || !session.running || session.progress.left === 0) return undefined;
    await other.stop();
    return other.progress.left > 0 ? other : undefined;
  }

  /** Deletes an experiment and its runs. */
  async remove(key: string): Promise<void> {
    await this.#close(key);
    const release = await claim(key);
    if (!release) throw new Error("This experiment is running in another tab. Cancel it there first.");
    await this.store.remove(key).finally(release);
  }

  async dispose(): Promise<void> {
    for (const key of this.#open.keys()) await this.#close(key);
  }

  async #close(key: string): Promise<void> {
    await this.#open.get(key)?.close();
    this.#open.delete(key);
  }

  /**
   * The key of an experiment's results is its identity, but the first release used its fingerprint. Renamed
   * copies share a fingerprint, so that key serves only if the experiment stored under it is this very one.
   */
  async #keyOf({ fingerprint, identity }: PlanInfo): Promise<string> {
    const early = await this.store.find(fingerprint);
    const itsPlan = early && (await this.coordinator.ask("check", early.text).catch(() => undefined));
    return itsPlan?.identity === identity ? fingerprint : identity;
  }
}
