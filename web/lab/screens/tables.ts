import { button, hint, make, stack } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { ALL_PUZZLES, type Table } from "#wasm/lab";

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function scrollingTable(title: string, header: string[], labelColumns: number, rows: HTMLElement[]) {
  const columns = header.map((name, at) =>
    make("th", { scope: "col", className: at < labelColumns ? "label" : "" }, name),
  );
  const head = make("thead", {}, make("tr", {}, ...columns));
  const table = make("table", { "aria-label": title }, head, make("tbody", {}, ...rows));
  const scroller = { className: "scroller", tabIndex: 0, role: "group" };
  return make("div", { ...scroller, "aria-label": title, "data-key": title }, table);
}

/** A row that stands for one series opens its runs. */
export function resultTable(
  table: Table,
  showRuns: (puzzle: number, configuration: number) => void,
  isByPuzzle: boolean,
): HTMLElement {
  const rows = table.rows.map(({ cells, puzzle, configuration }, index) => {
    const first = !isByPuzzle || table.rows[index - 1]?.puzzle !== puzzle;
    const [name = "", ...rest] = cells;
    const linked = puzzle !== ALL_PUZZLES && configuration >= 0;
    const link = (text: string) =>
      button(text, () => showRuns(puzzle, configuration), {
        className: "link",
        title: "Show these runs",
        "data-key": `${puzzle} ${configuration}`,
      });
    const kinds = [
      first && "first",
      isByPuzzle && puzzle === ALL_PUZZLES && "pooled",
      configuration < 0 && table.labelColumns > 1 && "published",
    ];
    // Only a puzzle's first row shows its name, but a screen reader hears it in each.
    const label = make("span", { className: first ? "" : "unseen" }, name);
    const head = make("th", { scope: "row", className: "label" }, label);
    const data = rest.map((text, at) =>
      at + 1 < table.labelColumns
        ? make("td", { className: "label" }, linked ? link(text) : text)
        : make("td", {}, text),
    );
    return make("tr", { className: kinds.filter(Boolean).join(" ") }, head, ...data);
  });
  const omitted =
    table.omitted > 0 && ` ${counted(table.omitted, "more row")} can be exported, or shown by puzzle.`;
  return stack(
    make("h4", {}, table.title),
    scrollingTable(table.title, table.header, table.labelColumns, rows),
    hint(table.note, omitted),
  );
}
