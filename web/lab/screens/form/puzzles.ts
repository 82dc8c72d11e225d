import type { NamedPuzzle } from "#wasm/lab";
import { button, div, hint, make, row } from "../../../dom/elements.ts";
import { counted } from "../../../dom/wording.ts";
import { confirmation } from "../confirmation.ts";
import { named, onFileDrop } from "../screen.ts";
import { listOf, type PuzzleEntry, uniqueNames, type WrittenPuzzle } from "../spec.ts";
import { chip, type Form, group, textBox } from "./fields.ts";
import { puzzleSources } from "./puzzle-sources.ts";

const ROWS_AT_A_TIME = 10;

const isWritten = (entry: PuzzleEntry) => typeof entry !== "string";

const contentOf = ({ puzzle, candidates = [], rules = "" }: WrittenPuzzle) =>
  `${puzzle} ${String(candidates)} ${rules}`;

/** Adds to the list the puzzles that it lacks, each under a name of its own, and says what it did. */
function addPuzzles(list: PuzzleEntry[], found: NamedPuzzle[], paper: NamedPuzzle[], stem: string): string {
  const written = list.filter(isWritten);
  const unique = uniqueNames([...paper.map(({ title }) => title), ...written.map(({ name = "" }) => name)]);
  // A named puzzle is a repeat only if its grid and its name both match. For an unnamed one, the grid is enough.
  const present = new Set(written.flatMap((each) => [contentOf(each), `${contentOf(each)} ${each.name}`]));
  const before = list.length;
  let renamed = 0;
  for (const [index, { title, line, candidates, rules }] of found.entries()) {
    const entry = {
      puzzle: line,
      ...(candidates.length > 0 && { candidates: [...candidates] }),
      ...(rules && { rules }),
    };
    const own = title.trim();
    if (!entry.candidates && !rules && paper.some((each) => each.title === own && each.line === line)) {
      if (!list.includes(own)) list.push(own);
    } else if (!present.has(own ? `${contentOf(entry)} ${own}` : contentOf(entry))) {
      const name = unique(own || (found.length > 1 ? `${stem} #${index + 1}` : stem));
      if (own && name !== own) renamed++;
      list.push({ name, ...entry });
    }
  }
  const added = list.length - before;
  const repeated = found.length - added;
  return [
    `Added ${counted(added, "puzzle")}.`,
    repeated > 0 && `The experiment already had ${counted(repeated, "puzzle")}.`,
    renamed > 0 && `Changed ${counted(renamed, "name")}, since names must be short and distinct.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function writtenRow(entry: WrittenPuzzle, number: number, changed: () => void, remove: () => void) {
  const name = textBox(entry.name, "Unnamed", (text) => {
    entry.name = text;
    changed();
  });
  const side = Math.round(Math.sqrt(entry.puzzle.length));
  const givens = counted(entry.puzzle.replace(/[.0]/g, "").length, "given");
  return make(
    "li",
    { className: "row" },
    named(name, `Name of your puzzle ${number}`),
    hint(
      `${side}×${side}${entry.rules ? " variant" : ""}, ${givens}`,
      Boolean(entry.candidates) && ", pencil marks",
    ),
    named(button("Remove", remove), `Remove your puzzle ${number}`),
  );
}

export function puzzleGroup(form: Form): HTMLElement {
  const { lab, spec, changed } = form;
  const paper = lab.catalogue.puzzles;
  const chips = row();
  const rows = make("ul", { className: "own-puzzles stack", tabIndex: -1 });
  const more = row();
  let shown = ROWS_AT_A_TIME;

  function write(puzzles: PuzzleEntry[]): void {
    spec.puzzles = puzzles;
    changed();
  }
  const without = (entry: PuzzleEntry) => listOf(spec.puzzles).filter((each) => each !== entry);
  const andShow = (action: () => void) => () => {
    action();
    show();
    (rows.hasChildNodes() ? rows : sources.summary).focus({ preventScroll: true });
  };
  const question = confirmation(
    "Remove them",
    andShow(() => write(listOf(spec.puzzles).filter((entry) => !isWritten(entry)))),
  );

  function show(): void {
    const all = listOf(spec.puzzles);
    const tick = (title: string) => (ticked: boolean) =>
      write([...without(title), ...(ticked ? [title] : [])]);
    chips.replaceChildren(...paper.map(({ title }) => chip(title, all.includes(title), tick(title))));
    const written = all.filter(isWritten);
    const remover = (entry: PuzzleEntry) => andShow(() => write(without(entry)));
    rows.replaceChildren(
      ...written.slice(0, shown).map((entry, at) => writtenRow(entry, at + 1, changed, remover(entry))),
    );
    const showMore = andShow(() => (shown *= 3));
    const own = counted(written.length, "puzzle");
    const clear = button("Remove all", () => question.ask(`Remove your ${own}?`, clear), "link");
    more.replaceChildren(
      ...(written.length > shown ? [hint(`${shown} of ${own}.`), button("Show more", showMore, "link")] : []),
      ...(written.length > 2 ? [clear] : []),
    );
    question.close();
  }

  const sources = puzzleSources(form, (found, stem) => {
    const list = [...listOf(spec.puzzles)];
    const outcome = addPuzzles(list, found, paper, stem);
    write(list);
    show();
    return outcome;
  });
  show();
  const element = group("Puzzles", chips, rows, div("more", more, question.element), sources.element);
  onFileDrop(element, sources.bringFile);
  return element;
}
