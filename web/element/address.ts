import type { Link } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { openingLink } from "./app/scene.ts";
import type { AppState } from "./app/state.ts";
import { readOnePuzzle } from "./intake.ts";
import { toLine } from "../worker/line.ts";

// Safari refuses more than 100 history changes in 30 seconds.
const WRITE_INTERVAL_MILLISECONDS = 350;
// Changes closer together than this, as from a dragged slider, share one history entry.
const ENTRY_INTERVAL_MILLISECONDS = 700;

/** The parts of the state that a link holds. A change to any of them rewrites the address. */
const LINKED_STATE = [
  "puzzle",
  "settings",
  "panels",
  "display",
  "editing",
  "grain",
  "speed",
  "selection",
  "comparison",
  "race",
  "chapter",
  "view",
  "game",
  "selected",
] as const;

/** A change to one of these adds an entry to the browser's history. Any other replaces the current entry. */
const NEW_ENTRY_STATE = ["puzzle", "settings", "chapter"] as const;

/** The link in the address bar: the fragment, or else a query that holds a puzzle. */
function addressText(): string {
  if (location.hash.length > 1) return location.hash;
  return new URLSearchParams(location.search).has("p") ? location.search : "";
}

export const keyInAddress = (key: string): string | null =>
  new URLSearchParams(addressText().slice(1)).get(key);

export const sharedExperiment = (): string | null => /^#experiment=(.*)/s.exec(location.hash)?.[1] ?? null;

export const pageAddress = (): string => location.href.replace(/[?#].*/s, "");

/** Keeps the address bar and the app in step, both ways. */
export class AddressBar {
  /**
   * The state when the address was last read or written. A faulty address is left alone until that changes.
   */
  #written?: AppState;
  #writtenPosition = "";
  #lastWrite = -Infinity;
  #lastEntry = -Infinity;
  #timer?: ReturnType<typeof setTimeout>;
  #navigations = 0;

  constructor(
    private readonly app: App,
    private readonly signal: AbortSignal,
    private readonly onExperiment: () => void,
    /** Whether an address with no link opens the introduction's welcome screen. */
    private readonly welcomes: boolean,
  ) {
    addEventListener("hashchange", () => this.#follow(), { signal });
    signal.addEventListener("abort", () => clearTimeout(this.#timer));
    app.model.subscribe(() => this.#schedule());
  }

  async link(): Promise<Link> {
    const text = addressText();
    if (!text || sharedExperiment() !== null) return openingLink();
    const link = await this.app.connection.call("readLink", text);
    // A link that the app wrote starts with its version, and may hold a half-edited puzzle whose givens clash.
    // In any other link a clash is a mistake, which the puzzle reader reports.
    if (/^.v=/.test(text) || link.view.edit !== null) return link;
    const { clashes } = await this.app.connection.call("inspect", { puzzle: link.puzzle, runs: [] });
    if (clashes.length > 0)
      await readOnePuzzle(this.app, link.puzzle.rules ? text : toLine(link.puzzle.givens));
    return link;
  }

  /** Shows the welcome screen if the address holds no link. Call this after the address has been opened. */
  welcomeIfBare(): void {
    if (this.welcomes && !addressText() && !this.app.model.state.playing) this.app.story.goTo("welcome");
  }

  /** Records that the address has been opened, so that only later changes of state rewrite it. */
  settle(): void {
    this.#written = this.app.model.state;
    this.#writtenPosition = this.#position();
    if (sharedExperiment() !== null) this.onExperiment();
  }

  #follow(): void {
    const navigation = ++this.#navigations;
    this.#written = undefined;
    this.#lastEntry = -Infinity;
    void this.app
      .inTurn(async () => {
        if (sharedExperiment() === null) await this.app.open(await this.link());
        this.welcomeIfBare();
      })
      .then(() => navigation === this.#navigations && this.settle());
  }

  /**
   * The link for the address bar. A game's progress is left out if storage has it, so that an old address
   * cannot bring back an old game, and a shared one does not give the player's digits away.
   */
  get #link(): Link {
    const { link, game } = this.app;
    if (!game.isStored) return this.app.linkWith(game.moment);
    return { ...link, view: { ...link.view, progress: "", elapsed: null } };
  }

  #position(): string {
    return JSON.stringify([this.app.player.run.position, this.app.player.run.picks]);
  }

  #schedule(): void {
    const { state } = this.app.model;
    const written = this.#written;
    if (!written || state.chapter || this.#timer !== undefined || this.app.player.run.slow) return;
    if (
      this.#position() === this.#writtenPosition &&
      LINKED_STATE.every((key) => state[key] === written[key])
    )
      return;
    const wait = this.#lastWrite + WRITE_INTERVAL_MILLISECONDS - performance.now();
    this.#timer = setTimeout(() => void this.#write(), wait);
  }

  async #write(): Promise<void> {
    const { state } = this.app.model;
    const position = this.#position();
    const navigation = this.#navigations;
    const address = location.href;
    const before = this.#written;
    try {
      const text = await this.app.connection.call("writeLink", this.#link, { signal: this.signal });
      if (!before || navigation !== this.#navigations || address !== location.href) return;
      this.#written = state;
      this.#writtenPosition = position;
      // Leaving the introduction makes an entry too, so that Back returns to it.
      this.#record(
        text,
        NEW_ENTRY_STATE.some((key) => state[key] !== before[key]),
      );
    } catch {
      // A sandboxed frame has no address to write, and a dead worker is reported by whatever needed it.
      this.#written = before && state;
      this.#writtenPosition = position;
    } finally {
      this.#timer = undefined;
      this.#lastWrite = performance.now();
      if (!this.signal.aborted) this.#schedule();
    }
  }

  #record(text: string, newRun: boolean): void {
    const query = new URLSearchParams(location.search).has("p") ? "" : location.search;
    const address = `${pageAddress()}${query}#${text}`;
    // Inside a frame, entries would pile up in the host page's history.
    const push = newRun && top === self && performance.now() - this.#lastEntry > ENTRY_INTERVAL_MILLISECONDS;
    if (newRun) this.#lastEntry = performance.now();
    if (address === location.href) return;
    if (push) history.pushState(null, "", address);
    else history.replaceState(null, "", address);
  }
}
