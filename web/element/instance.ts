import { recall, remember } from "../dom/storage.ts";
import type { Link } from "../worker/module.ts";
import { AddressBar, keyInAddress } from "./address.ts";
import { App } from "./app/app.ts";
import { Commands } from "./app/commands.ts";
import { isAbort } from "./app/model.ts";
import { PATIENCE_MILLISECONDS } from "./app/remote-run.ts";
import { openingLink } from "./app/scene.ts";
import { type AppState, hidesRun } from "./app/state.ts";
import { watchAppearance } from "./appearance.ts";
import { isLinked, linkAfterChange, linkFromAttributes, restartsRun } from "./attributes.ts";
import { CanvasView } from "./canvas/view.ts";
import { Dialogs } from "./dialogs/dialogs.ts";
import { printPuzzleWithPage } from "./dialogs/print-sheets.ts";
import type { Frame } from "./frame.ts";
import { gameStore } from "./game-store.ts";
import { linkToElement } from "./host-link.ts";
import { listenForPuzzles } from "./intake.ts";
import { EditKeeper } from "./last-edit.ts";
import { loadingGrid } from "./loading-grid.ts";
import { checkOwnAttributes, isOn } from "./own-attributes.ts";
import { publicState } from "./public-state.ts";
import { isTheme, themeAround, watchTheme } from "./theme.ts";
import type { CuckooSudokuEventMap } from "./types.ts";

const SLOW_LOAD_MILLISECONDS = 4000;
const FIRST_FRAME_MILLISECONDS = 200;
const NEWS_MILLISECONDS = 6000;
const MILLISECONDS_A_LETTER = 80;

const delay = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A started element: its app, its view, and their ties to the page. */
export class Instance {
  readonly app = new App((result) => this.#emit("finish", result), gameStore);
  readonly ready: Promise<void>;
  isReady = false;
  #life = new AbortController();
  #dialogs: Dialogs;
  #view?: CanvasView;
  #commands?: Commands;
  #visible = false;
  #seen = this.app.model.state;
  #newsTimer?: ReturnType<typeof setTimeout>;
  #changedAttributes = new Set<string>();
  /** Whether the element is the page, and so owns the address bar and may store things. */
  #isPage: boolean;

  constructor(
    private readonly element: HTMLElement,
    private readonly frame: Frame,
    parked: Link | undefined,
    retry: () => void,
  ) {
    const { model } = this.app;
    this.#isPage = isOn(element, "address");
    this.app.game.begun = this.#isPage && top === self;
    this.#dialogs = new Dialogs(this.app, frame.box, element, (command) => this.#commands?.dispatch(command));
    model.subscribe(() => this.#reflect(model.state));
    model.update({
      theme: (this.#isPage && top === self && recall("theme", isTheme)) || themeAround(element),
    });
    frame.setTheme(model.state.theme);
    watchTheme(element, this.#life.signal, (theme) => model.update({ theme }));
    watchAppearance(element, frame.box, this.#life.signal, (changes) => model.update(changes));
    const onRefusal = (event: Event) => this.#emit("error", (event as CuckooSudokuEventMap["error"]).detail);
    frame.box.addEventListener("refusal", onRefusal, { signal: this.#life.signal });

    const grid = loadingGrid(
      (this.#isPage ? keyInAddress("p") : element.getAttribute("puzzle"))?.trim() ?? "",
    );
    frame.cover("Loading Cuckoo Sudoku…", grid);
    const slow = setTimeout(
      () => frame.cover("Still loading. The connection seems slow.", grid),
      SLOW_LOAD_MILLISECONDS,
    );
    this.#life.signal.addEventListener("abort", () => clearTimeout(slow));
    this.ready = this.#start(parked, () => clearTimeout(slow));
    this.ready.catch((error: Error) => {
      if (isAbort(error)) return;
      this.dispose();
      frame.fail(error.message, retry);
      this.#emit("error", { message: error.message });
    });
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    this.app.player.setVisible(visible);
    this.app.race.setVisible(visible);
    this.app.game.setVisible(visible);
    this.#view?.setVisible(visible);
  }

  /** Does what the buttons Cancel and Stop race do. Resolves when the run is at rest. */
  pause(): Promise<void> {
    this.#commands?.dispatch({ type: "cancel" });
    this.app.race.stop();
    return this.app.player.settled;
  }

  /** Gives up on the opening step if it is slow to reach, so that `ready` need not wait for it. */
  hurry(): void {
    if (!this.isReady) void this.app.inTurn(() => this.app.player.haltSlowMoves());
  }

  /** Attributes that change together are applied together, so that only their final state must be valid. */
  attributeChanged(name: string): void {
    if (this.#changedAttributes.size === 0) void this.app.inTurn(() => this.#applyAttributes());
    this.#changedAttributes.add(name);
  }

  dispose(): void {
    this.#life.abort();
    clearTimeout(this.#newsTimer);
    this.#dialogs.dispose();
    this.#view = undefined;
    this.app.dispose();
    this.frame.notices.show(null, () => {});
  }

  async #start(parked: Link | undefined, onDownloaded: () => void): Promise<void> {
    const { app, element, frame } = this;
    const { signal } = this.#life;
    const openLab = () => this.#dialogs.open("lab");
    const welcomes = isOn(element, "welcome") && top === self;
    const address = this.#isPage ? new AddressBar(app, signal, openLab, welcomes) : undefined;
    const keeper = this.#isPage ? new EditKeeper() : undefined;
    const commands = new Commands(app, {
      openDialog: (dialog) => this.#dialogs.open(dialog),
      showTechnique: (technique) => this.#dialogs.showTechnique(technique),
      copyLink: () => this.#dialogs.copyLink(),
      onEdit: (before, after) => keeper?.edited(before, after),
      onUndoOrRedo: (before, after) => keeper?.travelled(before, after),
      onTheme: (theme) => this.#isPage && remember("theme", theme),
    });
    this.#commands = commands;
    const view = new CanvasView(frame.box, app.model, (command) => commands.dispatch(command));
    signal.addEventListener("abort", () => view.dispose());

    // The worker and the interface download and start side by side.
    const worker = app.connection.client();
    const connected = app.game.attach(view.screen.connect().then(() => view.screen.module));
    const opened = app.inTurn(async () => {
      if (!(await worker.catch(() => false))) return;
      const read = () =>
        address?.link() ?? linkToElement(app, element, openLab) ?? linkFromAttributes(app, element);
      await this.#openFirst(async () => parked ?? (await read()));
      if (!parked) address?.welcomeIfBare();
      checkOwnAttributes(element);
    });
    await Promise.all([worker, opened, connected]);
    onDownloaded();
    // Drawing holds the page up, so one frame with the run in it is here sooner than an empty one before it.
    await Promise.race([app.shown, delay(FIRST_FRAME_MILLISECONDS)]);
    signal.throwIfAborted();

    this.#view = view;
    view.setVisible(this.#visible);
    frame.uncover();
    if (this.#isPage && top === self) view.focus();
    view.show();
    listenForPuzzles(element, frame.box, signal, (source) => this.#dialogs.bring(source));
    address?.settle();
    if (this.#isPage) printPuzzleWithPage(app, frame.box, signal);

    // A far step may never be reached, and then the element is ready while it is on its way.
    await Promise.race([app.shown, delay(PATIENCE_MILLISECONDS)]);
    signal.throwIfAborted();
    this.isReady = true;
    this.#emit("ready", publicState(app.model.state));
  }

  /** A faulty link or attribute still leaves a working app, under a message that names the fault. */
  async #openFirst(read: () => Promise<Link>): Promise<void> {
    const { app, element } = this;
    try {
      const link = await read();
      // In a frame, a link that names its panels is an embedded figure.
      const isFigure = this.#isPage
        ? top !== self && Boolean(link.view.panels)
        : element.hasAttribute("panels");
      app.model.update({ toolbar: !isFigure || isOn(element, "toolbar") });
      await app.open(link);
      if (this.#autoplays) app.player.play();
    } catch (error) {
      // The puzzle that opens instead may be the very one that was to be played.
      const view = this.#isPage ? keyInAddress("view") : element.getAttribute("view");
      await app.open({ ...openingLink(), view: view?.trim() === "play" ? { view: "play" } : {} });
      throw error;
    }
  }

  async #applyAttributes(): Promise<void> {
    await Promise.resolve();
    const { app, element } = this;
    const changed = [...this.#changedAttributes];
    this.#changedAttributes.clear();
    const restarts = changed.some(restartsRun);
    if (changed.some(isLinked)) {
      const inherited = !changed.some((name) => ["method", "set", "race"].includes(name));
      await app.open(await linkAfterChange(app, element, changed.filter(isLinked)), {
        stay: !restarts,
        inherited,
      });
    }
    if (!this.#isPage)
      app.model.update({ toolbar: !element.hasAttribute("panels") || isOn(element, "toolbar") });
    if (this.#autoplays && (restarts || changed.includes("autoplay"))) app.player.play();
    else if (changed.includes("autoplay")) app.player.pause();
    checkOwnAttributes(element, changed);
  }

  get #autoplays(): boolean {
    return isOn(this.element, "autoplay") && !hidesRun(this.app.model.state);
  }

  #reflect(state: AppState): void {
    const before = this.#seen;
    this.#seen = state;
    if (this.#life.signal.aborted) return;
    if (state.theme !== before.theme) this.frame.setTheme(state.theme);
    if (state.notice !== before.notice) {
      const dismiss = () => this.app.model.update({ notice: null });
      this.frame.notices.show(state.notice, dismiss);
      clearTimeout(this.#newsTimer);
      if (state.notice?.kind === "info" && !state.notice.remedy) {
        const readingTime = state.notice.text.length * MILLISECONDS_A_LETTER;
        this.#newsTimer = setTimeout(dismiss, Math.max(NEWS_MILLISECONDS, readingTime));
      }
      if (state.notice?.kind === "error") this.#emit("error", { message: state.notice.text });
    }
    const moved = JSON.stringify(state.snapshot?.position) !== JSON.stringify(before.snapshot?.position);
    if (moved && state.snapshot && this.isReady) this.#emit("progress", publicState(state));
  }

  #emit<Type extends keyof CuckooSudokuEventMap>(
    type: Type,
    detail: CuckooSudokuEventMap[Type]["detail"],
  ): void {
    this.element.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
