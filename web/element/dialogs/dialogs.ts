import type { App } from "../app/app.ts";
import type { Command, Dialog } from "#wasm/ui";
import { copyText } from "../../dom/output.ts";
import type { OpenEditor } from "../../editor/editor.ts";
import { copyBox } from "./copy-box.ts";
import { showEmbed } from "./embed.ts";
import { showExport } from "./export.ts";
import { shortcutList, showLessons } from "./help.ts";
import { ImportDialog } from "./import.ts";
import { LabDialog } from "./lab.ts";
import { showLibrary } from "./library.ts";
import { loadTypeface, Modal } from "./modal.ts";
import { showRules } from "./rules.ts";
import { showShare } from "./share.ts";
import { siteOf } from "./site.ts";

/** The parts of the app that are forms and text, and so are plain DOM. */
export class Dialogs {
  #import?: ImportDialog;
  #lab?: LabDialog;
  #editor?: Promise<OpenEditor>;

  constructor(
    private readonly app: App,
    private readonly box: HTMLElement,
    private readonly element: HTMLElement,
    private readonly dispatch: (command: Command) => void,
  ) {}

  open(dialog: Dialog): void {
    const { app } = this;
    const site = siteOf(this.element);
    loadTypeface();
    const show = {
      library: () =>
        showLibrary(
          this.#modal("Puzzle library"),
          app,
          () => this.open("import"),
          () => this.showTechnique(),
        ),
      import: () => this.#importer.invite(),
      export: () => showExport(this.#modal("Export"), app, site, () => this.open("print")),
      embed: () => showEmbed(this.#modal("Embed this view"), app, site),
      share: () => showShare(this.#modal("Share"), app, site),
      print: async () => (await import("./print.ts")).showPrint(this.#modal("Print"), app),
      lab: () => this.#labDialog.open(),
      script: () => this.#showEditor(),
      lessons: () => showLessons(this.#modal("Lessons"), site, () => this.showTechnique()),
      rules: () => showRules(this.#modal("Rules"), app),
      shortcuts: () => this.#modal("Keyboard shortcuts").show(shortcutList(app.model.state.view)),
    }[dialog];
    Promise.resolve(show()).catch(app.model.report);
  }

  /** The pages are downloaded when one is first asked for. With no technique, they open at the first. */
  showTechnique(first = ""): void {
    loadTypeface();
    const practise = (technique: string) =>
      this.dispatch({ type: "generate", difficulty: "", technique, variant: "" });
    import("./techniques/pages.ts")
      .then(({ showTechnique }) => showTechnique(this.#modal("Solving techniques"), first, practise))
      .catch(this.app.model.report);
  }

  async askConsent(sources: string[]): Promise<boolean> {
    loadTypeface();
    return (await import("./consent.ts")).askConsent(() => this.#modal("Run this script?"), sources);
  }

  /** Opens what was pasted or dropped, asking only if there is something to choose. */
  bring(source: string | Blob): void {
    void this.#importer.bring(source);
  }

  /** Safari allows copying only during the click, so the clipboard is promised the link before it is written. */
  copyLink(): void {
    const { app } = this;
    const address = new Promise<string>(
      (resolve) => void app.inTurn(() => resolve(app.connection.call("writeLink", app.link))),
    ).then((text) => `${siteOf(this.element).app}#${text}`);
    copyText(address)
      .then(async (copied) => {
        if (copied) app.model.inform("Link copied. It opens on this very moment.");
        else this.#modal("Copy the link").show(copyBox("Link", await address, "denied"));
      })
      .catch(app.model.report);
  }

  dispose(): void {
    this.#lab?.dispose();
    this.#editor?.then((editor) => editor.dispose()).catch(() => {});
    for (const dialog of this.box.querySelectorAll("dialog")) dialog.remove();
  }

  async #showEditor(): Promise<void> {
    const compare = (method: string, rival: string) =>
      void this.#labDialog.open((lab) => lab.compare(method, rival));
    this.#editor ??= import("./editor.ts").then(({ openEditor, editorHost }) =>
      openEditor(this.box, editorHost(this.app, this.dispatch, compare)),
    );
    // A download that failed is tried again at the next click.
    this.#editor.catch(() => (this.#editor = undefined));
    (await this.#editor).show();
  }

  get #labDialog(): LabDialog {
    return (this.#lab ??= new LabDialog(this.box, this.app, siteOf(this.element)));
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
