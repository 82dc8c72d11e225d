import reference from "#script-reference";
import { adoptStyles, button, div, fileButton, make, problem, row } from "../dom/elements.ts";
import { download } from "../dom/output.ts";
import { lineNamedIn } from "../script/script-error.ts";
import { CodeView } from "./code-view.ts";
import { nameIn } from "./drafts.ts";
import styles from "./editor.css";
import { Picker } from "./picker.ts";

/** What the editor may ask of the app. The three actions reject with a script's fault. */
export interface EditorHost {
  /** The script of the run on screen, if it has one. */
  readonly source: string | undefined;
  run(source: string): Promise<void>;
  race(source: string): Promise<void>;
  compare(source: string): Promise<void>;
  /**
   * Listens for faults that come later in a run. The listener returns true if it has shown the message, so
   * that the app need not. Returns the function that stops the listening.
   */
  onFault(listener: (message: string) => boolean): () => void;
}

export interface OpenEditor {
  show(): void;
  dispose(): void;
}

/** From this width of the element, the editor stands beside the run. Below it, it covers the run. */
const DOCKING_WIDTH = 980;
const LARGEST_FILE = 1 << 20;

function referenceList(): HTMLElement {
  const entries = Object.entries(reference).flatMap(([owner, members]) =>
    members.flatMap(({ call, description }) => [
      make("dt", {}, `${owner}.${call}`),
      make("dd", {}, description.replaceAll("`", "")),
    ]),
  );
  return make(
    "details",
    {},
    make("summary", {}, "What a script can use"),
    make("dl", { tabIndex: 0 }, ...entries),
  );
}

/** A panel in which the reader writes a method. Every change is saved as a draft. */
export function openEditor(box: HTMLElement, host: EditorHost): OpenEditor {
  adoptStyles(box.getRootNode() as ShadowRoot, styles);
  const picker = new Picker((text) => {
    view.open(text);
    fault.textContent = "";
  });
  const code = div("code");
  const fault = problem();
  const actions = [
    button("Run", () => void act("run"), { className: "primary", title: "Ctrl+Enter" }),
    button("Race", () => void act("race"), { title: "Against the built-in cuckoo search" }),
    button("Compare", () => void act("compare"), { title: "In the lab, over many puzzles and seeds" }),
  ];
  const files = [
    ...fileButton("Open file", (file) => void openFile(file), ".js,.mjs"),
    button("Save file", saveFile),
  ];
  const panel = make(
    "dialog",
    { className: "script", "aria-label": "Your own method" },
    row(
      picker.list,
      picker.remover,
      button("Close", () => panel.close()),
    ),
    code,
    fault,
    picker.warning,
    div("row spread", row(...actions), row(...files)),
    referenceList(),
  );
  box.append(panel);
  const view: CodeView = new CodeView(code, {
    onChange: () => picker.keep(view.text),
    onRun: () => void act("run"),
  });
  /** The running script, as the editor last saw it. `show` opens the host's script only if that has changed. */
  let running: string | undefined;

  async function openFile(file: File): Promise<void> {
    if (file.size > LARGEST_FILE)
      return void (fault.textContent = `${file.name} is too large to be a script.`);
    picker.open((await file.text()).replaceAll("\r\n", "\n"), file.name);
  }

  function saveFile(): void {
    download(`${nameIn(view.text)}.js`, new Blob([view.text], { type: "text/javascript" }));
  }

  function showFault(message: string, isOfThisText = true): void {
    fault.textContent = message;
    const line = lineNamedIn(message);
    if (line && isOfThisText) view.showFault(line);
  }

  async function act(action: "run" | "race" | "compare"): Promise<void> {
    if (panel.ariaBusy) return;
    const { text } = view;
    picker.keep(text, { isRun: true });
    fault.textContent = "";
    panel.ariaBusy = "true";
    try {
      await host[action](text);
      running = text;
      if (!box.classList.contains("docked") && !fault.textContent) panel.close();
    } catch (error) {
      showFault((error as Error).message, view.text === text);
    } finally {
      panel.ariaBusy = null;
    }
  }

  function arrange(): void {
    const isWide = box.clientWidth >= DOCKING_WIDTH;
    box.classList.toggle("docked", panel.open && isWide);
    box.classList.toggle("covered", panel.open && !isWide);
  }

  panel.onclose = arrange;
  const sizes = new ResizeObserver(arrange);
  sizes.observe(box);
  const stopListening = host.onFault((message) => {
    showFault(message, host.source === view.text);
    return panel.open;
  });
  picker.openLatest();

  return {
    show() {
      if (host.source !== undefined && host.source !== running)
        picker.open((running = host.source), "The script on screen");
      panel.show();
      arrange();
      // On a phone, the focus would bring up the keyboard over the code.
      if (box.classList.contains("docked")) view.focus();
    },

    dispose() {
      stopListening();
      sizes.disconnect();
      view.dispose();
      panel.remove();
      box.classList.remove("docked", "covered");
    },
  };
}
