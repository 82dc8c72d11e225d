import { puzzleOf } from "../worker/line.ts";
import type { Entry, Puzzle } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { RemediableError } from "./app/model.ts";
import { isOn } from "./own-attributes.ts";

/** Whether an entry's only fault is that its givens clash. No other faulty entry has any givens. */
export const clashes = (entry: Entry): boolean => Boolean(entry.error && entry.givens);

/** The first puzzle of a text, or else its first fault, thrown. */
export async function readOnePuzzle(app: App, content: string, { mayClash = false } = {}): Promise<Puzzle> {
  const plain = await app.connection.call("readPlainLine", content);
  if (plain) return plain;
  const entry = (await app.connection.call("read", { content, options: {} }))[0]!;
  if (!entry.error || (mayClash && clashes(entry))) return puzzleOf(entry);
  const message = entry.error.replace(/^Line 1: /, "");
  if (!clashes(entry)) throw new Error(message);
  throw new RemediableError(message, {
    label: "Mend it",
    apply: () => void app.inTurn(() => openEntry(app, entry)),
  });
}

/** Opens an entry, saying what the reader assumed. If its givens clash, it opens in the editor. */
export async function openEntry(app: App, entry: Entry, fallbackTitle = ""): Promise<void> {
  await app.change({ puzzle: puzzleOf({ ...entry, title: entry.title || fallbackTitle }) });
  if (clashes(entry)) {
    app.setView("watch");
    app.model.update({ editing: true });
  }
  app.model.informFurther(...(entry.notes ?? []));
}

/**
 * Dialogs that handle pastes and drops themselves: any modal one but Import, and the script editor in focus.
 */
const OWN_PASTE = "dialog[open]:not(.import, .script), dialog.script:focus-within";

const isTextField = (target: EventTarget | undefined) =>
  target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== "range");

/** Takes what is pasted while the element has the focus, or anywhere if it is the page, and what is dropped on it. */
export function listenForPuzzles(
  element: HTMLElement,
  box: HTMLElement,
  signal: AbortSignal,
  acceptsPuzzles: () => boolean,
  take: (source: string | Blob) => void,
): void {
  const takeFrom = (event: Event, data: DataTransfer | null) => {
    const source = data?.files[0] ?? data?.getData("text/plain");
    if (!source) return;
    event.preventDefault();
    take(source);
  };
  const holdsPuzzle = (event: DragEvent) =>
    event.dataTransfer?.types.includes("Files") || !isTextField(event.composedPath()[0]);
  // A dialog that handles its own pastes and drops, such as the lab, keeps them.
  const declines = () => !acceptsPuzzles() || box.querySelector(OWN_PASTE) !== null;

  const onPaste = (event: ClipboardEvent) => {
    const focused = element.shadowRoot!.activeElement;
    const ours = focused !== null || (isOn(element, "address") && document.activeElement === document.body);
    if (ours && !isTextField(focused ?? undefined) && !declines()) takeFrom(event, event.clipboardData);
  };
  const onDragOver = (event: DragEvent) => {
    if (!holdsPuzzle(event) || declines()) return;
    event.preventDefault();
    box.classList.add("dropping");
  };
  const onDrop = (event: DragEvent) => {
    box.classList.remove("dropping");
    if (holdsPuzzle(event) && !declines()) takeFrom(event, event.dataTransfer);
  };
  // With no text field in focus, browsers send the paste to the body.
  document.addEventListener("paste", onPaste, { signal });
  box.addEventListener("dragover", onDragOver, { signal });
  box.addEventListener("dragleave", () => box.classList.remove("dropping"), { signal });
  box.addEventListener("drop", onDrop, { signal });
}
