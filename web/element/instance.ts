import type { Command } from "#wasm/ui";
import type { SolveResult } from "../api/types.ts";
import { remember } from "../dom/storage.ts";
import type { Link } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { Commands } from "./app/commands.ts";
import { isAbort, type Model } from "./app/model.ts";
import { PATIENCE_MILLISECONDS } from "./app/remote-run.ts";
import { type AppState, sameJson, showsFigure } from "./app/state.ts";
import { prefetchRenderer } from "./canvas/renderer.ts";
import { CanvasView } from "./canvas/view.ts";
import { Dialogs } from "./dialogs/dialogs.ts";
import { printPuzzleWithPage } from "./dialogs/print-sheets.ts";
import { turnToStart } from "./first-figure.ts";
import { Follower } from "./follower.ts";
import type { Frame } from "./frame.ts";
import { listenForPuzzles } from "./intake.ts";
import { EditKeeper } from "./last-edit.ts";
import { coverWhileLoading } from "./loading-cover.ts";
import { isFigure, isOn } from "./own-attributes.ts";
import { Owner } from "./owner.ts";
import { publicState } from "./public-state.ts";
import { emitChanges, emitVerdict } from "./reader-events.ts";
import type { Role } from "./role.ts";
import { SharedRun, type Viewer } from "./shared-run.ts";
import type { CuckooSudokuEventMap, Emit } from "./types.ts";

/** How long the first frame waits for the run's first snapshot. */
const FIRST_FRAME_MILLISECONDS = 200;
// A notice that only informs is dismissed after this time, or after the time to read it if that is longer.
const INFO_MILLISECONDS = 6000;
const MILLISECONDS_A_LETTER = 80;

const delay = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const documentParsed = () =>
  document.readyState === "loading" &&
  new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));

export interface InstanceOptions {
  /** The run to follow, or why there is none. Left out, the element has a run of its own. */
  followed?: SharedRun | Error;
  /** What was on screen when the element was last stopped, to open in place of its attributes. */
  savedLink?: Link;
  retry: () => void;
}

/**
 * All that an element holds between its start and its removal: its run, its view, its dialogs and its
 * listeners.
 */
export class Instance implements Viewer {
  readonly run: SharedRun;
  readonly ready: Promise<void>;
  isReady = false;
  visible = false;
  #life = new AbortController();
  #role: Role;
  #dialogs: Dialogs;
  #commands: Commands;
  #view?: CanvasView;
  #seen: AppState;
  #opened: Promise<unknown>;
  #hasBegun = false;
  #dismissTimer?: ReturnType<typeof setTimeout>;
  #changedAttributes = new Set<string>();
  /** Whether the element is the page, and so owns the address bar and may store things. */
  #isPage: boolean;

  constructor(
    private readonly element: HTMLElement,
    private readonly frame: Frame,
    { followed, savedLink, retry }: InstanceOptions,
  ) {
    const { signal } = this.#life;
    this.#isPage = !followed && isOn(element, "address");
    this.run = followed instanceof SharedRun ? followed : new SharedRun(isFigure(element));
    this.run.join(this);
    if (this.#isPage) {
      // Both can download while the rest is set up. #start reports their failure.
      this.app.connection.client().catch(() => {});
      prefetchRenderer();
    }
    this.#role = followed
      ? new Follower(element, this.run, signal)
      : new Owner(element, this.app, savedLink, () => this.#dialogs.open("lab"), signal);
    this.#dialogs = new Dialogs(this.app, frame.box, element, (command) => this.#dispatch(command));
    this.#commands = this.#makeCommands();
    if (!followed) this.app.scripts.askReader = (sources) => this.#dialogs.askConsent(sources);

    const { model } = this;
    this.#seen = model.state;
    signal.addEventListener(
      "abort",
      model.subscribe(() => this.#onStateChange(model.state)),
    );
    // The import dialog shows its own errors, and sends this event so that the host page hears of them too.
    const onRefusal = (event: Event) => this.#emit("error", (event as CuckooSudokuEventMap["error"]).detail);
    frame.box.addEventListener("refusal", onRefusal, { signal });

    let onShown!: () => void;
    const shown = new Promise<void>((resolve) => (onShown = resolve));
    signal.addEventListener("abort", onShown);
    // What must happen before this element may start, if anything.
    const turn =
      followed instanceof Error
        ? this.#failOnceParsed(followed)
        : isFigure(element)
          ? turnToStart(shown)
          : undefined;
    this.#opened = turn ? turn.then(() => this.#open()) : this.#open();
    this.#opened.catch(() => {}); // `ready` reports it.
    if (!followed) this.run.opened = this.#opened;
    this.ready = this.#start(turn, coverWhileLoading(element, frame, signal, turn !== undefined), onShown);
    this.ready.catch((error: Error) => {
      if (isAbort(error) || signal.aborted) return;
      this.dispose();
      frame.fail(error.message, retry);
      this.#emit("error", { message: error.message });
    });
  }

  get app(): App {
    return this.run.app;
  }

  get isShown(): boolean {
    return this.#view !== undefined;
  }

  get model(): Model {
    return this.#role.model;
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.run.updateVisibility();
    this.#view?.setVisible(visible);
  }

  onFinish(result: SolveResult): void {
    this.#emit("finish", result);
  }

  /** Does what the buttons Cancel and Stop race do. Resolves when the run is at rest. */
  pause(): Promise<void> {
    this.#commands.dispatch({ type: "cancel" });
    this.app.race.stop();
    return this.app.player.settled;
  }

  /** Gives up on the opening step if it is slow to reach, so that `ready` need not wait for it. */
  hurry(): void {
    if (!this.isReady) this.#onceOpen(() => this.app.player.haltSlowMoves());
  }

  /** Attributes that change together are applied together, so that only their final state must be valid. */
  attributeChanged(name: string): void {
    if (this.#changedAttributes.size === 0) this.#onceOpen(() => this.#applyAttributes());
    this.#changedAttributes.add(name);
  }

  dispose(): void {
    this.#life.abort();
    clearTimeout(this.#dismissTimer);
    this.#dialogs.dispose();
    this.#view = undefined;
    this.run.leave(this);
    this.frame.notices.show(null, () => {});
  }

  #makeCommands(): Commands {
    const keeper = this.#isPage ? new EditKeeper() : undefined;
    return new Commands(this.app, this.model, {
      openDialog: (dialog) => this.#dialogs.open(dialog),
      showTechnique: (technique) => this.#dialogs.showTechnique(technique),
      copyLink: () => this.#dialogs.copyLink(),
      onEdit: (before, after) => keeper?.edited(before, after),
      onUndoOrRedo: (before, after) => keeper?.travelled(before, after),
      onTheme: (theme) => this.#isPage && remember("theme", theme),
    });
  }

  #dispatch(command: Command): void {
    emitChanges(this.app, command, () => this.#commands.dispatch(command), this.#emit);
  }

  /**
   * Reports a wrong `follow`, but only once the page has been parsed, since the element to follow may come
   * further down. If it does, it restarts this one before the error is shown.
   */
  async #failOnceParsed(fault: Error): Promise<never> {
    await documentParsed();
    await delay(0);
    throw fault;
  }

  #open(): Promise<unknown> {
    this.#life.signal.throwIfAborted();
    this.#hasBegun = true;
    this.frame.look.serve(this.model, this.#life.signal);
    return this.#role.open();
  }

  /** Queues an action with the user's commands, but never before the attributes have first been read. */
  #onceOpen(action: () => unknown): void {
    const act = () => void this.app.inTurn(action);
    if (this.isReady || (this.#hasBegun && this.#role instanceof Owner)) act();
    else this.#opened.then(act, () => {});
  }

  async #start(
    turn: Promise<unknown> | undefined,
    onDownloaded: () => void,
    onShown: () => void,
  ): Promise<void> {
    const { app, frame } = this;
    const { signal } = this.#life;
    if (turn) await turn;
    signal.throwIfAborted();
    const view = new CanvasView(frame.box, this.model, (command) => this.#dispatch(command));
    signal.addEventListener("abort", () => view.dispose());

    // The worker and the interface download and start side by side.
    const worker = app.connection.client();
    const module = view.screen.connect().then(() => view.screen.module);
    await Promise.all([worker, this.#opened, this.#role instanceof Owner ? app.game.attach(module) : module]);
    onDownloaded();
    // Drawing blocks the page, so an empty first frame would only delay the frame that shows the run.
    await Promise.race([app.shown, delay(FIRST_FRAME_MILLISECONDS)]);
    signal.throwIfAborted();

    this.#view = view;
    view.setVisible(this.visible);
    frame.uncover();
    if (this.#isPage && top === self) view.focus();
    view.show();
    frame.printer.serve(view, signal);
    void Promise.race([app.shown, delay(FIRST_FRAME_MILLISECONDS)]).then(onShown);
    this.#tieToPage();

    // The opening step may take very long to reach. After a while, the element is ready though it still
    // seeks.
    await Promise.race([app.shown, delay(PATIENCE_MILLISECONDS)]);
    signal.throwIfAborted();
    this.isReady = true;
    this.#emit("ready", publicState(this.model.state));
  }

  #tieToPage(): void {
    const { app, element, frame } = this;
    const { signal } = this.#life;
    if (!(this.#role instanceof Owner)) return;
    const isApp = () => !showsFigure(app.model.state);
    listenForPuzzles(element, frame.box, signal, isApp, (source) => this.#dialogs.bring(source));
    this.#role.address?.settle();
    if (isApp()) {
      // Whoever touches the app may paste a puzzle next, and may be offline by then.
      for (const type of ["pointerdown", "keydown"])
        frame.box.addEventListener(type, () => app.connection.prefetchReader(), { signal, once: true });
    }
    if (this.#isPage && top === self && isApp()) printPuzzleWithPage(app, frame.box, signal);
  }

  async #applyAttributes(): Promise<void> {
    // Lets the script that changed one attribute finish, since it may change more.
    await Promise.resolve();
    const changed = [...this.#changedAttributes];
    this.#changedAttributes.clear();
    await this.#role.apply(changed).catch(this.model.report);
  }

  #onStateChange(state: AppState): void {
    const before = this.#seen;
    this.#seen = state;
    if (this.#life.signal.aborted) return;
    if (state.notice !== before.notice) {
      const dismiss = () => this.model.update({ notice: null });
      const remedy = { label: "Edit the script", apply: () => this.#dialogs.open("script") };
      const offersEditor = state.notice?.isOfScript && state.view !== "figure";
      this.frame.notices.show(offersEditor ? { ...state.notice!, remedy } : state.notice, dismiss);
      clearTimeout(this.#dismissTimer);
      if (state.notice?.kind === "info" && !state.notice.remedy) {
        const readingTime = state.notice.text.length * MILLISECONDS_A_LETTER;
        this.#dismissTimer = setTimeout(dismiss, Math.max(INFO_MILLISECONDS, readingTime));
      }
      if (state.notice?.kind === "error") this.#emit("error", { message: state.notice.text });
    }
    const moved = !sameJson(state.snapshot?.position, before.snapshot?.position);
    if (moved && state.snapshot && this.isReady) this.#emit("progress", publicState(state));
    emitVerdict(before, state, this.#emit);
  }

  #emit: Emit = (type, detail) => void this.element.dispatchEvent(new CustomEvent(type, { detail }));
}
