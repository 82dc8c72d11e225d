import type { Entry, ReadOptions } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { Latest } from "../app/latest.ts";
import { isAbort } from "../app/model.ts";
import { button, fileButton, make, problem, row, stack } from "../../dom/elements.ts";
import { openEntry } from "../intake.ts";
import { collectionList } from "./collection.ts";
import { Modal } from "./modal.ts";

// A text area is slow with more than this, so a longer paste is read without being shown.
const LONGEST_SHOWN = 100_000;
const PATIENCE_MILLISECONDS = 300;

/** Paste, type, drop or open a puzzle. The text stays in the dialog, so a fault can be mended in place. */
export class ImportDialog extends Modal {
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
    super(parent, "Open a puzzle", "import");
    this.dialog.onclose = () => this.dialog.open || this.#reading.renew();
    const help =
      "Paste or type one puzzle or many: a line, a grid, spreadsheet cells, JSON, or a link from another site.";
    const open = button("Open", () => void this.bring(this.#text.value), "primary");
    const choose = fileButton("Choose a file…", (file) => void this.bring(file));
    this.body.append(stack(make("p", {}, help), this.#text, row(open, ...choose), this.#outcome));
  }

  async bring(source: string | Blob, options: ReadOptions = {}): Promise<void> {
    const signal = this.#reading.renew();
    if (typeof source === "string" && source.length <= LONGEST_SHOWN) this.#text.value = source;
    const slow = setTimeout(() => this.#say(make("p", {}, "Reading…")), PATIENCE_MILLISECONDS);
    try {
      const input = { content: source, options };
      const found = await this.app.connection.call("openCollection", input, { signal });
      clearTimeout(slow);
      const open = (entry: Entry) => this.#open(entry, source);
      const question = this.#question(found.firstFault ?? found.first, source, options);
      if (found.count > 1) this.#say(question, await collectionList(this.app, found, open));
      else if (found.first.error) this.#refuse(found.first.error, question);
      else if (question)
        this.#say(question, row(button("Open it as read", () => open(found.first), "primary")));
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
    return stack(note, row(...choices));
  }

  #open(entry: Entry, source: string | Blob): void {
    this.close();
    if (!this.#outcome.querySelector(".entries")) this.#outcome.replaceChildren();
    void openEntry(this.app, entry, source);
  }

  #refuse(message: string, question: Node | false): void {
    this.#say(problem(message), question);
    this.dialog.dispatchEvent(new CustomEvent("refusal", { detail: { message }, bubbles: true }));
  }

  #say(...content: (Node | false)[]): void {
    this.#outcome.replaceChildren(...content.filter((node) => node !== false));
    this.show();
    this.#outcome.scrollIntoView({ block: "nearest" });
  }
}
