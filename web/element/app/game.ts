import type { Aids, Module, SavedGame, Writing } from "#wasm/ui";
import { orThrow } from "../../bridge/result.ts";
import type { Link, Puzzle } from "../../worker/module.ts";
import { samePuzzle } from "./edits.ts";
import type { Model } from "./model.ts";
import type { Remedy } from "./state.ts";
import { secondsOn, stoppedAt } from "./stopwatch.ts";

export const NEW_GAME: SavedGame = { progress: "", undo: "", redo: "", solved: false };

export interface TimedGame {
  game: SavedGame;
  seconds: number;
}

/** Where games are kept, one a puzzle. Other tabs and elements use it too. */
export interface GameStore {
  /** An error completes the sentence "The progress stored for this puzzle ...". */
  read(puzzle: Puzzle): TimedGame | Error | undefined;
  /** Returns whether the game will outlive the page. */
  write(puzzle: Puzzle, timed: TimedGame): boolean;
  watch(onChange: () => void, signal: AbortSignal): void;
  readAids(): Aids;
  writeAids(aids: Aids): void;
}

/** Keeps the game on screen in step with the store, with links and with the clock. Its rules are core/play's. */
export class GameSession {
  /** Resolves when a game can be opened. */
  ready = Promise.resolve();
  /** Whether the clock may run. In a host's page it waits until the reader has touched the puzzle. */
  begun = false;
  #rules!: Module;
  #life = new AbortController();
  #visible = false;
  /**
   * The puzzle that the game in the state belongs to. After an edit, it is no longer the puzzle on screen.
   */
  #puzzle?: Puzzle;
  /**
   * The progress that the store held when it was last read or written. A difference means a move made
   * elsewhere.
   */
  #storedProgress = "";
  /**
   * How the game stands to the store. "from-link": its progress came from a link, and is stored only once the
   * player moves. "refused": storage is full or turned off. "unreadable": the stored game cannot be read, and
   * is not overwritten unless the player asks.
   */
  #status: "stored" | "from-link" | "refused" | "unreadable" = "stored";
  #toldOfRefusal = false;
  /** The game that a restart or a link replaced. If Undo brings it back, its time comes back too. */
  #replaced?: TimedGame;

  constructor(
    private readonly model: Model,
    private readonly store: GameStore,
  ) {
    const { signal } = this.#life;
    model.subscribe(() => this.#runClock());
    document.addEventListener("visibilitychange", () => this.#runClock(), { signal });
    addEventListener("pagehide", () => this.#saveTime(), { signal });
    store.watch(() => this.#adoptStored(), signal);
  }

  /** Supplies ui.wasm, which holds the rules of play. No game can be opened until it has loaded. */
  attach(module: Promise<Module>): Promise<void> {
    return (this.ready = module.then((loaded) => void (this.#rules = loaded)));
  }

  get isStored(): boolean {
    return this.#status === "stored";
  }

  /** The entries and centre marks of the game on screen. */
  get writing(): Writing {
    const { puzzle, game } = this.model.state;
    return this.#rules.writingOf(puzzle, puzzle === this.#puzzle ? game : NEW_GAME);
  }

  /** What a link holds of the game. Nothing, if the puzzle on screen has not been played. */
  get moment(): Link["view"] {
    const { puzzle, game, selected } = this.model.state;
    if (puzzle !== this.#puzzle) return {};
    const elapsed = game.progress ? Math.floor(this.#timed.seconds) : null;
    return { progress: game.progress, elapsed, selected: Float64Array.from(selected) };
  }

  /**
   * Loads the stored game of the puzzle on screen, and then applies a link's selection and progress, if
   * given.
   */
  open(view?: Link["view"]): void {
    const { puzzle, game } = this.model.state;
    const leavesLink = this.#status === "from-link" && view && view.progress !== game.progress;
    if (this.#puzzle && samePuzzle(this.#puzzle, puzzle) && !leavesLink) this.#puzzle = puzzle;
    else this.#load(puzzle);
    if (view) {
      const cells = new Set(view.selected?.filter((cell) => cell < puzzle.givens.length));
      this.model.update({ selected: Int32Array.from(cells) });
      if (view.progress) this.#openProgress(view.progress, view.elapsed ?? 0);
    }
    this.#runClock();
  }

  move(game: SavedGame, sentence: string, restarts = false): void {
    const restored =
      game.redo && game.progress === this.#replaced?.game.progress ? this.#replaced : undefined;
    const seconds = restarts ? 0 : (restored ?? this.#timed).seconds;
    if (restarts || restored) this.#replaced = restarts ? this.#timed : undefined;
    // A move dismisses any offer to switch between a link's progress and the player's own.
    if (this.#status !== "unreadable" && this.model.state.notice?.remedy) this.model.update({ notice: null });
    this.begun = true;
    this.#show(this.#save({ game, seconds }));
    const solved = `Solved in ${this.model.state.time}.`;
    this.model.update({ paused: false, speech: { sentence: game.solved ? solved : sentence } });
  }

  setAids(aids: Aids): void {
    this.model.update({ aids });
    this.store.writeAids(aids);
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    this.#runClock();
  }

  dispose(): void {
    this.setVisible(false);
    this.#life.abort();
  }

  get #followsStore(): boolean {
    return this.#status === "stored" || this.#status === "refused";
  }

  get #timed(): TimedGame {
    return { game: this.model.state.game, seconds: secondsOn(this.model.state.stopwatch) };
  }

  #show({ game, seconds }: TimedGame): void {
    this.model.update({ game, ...stoppedAt(seconds) });
  }

  #offer(label: string, action: () => void): Remedy {
    const apply = () => {
      this.model.update({ notice: null });
      action();
    };
    return { label, apply };
  }

  #read(puzzle: Puzzle): TimedGame | Error | undefined {
    const stored = this.store.read(puzzle);
    if (!stored || stored instanceof Error) return stored;
    const game = this.#rules.openGame(puzzle, stored.game, null);
    return game instanceof Error ? game : { ...stored, game };
  }

  /**
   * The game after a jump to this progress, which must be valid. The jump is one move, so Undo leads back.
   */
  #movedTo(game: SavedGame, progress: string | null): SavedGame {
    return orThrow(this.#rules.openGame(this.#puzzle!, game, progress));
  }

  #load(puzzle: Puzzle): void {
    if (!this.#puzzle) this.model.update({ aids: this.store.readAids() });
    const stored = this.#read(puzzle);
    this.#puzzle = puzzle;
    const own = stored instanceof Error ? undefined : stored;
    const { game, seconds } = own ?? { game: this.#movedTo(NEW_GAME, null), seconds: 0 };
    this.#replaced = undefined;
    this.#storedProgress = game.progress;
    this.#status = this.#toldOfRefusal ? "refused" : "stored";
    this.model.update({
      game,
      selected: new Int32Array(),
      paused: false,
      speech: { sentence: "" },
      ...stoppedAt(seconds),
    });
    if (stored instanceof Error) this.#leaveUnreadable(stored);
  }

  #leaveUnreadable({ message }: Error): void {
    this.#status = "unreadable";
    this.model.inform(
      `The progress stored for this puzzle ${message}. It is left as it is, so new moves are not stored.`,
      this.#offer("Replace it", () => this.#write(this.#timed)),
    );
  }

  #openProgress(text: string, seconds: number): void {
    const own = this.#timed;
    const linked = this.#rules.openGame(this.#puzzle!, { ...NEW_GAME, progress: text }, null);
    if (linked instanceof Error)
      return this.model.report(`The link's progress ${linked.message}. The puzzle opens without it.`);
    if (linked.progress === own.game.progress) return;
    const takeLink = () => {
      const { game } = (this.#replaced = this.#timed);
      if (this.#status !== "unreadable") this.#status = "from-link";
      this.#show({ game: game.progress || game.undo ? this.#movedTo(game, text) : linked, seconds });
    };
    if (!own.game.progress) return takeLink();
    if (this.#rules.hasPassed(this.#puzzle!, own.game, text)) {
      const offer = this.#offer("Show the link’s", takeLink);
      return this.model.inform(
        "Your game has moved on from this link, and goes on where you left off.",
        offer,
      );
    }
    takeLink();
    const offer = this.#offer("Back to mine", () => this.#load(this.#puzzle!));
    this.model.inform("This is the link’s progress. Your own is kept, and Undo leads back to it.", offer);
  }

  /**
   * Stores the game and returns it. If another tab has stored other progress meanwhile, this game becomes a
   * move on top of that, so that Undo still leads to it.
   */
  #save(timed: TimedGame): TimedGame {
    if (this.#status === "unreadable") return timed;
    const stored = this.#read(this.#puzzle!);
    if (stored instanceof Error) {
      this.#leaveUnreadable(stored);
      return timed;
    }
    if (stored && stored.game.progress !== this.#storedProgress) {
      timed = { ...timed, game: this.#movedTo(stored.game, timed.game.progress) };
      this.model.inform("This puzzle was played elsewhere meanwhile. Undo leads to that progress.");
    }
    this.#write(timed);
    return timed;
  }

  #write(timed: TimedGame): void {
    this.#storedProgress = timed.game.progress;
    this.#status = this.store.write(this.#puzzle!, timed) ? "stored" : "refused";
    if (this.isStored || this.#toldOfRefusal) return;
    this.#toldOfRefusal = true;
    this.model.inform(
      "This browser’s storage is full or turned off, so your progress is not saved. You can play on, and Share gives a link that keeps it.",
    );
  }

  /**
   * Updates the time of a game that is already stored. A puzzle that was only looked at stays out of the
   * store.
   */
  #saveTime(): void {
    if (!this.#puzzle || !this.#followsStore) return;
    const stored = this.store.read(this.#puzzle);
    if (stored && !(stored instanceof Error) && stored.game.progress === this.model.state.game.progress)
      this.store.write(this.#puzzle, { ...stored, seconds: Math.max(stored.seconds, this.#timed.seconds) });
  }

  /** Takes over what another tab or element has stored, so that all that show a puzzle show the same game. */
  #adoptStored(): void {
    const stored = this.#puzzle && this.#followsStore ? this.#read(this.#puzzle) : undefined;
    if (!stored || stored instanceof Error) return;
    const { game, seconds } = this.#timed;
    this.#storedProgress = stored.game.progress;
    if (stored.game.progress !== game.progress || stored.seconds > seconds) this.#show(stored);
  }

  #runClock(): void {
    const { view, puzzle, game, paused, stopwatch, selected } = this.model.state;
    this.begun ||= selected.length > 0;
    const inView = view === "play" && puzzle === this.#puzzle && this.#visible && !document.hidden;
    const runs = inView && this.begun && !paused && !game.solved;
    if (runs === (stopwatch.since !== null)) return;
    if (runs) return this.model.update({ stopwatch: { ...stopwatch, since: performance.now() } });
    this.model.update(stoppedAt(secondsOn(stopwatch)));
    this.#saveTime();
  }
}
