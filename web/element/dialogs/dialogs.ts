import type { App } from "../app/app.ts";
import type { Dialog } from "#wasm/ui";
import { copyText } from "../../dom/output.ts";
import { copyBox } from "./copy-box.ts";
import { showEmbed } from "./embed.ts";
import { showExport } from "./export.ts";
import { showLessons, showShortcuts } from "./help.ts";
import { ImportDialog } from "./import.ts";
import { LabDialog } from "./lab.ts";
import { showLibrary } from "./library.ts";
import { Modal } from "./modal.ts";
import { type Site, siteOf } from "./site.ts";
import { loadTypeface } from "./typeface.ts";

/** The parts of the app that are forms and text, and so are plain DOM. */
export class Dialogs {
  #import?: ImportDialog;
  #lab?: LabDialog;

  constructor(
    private readonly app: App,
    private readonly box: HTMLElement,
    private readonly element: HTMLElement,
  ) {}

  open(dialog: Dialog): void {
    const { app } = this;
    loadTypeface();
    const show = {
      library: () => showLibrary(this.#modal("Puzzle library"), app, () => this.open("import")),
      import: () => this.#importer.show(),
      export: () => showExport(this.#modal("Export"), app, this.#site),
      embed: () => showEmbed(this.#modal("Embed this view"), app, this.#site),
      lab: () => (this.#lab ??= new LabDialog(this.box, app, this.#site)).show(),
      lessons: () => showLessons(this.#modal("Lessons"), this.#site),
      shortcuts: () => showShortcuts(this.#modal("Keyboard shortcuts")),
    }[dialog];
    Promise.resolve(show()).catch(app.model.report);
  }

  /** Opens what was pasted or dropped, asking only if there is something to choose. */
  bring(source: string | Blob): void {
    void this.#importer.bring(source);
  }

  copyLink(): void {
    const { model, connection } = this.app;
    void this.app.inTurn(async () => {
      const address = `${this.#site.app}#${await connection.call("writeLink", this.app.link)}`;
      if (await copyText(address)) model.inform("Link copied. It opens on this very moment of this run.");
      else this.#modal("Copy the link").show(copyBox("Link", address, "denied"));
    });
  }

  dispose(): void {
    this.#lab?.dispose();
    for (const dialog of this.box.querySelectorAll("dialog")) dialog.remove();
  }

  get #site(): Site {
    return siteOf(this.element);
  }

  get #importer(): ImportDialog {
    return (this.#import ??= new ImportDialog(this.box, this.app));
  }

  #modal(title: string): Modal {
    const modal = new Modal(this.box, title);
    modal.dialog.onclose = () => modal.dialog.remove();
    return modal;
  }
}
