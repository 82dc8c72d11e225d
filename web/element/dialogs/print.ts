import {
  adoptStyles,
  button,
  type Child,
  hint,
  make,
  problem,
  row,
  select,
  stack,
} from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { SIDES } from "../../worker/line.ts";
import type { App } from "../app/app.ts";
import { blankPuzzle } from "../app/edits.ts";
import { Latest } from "../app/latest.ts";
import { isAbort } from "../app/model.ts";
import type { Modal } from "./modal.ts";
import { FigureMaker, type Recipe } from "./print-figures.ts";
import { offerSheets, sheetsOf } from "./print-sheets.ts";
import css from "./print.css";

const PER_PAGE = [1, 2, 4, 6];
const MOST_PUZZLES = 200;

const labelled = (...parts: Child[]) => make("label", { className: "row" }, ...parts);
const field = (...parts: Child[]) => make("label", { className: "print-field" }, ...parts);

/** How many grids of this size stay easy to read on one page. */
const fitting = (side: number) => (side <= 9 ? 6 : side <= 16 ? 2 : 1);

/** The fields that describe a generated set. */
class SetFields {
  #count = make("input", { type: "number", min: "1", max: String(MOST_PUZZLES), value: "4" });
  #size: HTMLSelectElement;
  #level = make("select");
  #perPage = select(
    PER_PAGE.map((count) => [count, String(count)]),
    4,
    () => {},
  );
  readonly box: HTMLElement;
  /** Resolves once the difficulties and techniques on offer are those of the chosen size. */
  listed: Promise<void>;

  constructor(private readonly app: App) {
    this.#size = select(
      SIDES.map((side) => [side, `${side}×${side}`]),
      SIDES.find((side) => side === app.model.state.puzzle.side) ?? 9,
      () => void (this.listed = this.#listLevels()).catch(app.model.report),
    );
    this.box = stack(
      field("Size", this.#size),
      field("Difficulty", this.#level),
      field("Puzzles", this.#count),
      field("To a page", this.#perPage),
    );
    this.listed = this.#listLevels();
  }

  get count(): number {
    const count = this.#count.valueAsNumber;
    if (Number.isInteger(count) && count >= 1 && count <= MOST_PUZZLES) return count;
    throw new Error(`The number of puzzles must be a whole number from 1 to ${MOST_PUZZLES}.`);
  }

  get perPage(): number {
    return Number(this.#perPage.value);
  }

  get recipe(): Recipe {
    const { value } = this.#level;
    const technique = this.#level.querySelector("optgroup :checked") ? value : null;
    return { side: Number(this.#size.value), difficulty: technique ? null : value, technique };
  }

  async #listLevels(): Promise<void> {
    const { side } = this.recipe;
    const { catalogue } = await this.app.connection.call("inspect", { puzzle: blankPuzzle(side), runs: [] });
    const before = this.#level.value || "medium";
    this.#level.replaceChildren(
      ...catalogue.difficulties.map((name) => new Option(name[0]!.toUpperCase() + name.slice(1), name)),
      make(
        "optgroup",
        { label: "Needs the technique" },
        ...catalogue.techniques.map(({ name, title }) => new Option(title, name)),
      ),
    );
    this.#level.value = before;
    this.#level.selectedIndex = Math.max(this.#level.selectedIndex, 0);
    this.#perPage.value = String(Math.min(this.perPage, fitting(side)));
  }
}

/**
 * The Print dialog. It keeps its sheets until a setting changes or it closes, so that they can be printed
 * again.
 */
class PrintDialog {
  #one = make("input", { type: "radio", name: "print", checked: true });
  #many = make("input", { type: "radio", name: "print" });
  // There are two checkboxes, so that asking for a set's solutions never prints that of the puzzle on screen.
  #oneSolution = make("input", { type: "checkbox" });
  #manySolutions = make("input", { type: "checkbox", checked: true });
  #oneFields = labelled(this.#oneSolution, "With its solution, on a second page");
  #set: SetFields;
  #print = button("Print", () => void this.#run(), "primary");
  #cancel = button("Cancel", () => this.#reset("Cancelled."));
  #progress = make("progress", { "aria-label": "Puzzles made" });
  #status = make("p", { className: "muted", role: "status" });
  #alert = problem();
  #latest = new Latest();
  #withdraw?: () => void;

  constructor(
    private readonly modal: Modal,
    private readonly app: App,
  ) {
    this.#set = new SetFields(app);
    this.#set.box.append(labelled(this.#manySolutions, "With the solutions at the back"));
  }

  async show(): Promise<void> {
    const { dialog } = this.modal;
    await this.#set.listed;
    if (!dialog.isConnected) return;
    dialog.addEventListener("input", () => this.#reset());
    dialog.addEventListener("close", () => this.#reset());
    this.#reset();
    adoptStyles(dialog.getRootNode() as ShadowRoot, css);
    this.modal.show(
      make(
        "div",
        { className: "row print-kinds", role: "radiogroup", "aria-label": "What to print" },
        labelled(this.#one, "This puzzle"),
        labelled(this.#many, "A set of new puzzles"),
      ),
      this.#oneFields,
      this.#set.box,
      hint("Pages fit A4 and Letter. To keep them as a file, choose PDF as the printer."),
      row(this.#print, this.#cancel, this.#progress, this.#status),
      this.#alert,
    );
  }

  /** Stops the work, and drops the sheets. */
  #reset(status = ""): void {
    this.#latest.renew();
    this.#withdraw?.();
    this.#withdraw = undefined;
    this.#oneFields.hidden = this.#many.checked;
    this.#set.box.hidden = this.#one.checked;
    this.#alert.textContent = "";
    this.#showWork(false, status);
  }

  #showWork(working: boolean, status: string): void {
    const focused = (working ? this.#print : this.#cancel).matches(":focus");
    this.#print.hidden = working;
    this.#cancel.hidden = this.#progress.hidden = !working;
    if (focused) (working ? this.#cancel : this.#print).focus();
    this.#status.textContent = status;
  }

  async #run(): Promise<void> {
    if (this.#withdraw) return print();
    this.#reset();
    const { signal } = this.#latest;
    try {
      const sheets = await (this.#one.checked ? this.#onePuzzle(signal) : this.#manyPuzzles(signal));
      signal.throwIfAborted();
      this.#withdraw = offerSheets(sheets);
      // An element that is removed takes its dialog along without closing it.
      addEventListener("beforeprint", () => this.modal.dialog.isConnected || this.#reset(), { signal });
      this.#showWork(false, `${counted(sheets.length, "page")} ready.`);
      print();
    } catch (error) {
      if (isAbort(error)) return;
      this.#reset();
      this.#alert.textContent = (error as Error).message;
    }
  }

  async #onePuzzle(signal: AbortSignal): Promise<HTMLElement[]> {
    const { puzzle } = this.app.model.state;
    const maker = new FigureMaker(this.app, this.#oneSolution.checked, signal);
    this.#progress.removeAttribute("value");
    this.#showWork(true, "Preparing the page…");
    await maker.add(puzzle, puzzle.title);
    return [...sheetsOf(maker.puzzles, 1), ...sheetsOf(maker.solutions, 1, "Solution")];
  }

  async #manyPuzzles(signal: AbortSignal): Promise<HTMLElement[]> {
    await this.#set.listed;
    const { count, recipe, perPage } = this.#set;
    const maker = new FigureMaker(this.app, this.#manySolutions.checked, signal);
    const firstSeed = Math.floor(Math.random() * 2 ** 31);
    for (let made = 0; made < count; made++) {
      signal.throwIfAborted();
      this.#progress.value = made / count;
      this.#showWork(true, `Making puzzle ${made + 1} of ${count}…`);
      await maker.addGenerated(recipe, firstSeed + made);
    }
    const solutionsAPage = Math.max(perPage, fitting(recipe.side));
    return [...sheetsOf(maker.puzzles, perPage), ...sheetsOf(maker.solutions, solutionsAPage, "Solutions")];
  }
}

export const showPrint = (modal: Modal, app: App): Promise<void> => new PrintDialog(modal, app).show();
