import { make } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { ALL_PUZZLES, type Table } from "../engine/types.ts";

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function framedTable(title: string, header: string[], labelColumns: number, rows: HTMLElement[]) {
  const columns = header.map((name, at) =>
    make("th", { scope: "col", className: at < labelColumns ? "label" : "" }, name),
  );
  return make(
    "div",
    { className: "scroller", tabIndex: 0, role: "group", "aria-label": title, "data-key": title },
    make(
      "table",
      { "aria-label": title },
      make("thead", {}, make("tr", {}, ...columns)),
      make("tbody", {}, ...rows),
    ),
  );
}

/** A row that stands for one series opens its runs. */
export function resultTable(table: Table, showRuns: (puzzle: number, variant: number) => void): HTMLElement {
  const rows = table.rows.map(({ cells, puzzle, variant }, index) => {
    const first = table.rows[index - 1]?.puzzle !== puzzle;
    const [name = "", ...rest] = cells;
    const linked = puzzle !== ALL_PUZZLES && variant >= 0;
    const link = (text: string) =>
      make(
        "button",
        {
          type: "button",
          className: "link",
          title: "Show these runs",
          "data-key": `${puzzle} ${variant}`,
          onclick: () => showRuns(puzzle, variant),
        },
        text,
      );
    const kinds = [
      first && "first",
      puzzle === ALL_PUZZLES && "pooled",
      variant < 0 && table.labelColumns > 1 && "published",
    ];
    return make(
      "tr",
      { className: kinds.filter(Boolean).join(" ") },
      make(
        "th",
        { scope: "row", className: "label" },
        make("span", { className: first ? "" : "unseen" }, name),
      ),
      ...rest.map((text, at) =>
        at + 1 < table.labelColumns
          ? make("td", { className: "label" }, linked ? link(text) : text)
          : make("td", {}, text),
      ),
    );
  });
  const omitted =
    table.omitted > 0 && ` ${counted(table.omitted, "more row")} can be exported, or shown by puzzle.`;
  return make(
    "div",
    { className: "stack" },
    make("h4", {}, table.title),
    framedTable(table.title, table.header, table.labelColumns, rows),
    make("p", { className: "muted" }, table.note, omitted),
  );
}
