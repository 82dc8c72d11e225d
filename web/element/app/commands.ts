import { MOST_LANES } from "#wasm/solver";
import type { Difficulty } from "../../api/types.ts";
import { puzzleOf } from "../../worker/line.ts";
import type { Puzzle, RunOptions } from "../../worker/module.ts";
import type { App } from "./app.ts";
import { blankPuzzle, withCell } from "./edits.ts";
import { Latest } from "./latest.ts";
import { FEWEST_LANES } from "./race.ts";
import type { AppState, Command, Dialog, RunSettings, Store } from "./state.ts";

/** What commands need of the page around the app. */
export interface Surroundings {
  openDialog(dialog: Dialog): void;
  copyLink(): void;
  onEdit(puzzle: Puzzle): void;
  onTheme(theme: AppState["theme"]): void;
}

const randomSeed = () => Math.floor(Math.random() * 100_000);

/** Another method has other parameters and limits. */
function changed(settings: RunSettings, changes: Partial<RunSettings>): RunOptions {
  const newMethod = changes.method !== undefined && changes.method !== settings.method;
  return { ...settings, ...(newMethod && { filter: "", parameters: {}, maxIterations: null }), ...changes };
}

/** A lane that repeats another would hide under its curve, so it takes the next seed that no lane has. */
function distinctFrom(lanes: RunSettings[], settings: RunSettings): RunSettings {
  const repeats = lanes.some((lane) => JSON.stringify(lane) === JSON.stringify(settings));
  return repeats ? distinctFrom(lanes, { ...settings, seed: (settings.seed! + 1) % 2 ** 32 }) : settings;
}

/** Carries out the view's commands. */
export class Commands implements Store {
  #generating = new Latest();
  /** Under way, those that are being cancelled included. */
  #generations = 0;

  constructor(
    private readonly app: App,
    private readonly page: Surroundings,
  ) {}

  get state(): AppState {
    return this.app.model.state;
  }

  subscribe(listener: () => void): () => void {
    return this.app.model.subscribe(listener);
  }

  dispatch(command: Command): void {
    if (!this.#changeView(command)) void this.app.inTurn(() => this.#changeRun(command));
  }

  /** These act at once. Returns whether the command was one of them. */
  #changeView(command: Command): boolean {
    const { model, player } = this.app;
    switch (command.type) {
      case "setSpeed":
        model.update({ speed: command.speed });
        player.resume();
        break;
      case "setGrain":
        model.update({ grain: command.grain });
        player.refresh();
        break;
      case "compare":
        model.update({ comparison: command.filter });
        player.refresh();
        break;
      case "select":
        model.update({ selection: { ...this.state.selection, ...command.selection } });
        player.refresh();
        break;
      case "setPanels":
        model.update({ panels: command.panels });
        break;
      case "setTheme":
        model.update({ theme: command.theme });
        this.page.onTheme(command.theme);
        break;
      case "setEditing":
        if (command.editing) player.pause();
        model.update({ editing: command.editing });
        break;
      case "cancel":
        this.#generating.renew();
        player.pause();
        break;
      case "openDialog":
        this.page.openDialog(command.dialog);
        break;
      case "copyLink":
        this.page.copyLink();
        break;
      case "dismissNotice":
        model.update({ notice: null });
        break;
      default:
        return false;
    }
    return true;
  }

  /** These wait their turn, so each sees the state that the one before it left. */
  #changeRun(command: Command): Promise<void> | void {
    const { app } = this;
    const { player } = app;
    const { settings, puzzle, race } = this.state;
    switch (command.type) {
      case "play":
        return player.play();
      case "pause":
        return player.pause();
      case "solve":
        return player.finish();
      case "rewind":
        return void player.rewind();
      case "stepForward":
        return void player.step(1);
      case "stepBack":
        return void player.step(-1);
      case "seek":
        return void player.seek(command.position);
      case "reviseUnit":
        return void player.reviseUnit(command.unit);

      case "setMethod":
        return this.#restartWith({ method: command.method });
      case "setFilter":
        return this.#restartWith({ filter: command.filter });
      case "setSeed":
        return this.#restartWith({ seed: command.seed });
      case "newSeed":
        return this.#restartWith({ seed: randomSeed() });
      case "setMaxIterations":
        return this.#restartWith({ maxIterations: command.maxIterations });
      case "setParameter":
        return this.#restartWith({ parameters: { ...settings.parameters, [command.name]: command.value } });
      case "resetParameters":
        return this.#restartWith({ parameters: {}, maxIterations: null });

      case "setCell":
        return this.#edit(withCell(puzzle, command.cell, command.value));
      case "blankPuzzle":
        return app.change({ puzzle: blankPuzzle(command.side) });
      case "undo":
      case "redo":
        return app.change({ puzzle: app.edits.travel(command.type, puzzle) }, { undoable: false });
      case "generate":
        return void this.#generate(command.side, command.difficulty).catch(app.model.report);

      case "addLane":
        return app.change({
          lanes: [...race.lanes, distinctFrom(race.lanes, settings)].slice(0, MOST_LANES),
        });
      case "removeLane":
        if (race.lanes.length <= FEWEST_LANES) return;
        return app.change({ lanes: race.lanes.toSpliced(command.lane, 1) });
      case "setLane":
        return app.change({
          lanes: race.lanes.map((lane, index) =>
            index === command.lane ? changed(lane, command.settings) : lane,
          ),
        });
      case "startRace":
        player.pause();
        return app.race.start();
      case "stopRace":
        return app.race.stop();
    }
  }

  async #restartWith(changes: Partial<RunSettings>): Promise<void> {
    const { settings, snapshot } = this.state;
    await this.app.change({ run: changed(settings, changes) });
    if (this.state.settings !== settings && snapshot && snapshot.reached > 0) {
      this.app.model.inform("The run restarts with the new settings.");
    }
  }

  async #edit(puzzle: Puzzle): Promise<void> {
    await this.app.change({ puzzle });
    this.page.onEdit(puzzle);
  }

  async #generate(side: number, difficulty: Difficulty): Promise<void> {
    const { app } = this;
    const signal = this.#generating.renew();
    // A puzzle that the user opens or edits meanwhile wins.
    const { puzzle } = this.state;
    const unsubscribe = this.subscribe(() => this.state.puzzle === puzzle || this.#generating.renew());
    app.player.pause();
    this.#generations++;
    app.model.update({ busy: "Generating a puzzle" });
    try {
      const givens = await app.connection.call(
        "generate",
        { side, difficulty, seed: randomSeed() },
        { signal },
      );
      void app.inTurn(() => app.change({ puzzle: puzzleOf({ givens, title: `New ${difficulty} puzzle` }) }));
    } finally {
      unsubscribe();
      if (--this.#generations === 0) app.model.update({ busy: "" });
    }
  }
}
