import { adoptStyles, div, make } from "../dom/elements.ts";
import type { LabHost } from "./host.ts";
import { Coordinator } from "./coordinator.ts";
import { unpackExperiment } from "./link.ts";
import { editorScreen } from "./screens/editor.ts";
import editorStyles from "./screens/editor.css";
import { homeScreen, openFile } from "./screens/home.ts";
import labStyles from "./screens/lab.css";
import { resultsScreen } from "./screens/results.ts";
import resultsStyles from "./screens/results.css";
import type { Lab } from "./screens/screen.ts";
import { Session } from "./session.ts";
import { ResultStore } from "./result-store.ts";

export async function openLab(container: HTMLElement, host: LabHost) {
  adoptStyles(container.getRootNode() as ShadowRoot, labStyles + editorStyles + resultsStyles);
  const coordinator = new Coordinator();
  const store = new ResultStore();
  const [catalogue] = await Promise.all([coordinator.ask("catalogue", undefined), store.load()]);

  const alert = make("p", { className: "lab-alert", role: "alert" });
  const root = div("lab");
  let leaveScreen = () => {};
  let actions = Promise.resolve();

  function show(screen: HTMLElement, leave = () => {}): void {
    leaveScreen();
    leaveScreen = leave;
    root.replaceChildren(alert, screen);
    container.scrollTop = 0;
    screen.querySelector("h3")?.focus({ preventScroll: true });
  }

  const lab: Lab = {
    host,
    catalogue,
    coordinator,
    store,
    session: undefined,
    showHome: () => show(homeScreen(lab)),
    showEditor: (text) => show(editorScreen(lab, text)),

    async showResults(text, { run, initialView = { tab: "success", form: "figures" } as const } = {}) {
      if (lab.session?.text !== text) {
        const session = new Session(text, await coordinator.ask("check", text), coordinator, store);
        await lab.closeSession();
        await session.load();
        lab.session = session;
      }
      const { element, leave } = resultsScreen(lab, lab.session, initialView);
      show(element, leave);
      if (run) lab.session.start();
    },

    async closeSession() {
      if (lab.session) lab.session.onChange = () => {};
      await lab.session?.stop();
      lab.session = undefined;
    },

    act(action) {
      actions = actions.then(async () => {
        alert.textContent = "";
        try {
          await action();
        } catch (error) {
          alert.textContent = (error as Error).message;
          alert.scrollIntoView({ block: "nearest" });
        }
      });
    },
  };

  container.ondragover = (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  container.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    lab.act(() => openFile(lab, file));
  };
  container.replaceChildren(root);
  lab.showHome();
  // Somebody else wrote it, so it waits for a click before it takes the machine's cores.
  const shared = host.sharedExperiment;
  if (shared) lab.act(async () => lab.showResults(await unpackExperiment(shared)));
  return {
    dispose() {
      leaveScreen();
      void lab.closeSession();
      coordinator.close();
      store.dispose();
    },
  };
}
