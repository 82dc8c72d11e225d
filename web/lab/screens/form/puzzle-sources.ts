import library from "../../../../assets/puzzles/library.json";
import { MOST_PUZZLES, type NamedPuzzle } from "#wasm/lab";
import { button, type Child, fileButton, hint, make, problem, row, select } from "../../../dom/elements.ts";
import { readingButtons } from "../../../dom/readings.ts";
import { counted } from "../../../dom/wording.ts";
import type { Entry, ReadOptions } from "../../../worker/module.ts";
import { named } from "../screen.ts";
import type { Form } from "./fields.ts";

const MOST_ADDED_UNASKED = 100;
const MOST_REMARKS = 3;
const UNNAMED = "My puzzle";

/** Adds puzzles to the experiment, naming those with no title after `stem`. Returns what to tell the user. */
type Add = (puzzles: NamedPuzzle[], stem: string) => string;

const puzzleOf = ({
  title,
  givens,
  candidates,
  rules = "",
}: Pick<Entry, "title" | "givens"> & Partial<Entry>) => ({
  title,
  line: givens,
  candidates: candidates ?? new Uint32Array(),
  rules,
});

function libraryRow(add: (puzzles: NamedPuzzle[]) => void): HTMLElement {
  const choices = library.flatMap(({ name, puzzles }) => [
    { label: `${name} (all)`, puzzles },
    ...puzzles.map((puzzle) => ({ label: `\u2003${puzzle.title}`, puzzles: [puzzle] })),
  ]);
  const picker = select([...choices.map(({ label }) => label).entries()], 0, () => {});
  const addChosen = () => add(choices[picker.selectedIndex]!.puzzles.map(puzzleOf));
  return row(named(picker, "Library"), button("Add from the library", addChosen));
}

/** The ways to bring puzzles into an experiment: pasted, from a file, from the screen or from the library. */
export function puzzleSources({ lab, reader, pasted, paste }: Form, add: Add) {
  const box = make("textarea", { value: pasted, rows: 4, wrap: "off", spellcheck: false });
  box.oninput = () => paste(box.value);
  const outcome = make("div", { className: "stack outcome", "aria-live": "polite" });
  let reading = new AbortController();

  function say(...parts: Child[]): void {
    element.open = true;
    outcome.replaceChildren(...parts.filter((part): part is Node => Boolean(part)));
    outcome.scrollIntoView({ block: "nearest" });
  }

  /** Cancels any reading that is under way and starts this step. If the step fails, its error is shown. */
  function attempt(step: (signal: AbortSignal) => Promise<void>): void {
    reading.abort();
    const { signal } = (reading = new AbortController());
    say(hint("Reading…"));
    step(signal).catch((error: Error) => signal.aborted || say(problem(error.message)));
  }

  function bring(source: string | File, options: ReadOptions = {}): void {
    attempt(async (signal) => {
      const found = await reader.call("openCollection", { content: source, options }, { signal });
      const take = () => attempt((later) => takeFirst(found.count, source, later));
      const doubtful = [found.firstFault, found.first].find((entry) => entry?.choices);
      if (doubtful) {
        const others = readingButtons(doubtful.choices!, (option) =>
          bring(source, { ...options, ...option }),
        );
        const asRead = found.faults < found.count && button("Add as read", take);
        say(make("p", {}, doubtful.error || doubtful.notes?.join(" ")), row(asRead, ...others));
      } else if (found.count > MOST_ADDED_UNASKED) askHowMany(found.count, source);
      else await takeFirst(found.count, source, signal);
    });
  }

  function askHowMany(count: number, source: string | File): void {
    const first = make("input", {
      type: "number",
      min: "1",
      max: `${Math.min(count, MOST_PUZZLES)}`,
      value: `${MOST_ADDED_UNASKED}`,
    });
    first.required = true;
    const take = (wanted: number) => attempt((signal) => takeFirst(wanted, source, signal));
    say(
      make("p", {}, `There are ${counted(count, "puzzle")}.`),
      row(
        button("Add the first", () => first.reportValidity() && take(first.valueAsNumber)),
        named(first, "How many to add"),
        count <= MOST_PUZZLES && button("Add all", () => take(count)),
      ),
    );
  }

  async function takeFirst(count: number, source: string | File, signal: AbortSignal): Promise<void> {
    const entries = await reader.call("collectionPage", { start: 0, count }, { signal });
    // An edit of the file has replaced this form meanwhile.
    if (!element.isConnected) return;
    const good = entries.filter((entry) => !entry.error);
    const faults = entries.map(({ error }) => error).filter(Boolean);
    const notes = [...new Set(good.flatMap((entry) => entry.notes ?? []))];
    const stem = typeof source === "string" ? UNNAMED : source.name.replace(/(?<=.)\.[^.]*$/, "");
    // Text with a fault stays, so that it can be mended in place.
    if (faults.length === 0 && source === box.value) paste((box.value = ""));
    say(
      good.length > 0 && make("p", {}, add(good.map(puzzleOf), stem)),
      faults.length > 0 &&
        entries.length > 1 &&
        problem(`${counted(faults.length, "puzzle")} could not be read.`),
      ...faults.slice(0, MOST_REMARKS).map((fault) => problem(fault)),
      ...notes.slice(0, MOST_REMARKS).map((note) => hint(note)),
    );
  }

  const addAtOnce = (puzzles: NamedPuzzle[]) => say(make("p", {}, add(puzzles, UNNAMED)));
  const summary = make("summary", {}, "Add other puzzles");
  const element = make(
    "details",
    { className: "sources", open: pasted !== "" },
    summary,
    hint("Paste one puzzle or many, in any form that the app opens. Each keeps its name."),
    named(box, "Puzzles to add"),
    row(
      button("Add these", () => bring(box.value)),
      ...fileButton("Choose a file…", (file) => bring(file)),
      button("Add the puzzle on screen", () => addAtOnce([lab.host.puzzle])),
    ),
    libraryRow(addAtOnce),
    outcome,
  );
  return { element, summary, bringFile: (file: File) => bring(file) };
}
