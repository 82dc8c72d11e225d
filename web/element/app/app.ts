import { Theme, type ViewKind } from "#wasm/ui";
import type { SolveResult } from "../../api/types.ts";
import type { Connection } from "../../worker/connection.ts";
import type { Link, Puzzle, RunOptions } from "../../worker/module.ts";
import { prefersReducedMotion } from "./animation.ts";
import { EditHistory, emptied, samePuzzle } from "./edits.ts";
import { Exercises } from "./exercise.ts";
import { checkFigure, operatorsOf } from "./figure.ts";
import { GameSession, type GameStore } from "./game.ts";
import { Hints } from "./hints.ts";
import { Latest } from "./latest.ts";
import { libraryTitle } from "./library.ts";
import { Model } from "./model.ts";
import { Player } from "./player.ts";
import { laneName, raceOf, RaceRunner } from "./race.ts";
import { DEFAULT_METHOD, initialState, linkOf, NO_SELECTION, oneOf, positionOf, viewOf } from "./scene.ts";
import { Scripts } from "./scripts.ts";
import { type AppState, hidesRun, sameJson } from "./state.ts";
import { Story } from "./story.ts";
import { followUsedCandidates } from "./used-candidates.ts";

const UNIQUENESS_SECONDS = 5;
const FIRST_RIVAL = "annealing";

/** All that determines the runs on screen. */
interface RunSetup {
  puzzle: Puzzle;
  run: RunOptions;
  /** Null for the usual race: the watched run against one rival. */
  lanes: RunOptions[] | null;
}

/** One element's puzzle, settings and worker. A change that the worker refuses leaves the state as it was. */
export class App {
  readonly model = new Model(initialState());
  readonly race: RaceRunner;
  readonly hints: Hints;
  readonly exercises: Exercises;
  readonly edits = new EditHistory();
  readonly player: Player;
  readonly story: Story;
  readonly game: GameSession;
  readonly scripts: Scripts;
  /** Resolves when the latest change is on screen. */
  shown = Promise.resolve();
  #loaded = false;
  /** Whether the user or a link has set up the race's lanes. */
  #lanesChosen = false;
  /** The scripts that were loaded when the runs on screen were opened. */
  #scriptsInUse: Scripts["loaded"];
  /** The settings of the run that the lab last opened. */
  #labSettings?: RunOptions;
  #queue: Promise<unknown> = Promise.resolve();
  /** How many actions of `inTurn` have not ended. */
  #waiting = 0;
  #checking = new Latest();
  /** The last puzzle whose check of uniqueness was started. */
  #checked?: Puzzle;
  /** The position at which the run on screen was opened. */
  #opening = positionOf({});

  constructor(
    readonly connection: Connection,
    onFinish: (result: SolveResult) => void,
    store: GameStore,
  ) {
    this.race = new RaceRunner(this.model, connection);
    this.scripts = new Scripts(this.model, connection);
    this.#scriptsInUse = this.scripts.loaded;
    this.hints = new Hints(this.model, connection);
    this.exercises = new Exercises(this.model, connection);
    this.game = new GameSession(this.model, store);
    this.player = new Player(this.model, this.connection, (result) => {
      this.#showEnd(result);
      onFinish(result);
    });
    this.story = new Story(this.model, this.connection, this.player);
    followUsedCandidates(this.model, connection);
    // The editor shows only the givens, and would hide a run that plays.
    this.model.subscribe(() => this.model.state.playing && this.model.update({ editing: false }));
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

  /** A link to what is on screen. */
  get link(): Link {
    return this.linkWith(this.model.state.view === "play" ? this.game.moment : {});
  }

  /** A link to the run and the view, with these keys for the player's game. */
  linkWith(game: Link["view"]): Link {
    const link = linkOf(this.model.state, this.player.run, this.#ownLanes !== null);
    const script = this.scripts.linkKey([link.run, ...(link.view.race ?? [])]);
    return { ...link, view: { ...link.view, script, ...game } };
  }

  /** Switches between playing and watching. The game or the run that leaves the screen keeps its state. */
  setView(view: ViewKind): void {
    if (view === this.model.state.view) return;
    this.story.goTo(null);
    if (view === "play") this.#halt();
    this.model.update({ view, editing: false, notice: null });
    if (view === "play") this.game.open();
    this.#checkUniquenessOnce();
    this.player.refresh();
  }

  /** Restarts whichever runs the change touches. */
  async change(changed: Partial<RunSetup>, { undoable = true } = {}): Promise<void> {
    const { puzzle, settings } = this.model.state;
    const { setup, remarks } = await this.#carriedOver({
      puzzle,
      run: settings,
      lanes: this.#ownLanes,
      ...changed,
    });
    const changes = await this.#inspectInherited(setup, remarks);
    if (changes.puzzle && undoable) this.edits.record(puzzle);
    // The editor's cursor stays where it is, as long as that cell is still there.
    const keepsCursor = this.model.state.editing && setup.puzzle.side === puzzle.side;
    const view = changes.puzzle && !keepsCursor ? { selection: NO_SELECTION } : {};
    const loops = this.model.state.playing && this.model.state.figure.loop;
    const figure = this.#figureAfter(changes, keepsCursor);
    this.#apply(setup, { ...changes, ...view, figure }, null);
    if (loops && figure.loop) this.player.play();
    if (this.model.state.view === "play") this.game.open();
    this.model.informFurther(...remarks);
  }

  /**
   * Opens a link's puzzle, settings and view, and goes to its position in the run unless told to `stay`.
   * Settings that do not suit the puzzle are an error, unless they were `inherited` from the run on screen,
   * in which case they are adapted.
   */
  async open({ puzzle, run, view }: Link, { stay = false, inherited = false } = {}): Promise<void> {
    if (view.script) {
      const sources = await this.scripts.inLink(view.script);
      if (!this.scripts.mayRun(sources)) return this.#openWithoutScripts({ puzzle, run, view }, sources);
      const [method] = await this.scripts.load(sources);
      run = { ...run, method: run.method || method };
    }
    const given = { puzzle, run, lanes: view.race?.length ? view.race : null };
    const { setup, remarks } = inherited ? await this.#carriedOver(given) : { setup: given, remarks: [] };
    const changes = await (inherited ? this.#inspectInherited(setup, remarks) : this.#inspect(setup));
    const { catalogue, clashes, settings } = { ...this.model.state, ...changes };
    checkFigure(view, catalogue, settings.method);
    const shown = {
      ...viewOf(view, catalogue.filters, clashes),
      exercise: await this.exercises.pose({
        puzzle,
        run: changes.settings ?? this.model.state.settings,
        view,
      }),
    };
    const theme = view.theme && oneOf("theme", view.theme, Theme);
    this.story.goTo(null);
    const inPlay = shown.view === "play";
    if (inPlay || view.progress) await this.game.ready;
    if (inPlay) this.#halt();
    if (changes.puzzle && this.#loaded) this.edits.record(this.model.state.puzzle);
    if (stay && shown.editing) this.player.pause();
    this.#apply(setup, { ...changes, ...shown, ...(theme && { theme }) }, stay ? null : view);
    this.race.restore(view.raceSteps ?? [], !inPlay && (view.racing ?? false));
    if (inPlay || view.progress) this.game.open(view);
    this.model.informFurther(...remarks);
    const loops = shown.figure.loop && !stay && !prefersReducedMotion();
    if ((view.autoplay ?? loops) && !hidesRun(this.model.state)) this.player.play();
  }

  /**
   * Makes a script the method of the watched run, with its own defaults, and gives that method's name.
   * With a `rival`, the race is between those two.
   */
  async runScript(source: string, rival?: string): Promise<string> {
    const [method = ""] = await this.scripts.load([source]);
    const { settings } = this.model.state;
    const run = { method, filter: settings.filter, seed: settings.seed };
    const renewed = this.#ownLanes?.map((lane) =>
      lane.method === method ? { ...lane, parameters: {} } : lane,
    );
    this.story.goTo(null);
    this.setView("watch");
    await this.change({ run, lanes: rival ? [run, { ...run, method: rival }] : (renewed ?? null) });
    await this.player.seek({});
    return method;
  }

  /**
   * Opens one of the lab's runs. Its iteration limit only makes it end where it did in the lab, so the limit
   * is dropped at the next change: see `#inspectInherited`.
   */
  async openLabRun(puzzle: Puzzle, run: RunOptions): Promise<void> {
    this.#labSettings = undefined;
    await this.change({ puzzle, run });
    this.setView("watch");
    if (run.maxIterations != null) this.#labSettings = this.model.state.settings;
  }

  dispose(): void {
    this.story.dispose();
    this.game.dispose();
    this.player.dispose();
    this.race.stop();
    this.#checking.renew();
    this.connection.close();
  }

  /** Opens the link's puzzle alone. The rest follows if the reader agrees to its scripts, now or later. */
  async #openWithoutScripts(link: Link, sources: string[]): Promise<void> {
    const { view, panels, theme } = link.view;
    await this.open({ puzzle: link.puzzle, run: {}, view: { view, panels, theme } });
    const ask = (): void => {
      this.scripts.seekConsent(sources).then((agrees) => {
        if (agrees) return void this.inTurn(() => this.open(link));
        this.model.inform("The link's script has not been run.", { label: "Read it", apply: ask });
      }, this.model.report);
    };
    ask();
  }

  /**
   * The figure after a change. A loop, an operator or a highlight that the author chose for one puzzle or
   * method is dropped when the reader picks another.
   */
  #figureAfter({ puzzle, settings }: Partial<AppState>, isEdit: boolean): AppState["figure"] {
    const { figure, catalogue } = this.model.state;
    if (puzzle) return { ...figure, loop: null, eventKind: null, highlight: isEdit ? figure.highlight : "" };
    const isLost =
      settings && figure.eventKind && !operatorsOf(catalogue, settings.method).includes(figure.eventKind);
    return isLost ? { ...figure, eventKind: null } : figure;
  }

  #halt(): void {
    this.player.pause();
    this.race.stop();
  }

  /**
   * The race's lanes, or null while the race is hidden and has not been set up, and so follows the watched
   * run.
   */
  get #ownLanes(): RunOptions[] | null {
    const { race, panels } = this.model.state;
    return this.#lanesChosen || panels.includes("race") || race.views.length > 0 ? race.lanes : null;
  }

  /** Adapts the settings to a puzzle of another size or kind, with a remark for each that had to change. */
  async #carriedOver(setup: RunSetup): Promise<{ setup: RunSetup; remarks: string[] }> {
    const { puzzle } = setup;
    const before = this.model.state.puzzle;
    if (puzzle.side === before.side && !puzzle.rules === !before.rules) return { setup, remarks: [] };
    const carry = (options: RunOptions) =>
      this.connection.call("carryOver", { puzzle, options, method: options.method! });
    const [run, ...lanes] = await Promise.all([carry(setup.run), ...(setup.lanes ?? []).map(carry)]);
    return {
      setup: { puzzle, run: run.options, lanes: setup.lanes && lanes.map(({ options }) => options) },
      remarks: [run.remark, ...lanes.map(({ remark }, lane) => remark && `${laneName(lane)}: ${remark}`)],
    };
  }

  /**
   * As `#inspect`, but any change to a run from the lab also drops its iteration limit, and adds a remark on
   * that.
   */
  async #inspectInherited(setup: RunSetup, remarks: string[]): Promise<Partial<AppState>> {
    const changes = await this.#inspect(setup);
    const { settings } = this.model.state;
    const hasLimit = (run: RunOptions) => run.maxIterations === settings.maxIterations;
    const lapses =
      settings === this.#labSettings && (changes.puzzle || changes.settings) && hasLimit(setup.run);
    if (!lapses) return changes;
    remarks.push("The iteration limit was that of the lab's run, so the usual one applies again.");
    const freed = (run: RunOptions) => (hasLimit(run) ? { ...run, maxIterations: null } : run);
    return this.#inspect({ ...setup, run: freed(setup.run), lanes: setup.lanes?.map(freed) ?? null });
  }

  /** Has the worker check a change, and returns the parts of the state that it alters. */
  async #inspect({ puzzle, run, lanes: given }: RunSetup): Promise<Partial<AppState>> {
    const { state } = this.model;
    const runs = [run, ...(given ?? [run, { method: FIRST_RIVAL, filter: run.filter }])].map((each) => ({
      ...each,
      method: each.method || DEFAULT_METHOD,
    }));
    const { catalogue, clashes, runs: accepted } = await this.connection.call("inspect", { puzzle, runs });
    const [settings, ...lanes] = accepted;

    const titled = { ...puzzle, title: puzzle.title || libraryTitle(puzzle) };
    const newPuzzle =
      !this.#loaded || !samePuzzle(puzzle, state.puzzle) || titled.title !== state.puzzle.title;
    const newScripts = this.scripts.loaded !== this.#scriptsInUse;
    return {
      ...(newPuzzle && { puzzle: titled, clashes }),
      ...((newPuzzle || newScripts) && { catalogue }),
      ...((newScripts || !sameJson(settings, state.settings)) && { settings }),
      ...((newPuzzle || newScripts || !sameJson(lanes, state.race.lanes)) && { race: raceOf(lanes) }),
    };
  }

  /**
   * Puts checked changes into the state. The run reopens if a link's `moment` is given or the run has
   * changed.
   */
  #apply(setup: RunSetup, changes: Partial<AppState>, moment: Link["view"] | null): void {
    this.#loaded = true;
    this.#scriptsInUse = this.scripts.loaded;
    this.#lanesChosen = setup.lanes !== null;
    if (changes.race) this.race.stop();
    const all: Partial<AppState> = { ...changes, ...this.edits.flags, notice: null };
    if (changes.puzzle) {
      this.#checking.renew();
      all.uniqueness = { verdict: "checking", solutions: [] };
      const { puzzle, draft } = this.model.state;
      if (changes.puzzle.side !== puzzle.side) all.draft = emptied(draft);
    }
    const { comparison, catalogue } = { ...this.model.state, ...all };
    if (catalogue.filters.some(({ name, takesPuzzle }) => name === comparison && !takesPuzzle)) {
      all.comparison = "";
      all.notice = {
        kind: "info",
        text: `The filter ${comparison} cannot take a variant, so nothing is compared.`,
      };
    }
    if (moment || changes.puzzle || changes.settings) {
      const { view } = this.model.state;
      // The reader who changes a figure's setting wants to compare, so the figure opens where it first did.
      const position = moment ? positionOf(moment) : view === "figure" ? this.#opening : positionOf({});
      this.shown = this.player.load(all, (this.#opening = position), moment?.picks);
    } else {
      this.model.update(all);
      this.player.refresh();
    }
    // A figure does not say whether the solution is unique, so it seldom needs to know.
    const { view, display, exercise } = this.model.state;
    if (view !== "figure" || display.bothSolutions || exercise) this.#checkUniquenessOnce();
  }

  /**
   * When the run is solved, clears a selected nest or struck value, which the grid would show in place of the
   * solution.
   */
  #showEnd({ status }: SolveResult): void {
    if (status !== "solved") return;
    const { selection } = this.model.state;
    const hides = selection.nest >= 0 || selection.value > 0;
    this.model.update({ editing: false, selection: hides ? NO_SELECTION : selection });
    if (hides) this.player.refresh();
  }

  /** Starts the check of the puzzle on screen, unless it has had one. */
  #checkUniquenessOnce(): void {
    const { puzzle } = this.model.state;
    if (!this.#loaded || puzzle === this.#checked) return;
    this.#checked = puzzle;
    this.#checkUniqueness(puzzle).catch(this.model.report);
  }

  async #checkUniqueness(puzzle: Puzzle): Promise<void> {
    const signal = this.#checking.renew();
    let found: AppState["uniqueness"] = { verdict: "unknown", solutions: [] };
    try {
      const input = { puzzle, timeLimit: UNIQUENESS_SECONDS };
      const { verdict, solutions } = await this.connection.call("check", input, { signal });
      found = { verdict, solutions };
    } finally {
      if (!signal.aborted) this.model.update({ uniqueness: found });
    }
  }
}
