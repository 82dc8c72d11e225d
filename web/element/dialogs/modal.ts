import { button, div, make, stack } from "../../dom/elements.ts";

/** A modal dialog with a title and a Close button. */
export class Modal {
  readonly body = make("div", { className: "dialog-body", tabIndex: 0 });
  readonly dialog: HTMLDialogElement;

  constructor(parent: HTMLElement, title: string, className = "") {
    const head = div(
      "dialog-head row spread",
      make("h2", {}, title),
      button("Close", () => this.close()),
    );
    this.dialog = make("dialog", { className, "aria-label": title }, head, this.body);
    // A press on the backdrop lands on the dialog itself.
    this.dialog.onpointerdown = (event) => event.target === this.dialog && this.close();
    parent.append(this.dialog);
  }

  show(...content: (Node | false)[]): void {
    if (content.length > 0) this.body.replaceChildren(stack(...content));
    if (!this.dialog.open) this.dialog.showModal();
  }

  close(): void {
    this.dialog.close();
  }
}
