import { MOST_LANES, TECHNIQUES } from "#wasm/solver";
import { type Command, type Dialog, FEWEST_LANES, type Options, type Panel, type RuleEdit } from "#wasm/ui";
import { puzzleOf } from "../../worker/line.ts";
import type { Puzzle } from "../../worker/module.ts";
import type { App } from "./app.ts";
import { blankPuzzle, emptied, withCell } from "./edits.ts";
import { Latest } from "./latest.ts";
import { libraryPuzzle } from "./library.ts";
import type { Model } from "./model.ts";
import { type AppState, sameJson } from "./state.ts";
import { NONE_FOUND_YET } from "./used-candidates.ts";

/** What commands need of the page around the app. */
export interface CommandHost {
  openDialog(dialog: Dialog): void;
  showTechnique(technique: string): void;
  copyLink(): void;
  onEdit(before: Puzzle, after: Puzzle): void;
  onUndoOrRedo(before: Puzzle, after: Puzzle): void;
  onTheme(theme: AppState["theme"]): void;
}

const randomSeed = () => Math.floor(Math.random() * 100_000);

/** A panel that has just been opened comes to the front. */
function withPanels({ panels: before, display }: AppState, panels: Panel[]): Partial<AppState> {
  const opened = panels.filter((panel) => !before.includes(panel));
  const front = [
    ...opened,
    ...display.front.filter((panel) => panels.includes(panel) && before.includes(panel)),
  ];
  return { panels, display: { ...display, front } };
}

/** A lane that repeats another would hide under its curve, so it takes the next seed that no lane has. */
function distinctFrom(lanes: Options[], settings: Options): Options {
  const repeats = lanes.some((lane) => sameJson(lane, settings));
  return repeats ? distinctFrom(lanes, { ...settings, seed: (settings.seed! + 1) % 2 ** 32 }) : settings;
}

type Recipe = Command & { type: "generate" };

/** A function for each command, so that tsc notices a command which C++ adds, renames or drops. */
type Handlers = { [Type in Command["type"]]: (command: Command & { type: Type }) => unknown };

/** Carries out the view's commands. */
export class Commands {
  #generating = new Latest();
  /** How many puzzles are being generated, counting those that are being cancelled. */
  #generations = 0;
  #immediate: Partial<Handlers>;
  #queued: Partial<Handlers>;

  constructor(
    private readonly app: App,
    /** The state of the element itself, which is not the app's if it follows another's run. */
    own: Model,
    private readonly page: CommandHost,
  ) {
    const { model, player, race } = app;
    const show = (changes: Partial<AppState>, then: () => void) => {
      model.update(changes);
      then();
    };
    // The worker puts these choices into the snapshot, so a change needs a new one.
    const refresh = () => player.refresh();
    // The editor shows only the givens, so moving along the run leaves it.
    const move = (along: () => Promise<void>) => show({ editing: false }, () => void along());

    // These change only the view, and act at once.
    const immediate = {
      setSpeed: ({ speed }) => show({ speed }, () => player.resume()),
      setGrain: ({ grain }) => show({ grain }, refresh),
      compare: ({ filter }) => show({ comparison: filter }, refresh),
      select: ({ selection }) => show({ selection }, refresh),
      setPanels: ({ panels }) => own.update(withPanels(own.state, panels)),
      setDisplay: ({ display }) => own.update({ display }),
      switchTheme: () => {
        own.update({ theme: own.state.theme === "dark" ? "light" : "dark" });
        page.onTheme(own.state.theme);
      },
      switchEditing: () => {
        if (!this.state.editing) player.pause();
        model.update({ editing: !this.state.editing });
      },
      setDraft: ({ draft }) => model.update({ draft }),
      switchUsedCandidates: () => model.update({ used: this.state.used ? null : NONE_FOUND_YET }),
      cancel: () => {
        this.#generating.renew();
        player.pause();
      },
      goToChapter: ({ chapter }) => app.story.goTo(chapter),
      switchStoryPause: () => model.update({ storyPaused: !this.state.storyPaused }),
      openDialog: ({ dialog }) => page.openDialog(dialog),
      copyLink: () => page.copyLink(),
      setView: ({ view }) => app.setView(view),
      makeMove: ({ game, sentence, restarts }) => app.game.move(game, sentence, restarts),
      selectCells: ({ cells }) => model.update({ selected: cells }),
      askForHint: (asked) => void app.hints.ask(asked),
      closeHint: () => app.hints.close(),
      showTechnique: ({ technique }) => page.showTechnique(technique),
      answerExercise: (answer) => app.exercises.answer(answer),
      setAids: ({ aids }) => app.game.setAids(aids),
      switchPause: () =>
        model.update({
          paused: !this.state.paused,
          speech: { sentence: this.state.paused ? "Resumed." : "Paused." },
        }),
    } satisfies Partial<Handlers>;
    this.#immediate = immediate;

    // These change the run. Each waits for the promise of the one before it, and so sees the state it left.
    // A move returns no promise, because the next command must be able to interrupt it.
    this.#queued = {
      play: () => player.play(),
      pause: () => player.pause(),
      solve: () => player.finish(),
      rewind: () => move(() => player.rewind()),
      stepForward: () => move(() => player.stepAsWatched(1)),
      stepBack: () => move(() => player.stepAsWatched(-1)),
      seek: ({ position }) => move(() => player.seek(position)),
      reviseUnit: ({ unit }) => move(() => player.reviseUnit(unit)),

      setMethod: async ({ method, lane }) => {
        const input = { puzzle: this.state.puzzle, options: this.#settingsOf(lane), method };
        const { options, remark } = await app.connection.call("carryOver", input);
        await this.#restartWith(options, lane);
        model.informFurther(remark);
      },
      setFilter: ({ filter, lane }) => this.#restartWith({ filter }, lane),
      setSeed: ({ seed, lane }) => this.#restartWith({ seed }, lane),
      newSeed: () => this.#restartWith({ seed: randomSeed() }),
      setMaxIterations: ({ maxIterations }) => this.#restartWith({ maxIterations }),
      setParameter: ({ name, value, lane }) => {
        const { parameters } = this.#settingsOf(lane);
        return this.#restartWith({ parameters: { ...parameters, [name]: value } }, lane);
      },
      resetParameters: () => this.#restartWith({ parameters: {}, maxIterations: null }),

      setCell: ({ cell, value }) => this.#edit(withCell(this.state.puzzle, cell, value)),
      editRules: ({ edit }) => this.#editRules(edit),
      blankPuzzle: ({ side }) => app.change({ puzzle: blankPuzzle(side) }),
      openPuzzle: ({ title }) => app.change({ puzzle: libraryPuzzle(title)! }),
      undo: () => this.#undoOrRedo("undo"),
      redo: () => this.#undoOrRedo("redo"),
      generate: (recipe) => void this.#generate(recipe).catch(model.report),

      addLane: () => {
        const { lanes } = this.state.race;
        return app.change({
          lanes: [...lanes, distinctFrom(lanes, this.state.settings)].slice(0, MOST_LANES),
        });
      },
      removeLane: ({ lane }) => {
        const { lanes } = this.state.race;
        return lanes.length > FEWEST_LANES && app.change({ lanes: lanes.toSpliced(lane, 1) });
      },
      startRace: () => {
        player.pause();
        race.start();
      },
      stopRace: () => race.stop(),
    } satisfies Omit<Handlers, keyof typeof immediate>;
  }

  private get state(): AppState {
    return this.app.model.state;
  }

  dispatch(command: Command): void {
    if (command.type === "editRules") this.app.model.update({ draft: emptied(this.state.draft) });
    const carryOut = (handlers: Partial<Handlers>) =>
      (handlers[command.type] as (command: Command) => unknown)(command);
    if (command.type in this.#immediate) carryOut(this.#immediate);
    else void this.app.inTurn(() => carryOut(this.#queued));
  }

  #settingsOf(lane: number | null): Options {
    return this.state.race.lanes[lane ?? -1] ?? this.state.settings;
  }

  async #restartWith(changes: Partial<Options>, lane: number | null = null): Promise<void> {
    const { settings, snapshot, race } = this.state;
    if (lane !== null)
      return this.app.change({
        lanes: race.lanes.map((each, at) => (at === lane ? { ...each, ...changes } : each)),
      });
    await this.app.change({ run: { ...settings, ...changes } });
    if (this.state.settings !== settings && snapshot && snapshot.reached > 0) {
      this.app.model.inform("The run restarts with the new settings.");
    }
  }

  async #edit(edited: Puzzle): Promise<void> {
    const { puzzle } = this.state;
    await this.app.change({ puzzle: edited });
    if (this.state.puzzle !== puzzle) this.page.onEdit(puzzle, this.state.puzzle);
  }

  /**
   * Adds or erases a clue. `dispatch` has already emptied the draft, so that the user can draw the next clue
   * while the worker answers. A clue that the worker refuses becomes the draft again, to be corrected.
   */
  async #editRules(edit: RuleEdit): Promise<void> {
    const { model, connection } = this.app;
    const { puzzle } = this.state;
    const rules = await connection.call("editRules", { puzzle, edit }).catch((error: Error) => {
      if (this.state.draft.cells.length === 0) model.update({ draft: { ...edit, erases: false } });
      throw error;
    });
    if (rules !== puzzle.rules) await this.#edit({ ...puzzle, title: "", rules });
    model.update({ speech: { sentence: edit.erases ? "Erased." : "Added." } });
  }

  async #undoOrRedo(direction: "undo" | "redo"): Promise<void> {
    const before = this.state.puzzle;
    const puzzle = this.app.edits.travel(direction, before);
    if (!puzzle) return;
    await this.app.change({ puzzle }, { undoable: false });
    this.page.onUndoOrRedo(before, puzzle);
  }

  async #generate({ difficulty, technique, variant }: Recipe): Promise<void> {
    const { app } = this;
    const signal = this.#generating.renew();
    // If the user opens or edits a puzzle meanwhile, the generation is cancelled so as not to replace it.
    const { puzzle } = this.state;
    const unsubscribe = app.model.subscribe(() => this.state.puzzle === puzzle || this.#generating.renew());
    app.player.pause();
    this.#generations++;
    app.model.update({ busy: "Generating a puzzle" });
    // A technique that this size does not offer is practised at 9×9, which offers them all.
    const isOffered = !technique || this.state.catalogue.techniques.some(({ name }) => name === technique);
    const side = isOffered ? puzzle.side : 9;
    const needed = TECHNIQUES.find(({ name }) => name === technique);
    const kind = this.state.catalogue.variants.find(({ name }) => name === variant)?.title ?? difficulty;
    const title = needed ? `${needed.title} practice` : `New ${kind} puzzle`;
    try {
      const seed = randomSeed();
      const classic = { side, ...(technique ? { technique } : { difficulty }), seed };
      const made = variant
        ? await app.connection.call("generateVariant", { variant, side, seed }, { signal })
        : puzzleOf({ givens: await app.connection.call("generate", classic, { signal }), title });
      void app.inTurn(() => app.change({ puzzle: { ...made, title } }));
    } finally {
      unsubscribe();
      if (--this.#generations === 0) app.model.update({ busy: "" });
    }
  }
}
