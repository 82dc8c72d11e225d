import { Theme } from "#wasm/ui";
import type { SolveResult } from "../../api/types.ts";
import { Connection } from "../../worker/connection.ts";
import type { Link, Puzzle, RunOptions } from "../../worker/module.ts";
import { EditHistory, samePuzzle } from "./edits.ts";
import { Latest } from "./latest.ts";
import { libraryTitle } from "./library.ts";
import { Model } from "./model.ts";
import { Player } from "./player.ts";
import { raceOf, RaceRunner } from "./race.ts";
import { DEFAULT_METHOD, initialState, linkOf, NO_SELECTION, oneOf, positionOf, viewOf } from "./scene.ts";
import type { AppState } from "./state.ts";

const UNIQUENESS_SECONDS = 5;
const FIRST_RIVAL = "annealing";

/** All that determines the runs on screen. */
interface RunSetup {
  puzzle: Puzzle;
  run: RunOptions;
  lanes: RunOptions[];
}

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** One element's puzzle, settings and worker. A change that the worker refuses leaves the state as it was. */
export class App {
  readonly model = new Model(initialState());
  readonly connection = new Connection();
  readonly race = new RaceRunner(this.model, this.connection);
  readonly edits = new EditHistory();
  readonly player: Player;
  /** Resolves when the latest change is on screen. */
  shown = Promise.resolve();
  #loaded = false;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #checking = new Latest();

  constructor(onFinish: (result: SolveResult) => void) {
    this.player = new Player(this.model, this.connection, onFinish);
  }

  /** Runs an action once those before it have ended: at once, if none is under way. */
  inTurn(action: () => unknown): Promise<unknown> {
    const attempt = async () => {
      try {
        const pending = action();
        if (pending instanceof Promise) await pending;
      } catch (error) {
        this.model.report(error);
      }
      this.#waiting--;
    };
    const turn = this.#waiting++ === 0 ? attempt() : this.#queue.then(attempt);
    return (this.#queue = turn);
  }

  get link(): Link {
    return linkOf(this.model.state, this.player.run);
  }

  /** Restarts whichever runs the change touches. */
  async change(setup: Partial<RunSetup>, { undoable = true } = {}): Promise<void> {
    const changes = await this.#inspect(setup);
    if (changes.puzzle && undoable) this.edits.leave(this.model.state.puzzle);
    const view = changes.puzzle && !this.model.state.editing ? { selection: NO_SELECTION } : {};
    this.#apply({ ...changes, ...view }, null);
  }

  /** Opens a link's puzzle, settings and view, and goes to its position in the run unless told to `stay`. */
  async open(link: Link, { stay = false } = {}): Promise<void> {
    const { puzzle, run, view } = link;
    const changes = await this.#inspect({ puzzle, run, ...(view.race?.length && { lanes: view.race }) });
    const shown = viewOf(view, (changes.catalogue ?? this.model.state.catalogue).filters);
    const theme = view.theme && oneOf("theme", view.theme, Theme);
    if (changes.puzzle && this.#loaded) this.edits.leave(this.model.state.puzzle);
    this.#apply({ ...changes, ...shown, ...(theme && { theme }) }, stay ? null : view);
    if (view.autoplay) this.player.play();
  }

  dispose(): void {
    this.player.dispose();
    this.race.stop();
    this.#checking.renew();
    this.connection.close();
  }

  /** Has the worker check a change, and returns the parts of the state that it alters. */
  async #inspect(setup: Partial<RunSetup>): Promise<Partial<AppState>> {
    const { state } = this.model;
    const { puzzle = state.puzzle, run = state.settings } = setup;
    const usualLanes = this.#loaded ? state.race.lanes : [run, { method: FIRST_RIVAL, filter: run.filter }];
    const runs = [run, ...(setup.lanes ?? usualLanes)].map((each) => ({
      ...each,
      method: each.method || DEFAULT_METHOD,
    }));
    const { catalogue, clashes, runs: accepted } = await this.connection.call("inspect", { puzzle, runs });
    const [settings, ...lanes] = accepted;

    const titled = { ...puzzle, title: puzzle.title || libraryTitle(puzzle) };
    const newPuzzle =
      !this.#loaded || !samePuzzle(puzzle, state.puzzle) || titled.title !== state.puzzle.title;
    return {
      ...(newPuzzle && { puzzle: titled, catalogue, clashes }),
      ...(!same(settings, state.settings) && { settings }),
      ...((newPuzzle || !same(lanes, state.race.lanes)) && { race: raceOf(lanes) }),
    };
  }

  #apply(changes: Partial<AppState>, moment: Link["view"] | null): void {
    this.#loaded = true;
    if (changes.race) this.race.stop();
    const all: Partial<AppState> = { ...changes, ...this.edits.flags, notice: null };
    if (changes.puzzle) all.uniqueness = { verdict: "checking", solutions: [] };
    if (moment || changes.puzzle || changes.settings) {
      this.shown = this.player.load(all, positionOf(moment ?? {}), moment?.picks);
    } else {
      this.model.update(all);
      this.player.refresh();
    }
    if (changes.puzzle) this.#checkUniqueness(changes.puzzle).catch(this.model.report);
  }

  async #checkUniqueness(puzzle: Puzzle): Promise<void> {
    const signal = this.#checking.renew();
    let found: AppState["uniqueness"] = { verdict: "unknown", solutions: [] };
    try {
      const input = { puzzle, timeLimit: UNIQUENESS_SECONDS };
      const { verdict, solutions } = await this.connection.call("check", input, { signal });
      found = { verdict, solutions: verdict === "multiple" ? solutions : [] };
    } finally {
      if (!signal.aborted) this.model.update({ uniqueness: found });
    }
  }
}
