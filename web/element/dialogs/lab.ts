import { puzzleOf, toLine } from "../../worker/line.ts";
import { sharedExperiment } from "../address.ts";
import type { App } from "../app/app.ts";
import { make, problem } from "../../dom/elements.ts";
import type { LabHost, OpenLab } from "../../lab/host.ts";
import { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

/** The lab's dialog. Its code is downloaded when it is first shown. */
export class LabDialog extends Modal {
  #lab?: Promise<OpenLab>;
  #experiment: string | null = null;

  constructor(
    parent: HTMLElement,
    private readonly app: App,
    private readonly site: Site,
  ) {
    super(parent, "Lab", "wide");
  }

  async open(then?: (lab: OpenLab) => void): Promise<void> {
    const experiment = sharedExperiment();
    const isNew = experiment !== this.#experiment;
    this.#experiment = experiment;
    if (this.#lab) this.show();
    else this.show(make("p", {}, "Loading the lab…"));
    try {
      const lab = await (this.#lab ??= this.#load());
      if (then) then(lab);
      else if (experiment && isNew) lab.openShared(experiment);
    } catch (error) {
      this.#lab = undefined;
      this.#experiment = null;
      this.show(problem((error as Error).message));
    }
  }

  dispose(): void {
    this.#lab?.then((lab) => lab.dispose()).catch(() => {});
    this.#lab = undefined;
  }

  async #load(): Promise<OpenLab> {
    const { app, site } = this;
    const { openLab } = await import("../../lab/main.ts");
    const host: LabHost = {
      get puzzle() {
        const { title, givens, candidates, rules } = app.model.state.puzzle;
        return { title, line: toLine(givens), candidates, rules };
      },
      get scripts() {
        const { methods } = app.model.state.catalogue;
        return app.scripts.loaded.flatMap(({ name, source }) =>
          methods.filter((info) => info.name === name).map((info) => ({ info, source })),
        );
      },
      seekConsent: (sources) => app.scripts.seekConsent(sources),
      linkTo: (experiment) => `${site.app}#experiment=${experiment}`,
      watch: ({ title, line, candidates, rules }, run, script) => {
        this.close();
        void app.inTurn(async () => {
          if (script) await app.scripts.load([script]);
          await app.openLabRun(puzzleOf({ givens: line, title, candidates, rules }), run);
          await app.player.seek({});
          app.player.play();
        });
      },
    };
    this.body.replaceChildren();
    return openLab(this.body, host);
  }
}
