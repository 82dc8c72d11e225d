import type { Entry, ReadOptions } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { Latest } from "../app/latest.ts";
import { isAbort } from "../app/model.ts";
import { button, make } from "../../dom/elements.ts";
import { openEntry } from "../intake.ts";
import { collectionList } from "./collection.ts";
import { Shell } from "./shell.ts";

// A text area is slow with more than this, so a longer paste is read without being shown.
const LONGEST_SHOWN = 100_000;
const PATIENCE_MILLISECONDS = 300;

/** Paste, type, drop or open a puzzle. The text stays in the dialog, so a fault can be mended in place. */
export class ImportDialog {
  #shell: Shell;
  #text = make("textarea", {
    rows: 9,
    spellcheck: false,
    autofocus: true,
    wrap: "off",
    "aria-label": "Puzzle text",
  });
  #outcome = make("div", { className: "stack", "aria-live": "polite" });
  #reading = new Latest();

  constructor(
    parent: HTMLElement,
    private readonly app: App,
  ) {
    this.#shell = new Shell(parent, "Open a puzzle", "import");
    this.#shell.dialog.onclose = () => this.#shell.dialog.open || this.#reading.renew();
    const picker = make("input", { type: "file", hidden: true });
    picker.onchange = () => {
      const file = picker.files?.[0];
      if (file) void this.bring(file);
      picker.value = "";
    };
    const help =
      "Paste or type one puzzle or many: a line, a grid, spreadsheet cells, JSON, or a link from another site.";
    const actions = make(
      "div",
      { className: "row" },
      button("Open", () => void this.bring(this.#text.value), "primary"),
      button("Choose a file…", () => picker.click()),
      picker,
    );
    this.#shell.body.append(
      make("div", { className: "stack" }, make("p", {}, help), this.#text, actions, this.#outcome),
    );
  }

  show(): void {
    this.#shell.show();
  }

  async bring(source: string | Blob, options: ReadOptions = {}): Promise<void> {
    const signal = this.#reading.renew();
    if (typeof source === "string" && source.length <= LONGEST_SHOWN) this.#text.value = source;
    const slow = setTimeout(() => this.#say(make("p", {}, "Reading…")), PATIENCE_MILLISECONDS);
    try {
      const found = await this.app.connection.call(
        "openCollection",
        { content: source, options },
        { signal },
      );
      clearTimeout(slow);
      const open = (entry: Entry) => this.#open(entry, source);
      const question = this.#question(found.firstFault ?? found.first, source, options);
      if (found.count > 1) this.#say(question, await collectionList(this.app, found, open));
      else if (found.first.error) this.#refuse(found.first.error, question);
      else if (question)
        this.#say(
          question,
          make(
            "div",
            {},
            button("Open it as read", () => open(found.first), "primary"),
          ),
        );
      else open(found.first);
    } catch (error) {
      if (!isAbort(error)) this.#refuse((error as Error).message, false);
    } finally {
      clearTimeout(slow);
    }
  }

  /** Buttons for the other ways to read an entry, if it has any. */
  #question(entry: Entry, source: string | Blob, options: ReadOptions): Node | false {
    if (!entry.choices) return false;
    const choices = entry.choices.map(({ option, value, label }) =>
      button(
        label,
        () => void this.bring(source, { ...options, [option]: option === "size" ? Number(value) : value }),
      ),
    );
    const note = !entry.error && make("p", {}, entry.notes?.join(" "));
    return make("div", { className: "stack" }, note, make("div", { className: "row" }, ...choices));
  }

  #open(entry: Entry, source: string | Blob): void {
    this.#shell.close();
    if (!this.#outcome.querySelector(".entries")) this.#outcome.replaceChildren();
    void openEntry(this.app, entry, source);
  }

  #refuse(message: string, question: Node | false): void {
    this.#say(make("p", { className: "problem", role: "alert" }, message), question);
    this.#shell.dialog.dispatchEvent(new CustomEvent("refusal", { detail: { message }, bubbles: true }));
  }

  #say(...content: (Node | false)[]): void {
    this.#outcome.replaceChildren(...content.filter((node) => node !== false));
    this.show();
    this.#outcome.scrollIntoView({ block: "nearest" });
  }
}
