import { puzzleOf, toLine } from "../../worker/line.ts";
import { sharedExperiment } from "../address.ts";
import type { App } from "../app/app.ts";
import { make } from "../../dom/elements.ts";
import type { LabHost, OpenLab } from "../../lab/host.ts";
import { Shell } from "./shell.ts";
import type { Site } from "./site.ts";

/** The lab's dialog. Its code is downloaded when it is first shown. */
export class LabDialog {
  #shell: Shell;
  #lab?: ReturnType<OpenLab>;
  #experiment: string | null = null;

  constructor(
    parent: HTMLElement,
    private readonly app: App,
    private readonly site: Site,
  ) {
    this.#shell = new Shell(parent, "Lab", "wide");
  }

  async show(): Promise<void> {
    const experiment = sharedExperiment();
    if (experiment !== null && experiment !== this.#experiment) this.dispose();
    this.#experiment = experiment ?? this.#experiment;
    if (this.#lab) return this.#shell.show();
    this.#shell.show(make("p", {}, "Loading the lab…"));
    try {
      await (this.#lab = this.#load());
    } catch (error) {
      this.#lab = undefined;
      this.#shell.show(make("p", { className: "problem", role: "alert" }, (error as Error).message));
    }
  }

  dispose(): void {
    this.#lab?.then((lab) => lab.dispose()).catch(() => {});
    this.#lab = undefined;
  }

  async #load(): ReturnType<OpenLab> {
    const { app, site } = this;
    const { openLab } = await import("../../lab/main.ts");
    const host: LabHost = {
      get puzzle() {
        const { title, givens } = app.model.state.puzzle;
        return { title, line: toLine(givens) };
      },
      sharedExperiment: this.#experiment,
      linkTo: (experiment) => `${site.app}#experiment=${experiment}`,
      watch: ({ title, line, candidates = [] }, run) => {
        this.#shell.close();
        void app.inTurn(async () => {
          await app.change({
            puzzle: puzzleOf({ givens: line, title, candidates: Uint32Array.from(candidates) }),
            run,
          });
          await app.player.seek({});
          app.player.play();
        });
      },
    };
    this.#shell.body.replaceChildren();
    return openLab(this.#shell.body, host);
  }
}
