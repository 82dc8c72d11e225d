import typeface from "#file/inter.woff2";
import { loadAsset } from "../../loader/asset.ts";
import { button, div, make, stack } from "../../dom/elements.ts";

let typefaceRequested = false;

/** The dialogs' typeface. A shadow root cannot declare one, so it joins the document's under our own name. */
export function loadTypeface(): void {
  if (typefaceRequested) return;
  typefaceRequested = true;
  loadAsset(typeface)
    .then((bytes) => new FontFace("Cuckoo Inter", bytes, { weight: "400 700" }).load())
    .then((face) => (document.fonts as FontFaceSet & Set<FontFace>).add(face))
    .catch(() => {}); // If it cannot be loaded, the system's typeface is used.
}

/** A modal dialog with a title and a Close button. */
export class Modal {
  readonly body = make("div", { className: "dialog-body", tabIndex: 0 });
  readonly dialog: HTMLDialogElement;
  #clickedInside = false;

  constructor(parent: HTMLElement, title: string, className = "") {
    const head = div(
      "dialog-head row spread",
      make("h2", {}, title),
      button("Close", () => this.close()),
    );
    this.dialog = make("dialog", { className, "aria-label": title }, head, this.body);
    // A press on the backdrop lands on the dialog itself.
    this.dialog.onmousedown = (event) => event.target === this.dialog && event.detail < 2 && this.close();
    // If a double click opens the dialog, its second click lands on whatever appears under the pointer, and
    // is ignored.
    const ignoreSecondHalf = (event: MouseEvent) => {
      if (event.detail < 2) this.#clickedInside = true;
      if (this.#clickedInside) return;
      event.preventDefault();
      event.stopPropagation();
    };
    this.dialog.addEventListener("click", ignoreSecondHalf, { capture: true });
    parent.append(this.dialog);
  }

  show(...content: (Node | false)[]): void {
    if (content.length > 0) this.body.replaceChildren(stack(...content));
    if (this.dialog.open) return;
    loadTypeface();
    this.#clickedInside = false;
    this.dialog.showModal();
  }

  /** A button that closes this dialog, and then acts. */
  leadTo(label: string, action: () => void): HTMLButtonElement {
    return button(label, () => {
      this.close();
      action();
    });
  }

  close(): void {
    this.dialog.close();
  }
}
