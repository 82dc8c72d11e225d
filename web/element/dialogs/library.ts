import { puzzleOf, toLine } from "../../worker/line.ts";
import type { App } from "../app/app.ts";
import { LIBRARY } from "../app/library.ts";
import { button, div, make, row } from "../../dom/elements.ts";
import { lastEdit } from "../last-edit.ts";
import type { Modal } from "./modal.ts";

export function describeLine(line: string): string {
  const side = Math.sqrt(line.length);
  return `${side}×${side}, ${line.replaceAll(".", "").length} givens`;
}

export function showLibrary(modal: Modal, app: App, openImport: () => void): void {
  const edit = lastEdit();
  const yours = {
    name: "Yours",
    credit: "Kept in this browser.",
    puzzles: [{ title: "Your last edit", givens: edit! }],
  };
  const current = toLine(app.model.state.puzzle.givens);

  const card = (entry: { title: string; givens: string }) => {
    const choose = () => {
      modal.close();
      void app.inTurn(() => app.change({ puzzle: puzzleOf(entry) }));
    };
    const card = button(entry.title, choose, "card");
    card.append(make("span", { className: "muted" }, ` ${describeLine(entry.givens)}`));
    if (entry.givens === current) card.ariaCurrent = "true";
    return card;
  };
  const bringYourOwn = () => {
    modal.close();
    openImport();
  };
  modal.show(
    ...[...(edit ? [yours] : []), ...LIBRARY].flatMap(({ name, credit, puzzles }) => [
      make("h3", {}, name, make("span", { className: "muted" }, ` ${credit}`)),
      div("cards", ...puzzles.map(card)),
    ]),
    row(button("Paste or open your own…", bringYourOwn)),
  );
}
