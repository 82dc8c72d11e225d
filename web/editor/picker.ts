import cuckoo from "#example/cuckoo.js";
import hillClimber from "#example/hill-climber.js";
import mutation from "#example/mutation.js";
import { button, make, problem } from "../dom/elements.ts";
import { dateText } from "../dom/wording.ts";
import { deleteDraft, type Draft, listDrafts, nameIn, saveDraft } from "./drafts.ts";

const EXAMPLES = new Map([
  ["The paper's cuckoo search", cuckoo],
  ["A hill climber", hillClimber],
  ["A mutation for cuckoo", mutation],
]);
const UNSAVED = "This browser cannot store the draft. Save the file to keep it.";

const exampleWith = (text: string) => [...EXAMPLES].find(([, each]) => each === text)?.[0];

function optionGroup(label: string, options: [value: string, text: string][]): HTMLElement[] {
  const group = make("optgroup", { label }, ...options.map(([value, text]) => new Option(text, value)));
  return options.length > 0 ? [group] : [];
}

/** Which example or draft is in the editor, and the controls that choose and delete one. */
export class Picker {
  readonly list = make("select", { "aria-label": "Script", onchange: () => this.#choose() });
  readonly remover = button("Delete", () => this.#remove());
  readonly warning = problem();
  #draft?: Draft;
  /** What the list calls a text that is no draft. */
  #label = "";

  constructor(private readonly onOpen: (text: string) => void) {}

  /** Opens a text. If it equals a draft or an example, the list selects that; otherwise it shows `label`. */
  open(text: string, label: string): void {
    this.#show(text, listDrafts().find((each) => each.text === text) ?? exampleWith(text) ?? label);
  }

  openLatest(): void {
    this.open(listDrafts()[0]?.text ?? cuckoo, "");
  }

  /** Stores the text as the open draft, or as a new one. */
  keep(text: string, { isRun = false } = {}): void {
    if (!this.#draft && exampleWith(text)) return;
    const saved = saveDraft(this.#draft, text, isRun ? text : undefined);
    this.#draft = saved ?? this.#draft;
    this.warning.textContent = saved ? "" : UNSAVED;
    this.#fillList();
  }

  #show(text: string, as: Draft | string): void {
    [this.#draft, this.#label] = typeof as === "string" ? [undefined, as] : [as, ""];
    this.warning.textContent = "";
    this.#fillList();
    this.onOpen(text);
  }

  #choose(): void {
    const { value } = this.list;
    if (this.warning.textContent && !confirm("This draft is not stored. Leave it?")) return this.#fillList();
    const draft = listDrafts().find(({ key }) => key === value);
    const text = draft?.text ?? EXAMPLES.get(value);
    if (text !== undefined) this.#show(text, draft ?? value);
  }

  /** The first click only changes the button's words, to ask for a second. */
  #remove(): void {
    if (this.remover.textContent === "Delete") return void (this.remover.textContent = "Delete for good");
    deleteDraft(this.#draft!);
    this.openLatest();
    this.list.focus();
  }

  #fillList(): void {
    const examples = [...EXAMPLES.keys()].map((name): [string, string] => [name, name]);
    const drafts = listDrafts().map(({ key, text, time }): [string, string] => [
      key,
      `${nameIn(text)}, ${dateText(time)}`,
    ]);
    const other = this.#draft || EXAMPLES.has(this.#label) ? [] : [new Option(this.#label, this.#label)];
    this.list.replaceChildren(
      ...other,
      ...optionGroup("Examples", examples),
      ...optionGroup("Your drafts", drafts),
    );
    this.list.value = this.#draft?.key ?? this.#label;
    this.remover.hidden = !this.#draft;
    this.remover.textContent = "Delete";
  }
}
