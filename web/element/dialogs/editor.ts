import type { Command } from "#wasm/ui";
import type { EditorHost } from "../../editor/editor.ts";
import type { App } from "../app/app.ts";

export { openEditor } from "../../editor/editor.ts";

/** What the editor, which is loaded on demand, does to the app. */
export function editorHost(
  app: App,
  dispatch: (command: Command) => void,
  compare: (method: string, rival: string) => void,
): EditorHost {
  const { model, scripts } = app;
  /** The method that a script is best measured against: the one that it extends, or else the paper's. */
  const rivalOf = (source: string) =>
    /\bextends:\s*["'](cuckoo(-literal)?)["']/.exec(source)?.[1] ?? "cuckoo";

  /**
   * Makes the script the run's method. An error rejects, for the editor to show, and does not become a
   * notice.
   */
  const use = (source: string, rival?: string) =>
    new Promise<string>((resolve, reject) => {
      scripts.trust([source]);
      void app.inTurn(() => app.runScript(source, rival).then(resolve, reject));
    });

  return {
    get source() {
      return scripts.loaded.find(({ name }) => name === model.state.settings.method)?.source;
    },

    async run(source) {
      await use(source);
      dispatch({ type: "play" });
    },

    async race(source) {
      await use(source, rivalOf(source));
      const others = model.state.panels.filter((panel) => panel === "grid");
      dispatch({ type: "setPanels", panels: [...others, "race"] });
      dispatch({ type: "startRace" });
    },

    async compare(source) {
      const method = await use(source);
      // A race behind the lab would take a core from its runs.
      app.race.stop();
      compare(method, rivalOf(source));
    },

    onFault(listener) {
      let seen = model.state.notice;
      return model.subscribe(() => {
        const { notice } = model.state;
        const isNew = notice !== seen;
        seen = notice;
        if (isNew && notice?.isOfScript && listener(notice.text)) model.update({ notice: null });
      });
    },
  };
}
