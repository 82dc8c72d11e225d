import type { Entry, ReadOptions } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { Latest } from "../app/latest.ts";
import { isAbort } from "../app/model.ts";
import { button, fileButton, make, problem, row, stack } from "../../dom/elements.ts";
import { readingButtons } from "../../dom/readings.ts";
import { clashes, openEntry } from "../intake.ts";
import { elementIn, linkIn, type LinkReading } from "../pasted-link.ts";
import { collectionList } from "./collection.ts";
import { Modal } from "./modal.ts";

// A text area is slow with more than this, so a longer paste is read without being shown.
const LONGEST_SHOWN = 100_000;
const PATIENCE_MILLISECONDS = 300;

/**
 * Whether the text has puzzles besides that of a link. If so, the link is not opened, since it may only say
 * where they came from.
 */
function holdsOtherPuzzles(
  { count, faults, first }: { count: number; faults: number; first: Entry },
  text: string,
): boolean {
  if (count > 1 || first.error) return count - faults > 1;
  return first.format !== "link" && !text.includes(`p=${first.givens}`);
}

/** Paste, type, drop or open a puzzle. The text stays until it has opened, so a fault can be mended in place. */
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

  /** Text that is left from before is selected, so that typing or pasting replaces it. */
  invite(): void {
    this.show();
    this.#text.select();
  }

  async bring(source: string | Blob, options: ReadOptions = {}): Promise<void> {
    const signal = this.#reading.renew();
    this.#text.value = typeof source === "string" && source.length <= LONGEST_SHOWN ? source : "";
    const slow = setTimeout(() => this.#say(make("p", {}, "Reading…")), PATIENCE_MILLISECONDS);
    try {
      const input = { content: source, options };
      const found = await this.app.connection.call("openCollection", input, { signal });
      clearTimeout(slow);
      const { first, count } = found;
      const start = await new Response(source.slice(0, LONGEST_SHOWN)).text();
      const element = elementIn(this.app, start);
      const linkFault = await this.#openLink(
        element ?? (holdsOtherPuzzles(found, start) ? null : linkIn(this.app, start)),
      );
      if (linkFault === null) return this.#finish(false);
      if (element) return this.#refuse(linkFault);
      const open = (entry: Entry) => this.#open(entry, source, count > 1, linkFault);
      const question = this.#question(found.firstFault ?? first, source, options);
      const offer = (label: string) => row(button(label, () => open(first), "primary"));
      if (count > 1) this.#say(question, await collectionList(this.app, found, open));
      else if (first.error)
        this.#refuse(first.error, question, clashes(first) && offer("Mend it in the editor"));
      else if (question) this.#say(question, offer("Open it as read"));
      else open(first);
    } catch (error) {
      if (!isAbort(error)) this.#refuse((error as Error).message);
    } finally {
      clearTimeout(slow);
    }
  }

  /** Returns null if the link has opened, its error message if it has not, and "" if there is no link. */
  async #openLink(read: LinkReading | null): Promise<string | null> {
    if (!read) return "";
    let fault: string | null = null;
    // A player who brings a link wants its puzzle, and not to be shown the solution.
    const inPlay = this.app.model.state.view === "play";
    await this.app.inTurn(() =>
      read()
        .then((link) => this.app.open(inPlay ? { ...link, view: { ...link.view, view: "play" } } : link))
        .catch((error: Error) => (fault = error.message)),
    );
    return fault;
  }

  /** Buttons for the other ways to read an entry, if it has any. */
  #question(entry: Entry, source: string | Blob, options: ReadOptions): Node | false {
    if (!entry.choices) return false;
    const choices = readingButtons(
      entry.choices,
      (option) => void this.bring(source, { ...options, ...option }),
    );
    const note = !entry.error && make("p", {}, entry.notes?.join(" "));
    return stack(note, row(...choices));
  }

  #open(entry: Entry, source: string | Blob, fromList: boolean, linkFault: string): void {
    const { app } = this;
    this.#finish(fromList);
    void app.inTurn(async () => {
      await openEntry(app, entry, source instanceof File ? source.name.replace(/\.[^.]*$/, "") : "");
      if (linkFault && !fromList) app.model.informFurther("Only the link's puzzle was opened.", linkFault);
    });
  }

  /**
   * Closes the dialog. A collection's list is kept, so that the user can come back for another of its
   * puzzles.
   */
  #finish(keepList: boolean): void {
    this.close();
    this.#text.value = "";
    if (!keepList) this.#outcome.replaceChildren();
  }

  #refuse(message: string, ...offers: (Node | false)[]): void {
    this.#say(problem(message), ...offers);
    this.dialog.dispatchEvent(new CustomEvent("refusal", { detail: { message }, bubbles: true }));
  }

  #say(...content: (Node | false)[]): void {
    this.#outcome.replaceChildren(...content.filter((node) => node !== false));
    this.show();
    this.#outcome.scrollIntoView({ block: "nearest" });
  }
}
