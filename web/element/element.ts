import type { SolveResult } from "../api/types.ts";
import type { Link } from "../worker/module.ts";
import { ATTRIBUTES } from "./attributes.ts";
import { sizeFigure } from "./figure-size.ts";
import { followedId, leaderOf } from "./follower.ts";
import { Frame } from "./frame.ts";
import { isLinkedTo } from "./host-link.ts";
import { Instance } from "./instance.ts";
import { isOn } from "./own-attributes.ts";
import { adoptEarlyAttributes, adoptEarlyProperties, defineProperties } from "./properties.ts";
import { emptySnapshot, publicSnapshot } from "./public-snapshot.ts";
import { publicState, UNSTARTED } from "./public-state.ts";
import type { SharedRun } from "./shared-run.ts";
import type { CuckooSudokuEventMap, ElementSnapshot, ElementState } from "./types.ts";
import { unwatchVisibility, watchVisibility } from "./visibility.ts";

// A server that renders pages imports this module too, and has no HTMLElement.
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as never);

const inPage = new Set<CuckooSudokuElement>();

/** `<cuckoo-sudoku>`. It starts when first seen or asked for anything, and frees all it holds when removed. */
export class CuckooSudokuElement extends Base {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;

  static {
    defineProperties(this.prototype);
  }

  #frame = new Frame(this.attachShadow({ mode: "open" }));
  #instance?: Instance;
  #visible = false;
  /** The state at which the element was removed from the page, to open again if it is put back. */
  #savedLink?: Link;
  #connected!: Promise<void>;
  #onConnected!: () => void;

  constructor() {
    super();
    adoptEarlyProperties(this);
    this.#expectConnection();
  }

  /** Resolves once the puzzle is on screen. Reading it starts an element that has not been seen yet. */
  get ready(): Promise<void> {
    const ready = this.#use(() => {});
    // The failure is already on screen and in an error event.
    ready.catch(() => {});
    return ready;
  }

  /** How far the run has come. */
  get state(): ElementState {
    return this.#instance ? publicState(this.#instance.model.state) : { ...UNSTARTED };
  }

  /** The moment on screen, as plain data. Its lists are empty until the element has started. */
  get snapshot(): ElementSnapshot {
    const instance = this.#instance;
    return instance?.isShown ? publicSnapshot(instance.app, instance.model.state) : emptySnapshot();
  }

  /** Plays at the current speed, from the start if the run has ended. */
  play(): Promise<void> {
    return this.#use(({ player }) => player.play());
  }

  /** Stops whatever takes long: playing, a seek, a race or the generator. */
  pause(): Promise<void> {
    if (this.isConnected) this.#start().hurry();
    return this.#use(() => this.#instance?.pause());
  }

  /** One step of the current grain, or this many; backward if negative. Resolves when it is on screen. */
  step(count = 1): Promise<void> {
    if (!Number.isSafeInteger(count)) return Promise.reject(new RangeError("count must be a whole number."));
    return this.#use(({ player }) => player.step(count));
  }

  /** Goes to an iteration, or to the run's end if that comes first. Resolves when it is on screen. */
  seek(step: number): Promise<void> {
    if (!Number.isSafeInteger(step) || step < 0) {
      return Promise.reject(
        new RangeError(`step must be a whole number from 0 to ${Number.MAX_SAFE_INTEGER}.`),
      );
    }
    if (this.isConnected) this.#start().hurry();
    return this.#use(({ player }) => player.seek({ iteration: step }));
  }

  /** Runs flat out to the end. Rejects with an AbortError if the run is paused or replaced first. */
  solve(): Promise<SolveResult> {
    return this.#use(({ player }) => player.solve());
  }

  override addEventListener<Type extends keyof CuckooSudokuEventMap>(
    type: Type,
    listener: (event: CuckooSudokuEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...parameters: Parameters<HTMLElement["addEventListener"]>): void;
  override addEventListener(...parameters: Parameters<HTMLElement["addEventListener"]>): void {
    super.addEventListener(...parameters);
  }

  connectedCallback(): void {
    adoptEarlyAttributes(this);
    sizeFigure(this);
    this.#frame.connect(() => this.#start().ready);
    this.#onConnected();
    watchVisibility(this, (visible) => this.#setVisible(visible));
    inPage.add(this);
    this.#reattachFollowers();
    if (isOn(this, "address")) this.#start();
    addEventListener("hashchange", this.#followLink);
    if (!this.#instance && !this.#savedLink) this.#followLink();
  }

  disconnectedCallback(): void {
    // Moving an element removes it and puts it back at once. Waiting a moment tells that from a true removal.
    queueMicrotask(() => {
      if (this.isConnected) return;
      unwatchVisibility(this);
      this.#frame.disconnect();
      removeEventListener("hashchange", this.#followLink);
      inPage.delete(this);
      this.#visible = false;
      this.#stop();
      this.#expectConnection();
    });
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    sizeFigure(this);
    if (!this.#instance) this.#savedLink = undefined;
    else if (name === "follow") this.#changeLeader();
    else this.#instance.attributeChanged(name);
  }

  #expectConnection(): void {
    this.#connected = new Promise((resolve) => (this.#onConnected = resolve));
  }

  /** Starts afresh on a link that was copied from this element, if the page's address is one. */
  #followLink = (): void => {
    if (!isLinkedTo(this)) return;
    this.#restart({ afresh: true });
    this.scrollIntoView({ block: "center" });
  };

  #setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) this.#start();
    this.#instance?.setVisible(visible);
  }

  #changeLeader(): void {
    const leader = leaderOf(this);
    if (leader instanceof Error && this.#instance?.isReady) this.#instance.model.report(leader);
    else this.#restart({ afresh: true });
  }

  /**
   * Restarts the followers of this element that do not show its current run: those that were waiting for it
   * to arrive, and those that still show an earlier run of it.
   */
  #reattachFollowers(): void {
    // A framework adds a page's elements one by one, and may not have finished.
    queueMicrotask(() => {
      for (const follower of inPage) {
        const run = follower !== this && followedId(follower) && follower.#instance?.run;
        if (run && leaderOf(follower) === leaderOf(this) && run !== follower.#followedRun())
          follower.#restart();
      }
    });
  }

  #followedRun(): SharedRun | Error | undefined {
    const leader = leaderOf(this);
    if (leader === this) return undefined;
    if (leader instanceof Error) return leader;
    customElements.upgrade(leader);
    if (leader.#instance?.run.hasEnded) leader.#stop();
    return leader.#start().run;
  }

  #start(): Instance {
    if (!this.#instance) {
      const options = {
        followed: this.#followedRun(),
        savedLink: this.#savedLink,
        retry: () => this.#restart(),
      };
      this.#instance = new Instance(this, this.#frame, options);
      this.#instance.setVisible(this.#visible);
    }
    return this.#instance;
  }

  #restart({ afresh = false } = {}): void {
    this.#stop();
    if (afresh) this.#savedLink = undefined;
    this.#start();
    this.#reattachFollowers();
  }

  #stop(): void {
    const app = this.#instance?.isReady && !followedId(this) && this.#instance.app;
    if (app) this.#savedLink = app.linkWith(app.game.moment);
    this.#instance?.dispose();
    this.#instance = undefined;
  }

  /** Starts the element if need be, and queues an action behind earlier attribute changes and commands. */
  async #use<Result>(action: (app: Instance["app"]) => Result | Promise<Result>): Promise<Result> {
    if (!this.isConnected) await this.#connected;
    const instance = this.#start();
    try {
      if (!instance.isReady) await instance.ready;
    } catch (error) {
      // A follower starts again when the element that it waited for arrives.
      if (this.#instance && this.#instance !== instance) return this.#use(action);
      throw error;
    }
    return new Promise((resolve) => void instance.app.inTurn(() => resolve(action(instance.app))));
  }
}
