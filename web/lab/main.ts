import { FEWEST_PUZZLES_IN_STUDY } from "#wasm/lab";
import { adoptStyles, div, make } from "../dom/elements.ts";
import type { LabHost, OpenLab } from "./host.ts";
import { Coordinator } from "./coordinator.ts";
import { DraftStore } from "./draft-store.ts";
import { unpackExperiment } from "./link.ts";
import { ignoreSecondClicks } from "./screens/confirmation.ts";
import { editorScreen } from "./screens/editor.ts";
import editorStyles from "./screens/editor.css";
import { homeScreen, openFile } from "./screens/home.ts";
import labStyles from "./screens/lab.css";
import { resultsScreen } from "./screens/results.ts";
import resultsStyles from "./screens/results.css";
import { type Lab, onFileDrop, type Screen } from "./screens/screen.ts";
import { comparisonSpec, specText } from "./screens/spec.ts";
import { Sessions } from "./sessions.ts";
import { ResultStore } from "./result-store.ts";
import { takingTurns } from "./turns.ts";

export async function openLab(container: HTMLElement, host: LabHost): Promise<OpenLab> {
  adoptStyles(container.getRootNode() as ShadowRoot, labStyles + editorStyles + resultsStyles);
  const coordinator = new Coordinator();
  const store = new ResultStore();
  const drafts = new DraftStore();
  const sessions = new Sessions(coordinator, store);
  const catalogue = await coordinator.ask("catalogue", undefined);

  const alert = make("p", { className: "lab-alert", role: "alert" });
  const notice = make("p", { className: "lab-notice", role: "status" });
  const root = div("lab", alert, notice);
  const inTurn = takingTurns();
  let shown: Screen | undefined;

  function show(makeScreen: () => Screen): void {
    shown?.leave?.();
    shown?.element.remove();
    shown = makeScreen();
    root.append(shown.element);
    container.scrollTop = 0;
    shown.element.querySelector("h3")?.focus({ preventScroll: true });
  }

  const lab: Lab = {
    host,
    catalogue,
    coordinator,
    store,
    drafts,
    sessions,

    async showHome() {
      const kept = await Promise.all([store.list(), drafts.list()]);
      show(() => homeScreen(lab, ...kept));
    },

    showEditor: (draft) => show(() => editorScreen(lab, draft)),

    async showResults(text, { run, initialView } = {}) {
      const session = await sessions.open(text);
      if (run) await lab.start(session);
      const tab = session.plan.puzzles.length >= FEWEST_PUZZLES_IN_STUDY ? "summary" : "success";
      show(() => resultsScreen(lab, session, initialView ?? { tab, form: "figures" }));
    },

    async start(session, options) {
      const scripts = Object.values(session.plan.scripts);
      if (scripts.length > 0 && !(await host.seekConsent(scripts))) return;
      const stopped = await sessions.start(session, options);
      if (!stopped) return;
      const advice = "Its finished runs are kept, and it can be resumed from All experiments.";
      lab.tell(`"${stopped.plan.title}" has stopped, to leave the cores to this experiment. ${advice}`);
    },

    tell: (text) => (notice.textContent = text),

    act(action) {
      inTurn(() => {
        alert.textContent = notice.textContent = "";
        return action();
      }).catch((error: Error) => {
        alert.textContent = error.message;
        alert.scrollIntoView({ block: "nearest" });
      });
    },
  };

  ignoreSecondClicks(root);
  onFileDrop(container, (file) => lab.act(() => openFile(lab, file)));
  container.replaceChildren(root);
  await lab.showHome();
  return {
    openShared: (packed) =>
      lab.act(async () => {
        try {
          await lab.showResults(await unpackExperiment(packed));
        } catch (error) {
          // If another experiment's results stayed on screen, they could be mistaken for the link's.
          await lab.showHome();
          throw error;
        }
      }),

    compare: (method, rival) =>
      lab.act(() => {
        const { source } = host.scripts.find(({ info }) => info.name === method)!;
        lab.showEditor({ text: specText(comparisonSpec(method, source, rival)) });
      }),

    async dispose() {
      shown?.leave?.();
      await sessions.dispose();
      coordinator.close();
      store.dispose();
      drafts.dispose();
    },
  };
}
