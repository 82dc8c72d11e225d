import type { LibraryEntry } from "../../api/library.ts";
import { puzzleOf, toLine } from "../../worker/line.ts";
import type { App } from "../app/app.ts";
import { LIBRARY } from "../app/library.ts";
import { button, div, make, row } from "../../dom/elements.ts";
import { unfinishedPuzzles } from "../game-store.ts";
import { lastEdit } from "../last-edit.ts";
import type { Modal } from "./modal.ts";

const MOST_UNFINISHED = 6;

export function describeEntry({ givens: line, rules }: Pick<LibraryEntry, "givens" | "rules">): string {
  const side = Math.sqrt(line.length);
  return `${side}×${side}${rules ? " variant" : ""}, ${line.replaceAll(".", "").length} givens`;
}

export function showLibrary(
  modal: Modal,
  app: App,
  openImport: () => void,
  showTechniques: () => void,
): void {
  const edit = lastEdit();
  const yours = {
    name: "Yours",
    credit: "Kept in this browser.",
    puzzles: [{ title: "Your last edit", ...edit! }],
  };
  const unfinished = {
    name: "Unfinished games",
    credit: "Kept in this browser.",
    puzzles: unfinishedPuzzles()
      .slice(0, MOST_UNFINISHED)
      .map((puzzle) => ({ ...puzzle, givens: toLine(puzzle.givens), resumes: true })),
  };
  const { puzzle } = app.model.state;
  const current = toLine(puzzle.givens);

  const card = (entry: LibraryEntry & { resumes?: boolean }) => {
    const choose = () => {
      modal.close();
      void app.inTurn(() => {
        if (entry.resumes) app.setView("play");
        return app.change({ puzzle: puzzleOf(entry) });
      });
    };
    const card = button(entry.title || "Untitled puzzle", choose, "card");
    card.append(make("span", { className: "muted" }, ` ${describeEntry(entry)}`));
    if (entry.givens === current && (entry.rules ?? "") === puzzle.rules) card.ariaCurrent = "true";
    return card;
  };
  modal.show(
    ...[...(unfinished.puzzles.length > 0 ? [unfinished] : []), ...(edit ? [yours] : []), ...LIBRARY].flatMap(
      ({ name, credit, puzzles }) => [
        make("h3", {}, name, make("span", { className: "muted" }, ` ${credit}`)),
        div("cards", ...puzzles.map(card)),
      ],
    ),
    row(
      modal.leadTo("Paste or open your own…", openImport),
      modal.leadTo("Practise a technique…", showTechniques),
    ),
  );
}
