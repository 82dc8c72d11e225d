import cuckoo from "#example/cuckoo.js";
import hillClimber from "#example/hill-climber.js";
import mutation from "#example/mutation.js";
import reference from "#script-reference";
import { adoptStyles, button, div, fileButton, make, problem, row } from "../dom/elements.ts";
import { download } from "../dom/output.ts";
import { dateText } from "../dom/wording.ts";
import { lineNamedIn } from "../script/script-error.ts";
import { CodeView } from "./code-view.ts";
import { deleteDraft, type Draft, listDrafts, nameIn, saveDraft } from "./drafts.ts";
import styles from "./editor.css";

/** What the editor may ask of the app. The three actions reject with a script's fault. */
export interface EditorHost {
  /** The script of the run on screen, if it has one. */
  readonly source: string | undefined;
  run(source: string): Promise<void>;
  race(source: string): Promise<void>;
  compare(source: string): Promise<void>;
  /** For faults that come later in a run. The listener says whether the reader sees its message. Returns the function that ends this. */
  onFault(listener: (message: string) => boolean): () => void;
}

export interface OpenEditor {
  show(): void;
  dispose(): void;
}

const EXAMPLES = {
  "The paper's cuckoo search": cuckoo,
  "A hill climber": hillClimber,
  "A mutation for cuckoo": mutation,
};
/** From this width of the element, the editor stands beside the run. Below it, it covers the run. */
const DOCKING_WIDTH = 980;
const LARGEST_FILE = 1 << 20;
const UNSAVED = "This browser cannot store the draft. Save the file to keep it.";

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
  const picker = make("select", { "aria-label": "Script" });
  const remover = button("Delete", remove);
  const code = div("code");
  const fault = problem();
  const unsaved = problem();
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
    div(
      "row",
      picker,
      remover,
      button("Close", () => panel.close()),
    ),
    code,
    fault,
    unsaved,
    div("row spread", row(...actions), row(...files)),
    referenceList(),
  );
  box.append(panel);
  const view = new CodeView(code, { onChange: () => keep(), onRun: () => void act("run") });
  let draft: Draft | undefined;
  /** What the picker calls a text that is no draft. */
  let label = "";
  /** The text that the run on screen was last seen to have. */
  let running: string | undefined;

  function showChoices(): void {
    const drafts = listDrafts();
    const group = (label: string, options: [string, string][]) =>
      options.length > 0 &&
      make("optgroup", { label }, ...options.map(([value, text]) => new Option(text, value)));
    const parts = [
      !draft && !(label in EXAMPLES) && new Option(label, label),
      group(
        "Examples",
        Object.keys(EXAMPLES).map((name) => [name, name]),
      ),
      group(
        "Your drafts",
        drafts.map(({ key, text, time }) => [key, `${nameIn(text)}, ${dateText(time)}`]),
      ),
    ];
    picker.replaceChildren(...parts.filter((part) => part !== false));
    picker.value = draft?.key ?? label;
    remover.hidden = !draft;
    remover.textContent = "Delete";
  }

  function open(text: string, as: Draft | string): void {
    [draft, label] = typeof as === "string" ? [undefined, as] : [as, ""];
    view.open(text);
    fault.textContent = unsaved.textContent = "";
    showChoices();
  }

  /** A text that is an example or a draft already opens as that. */
  function openText(text: string, otherwise: string): void {
    const example = Object.entries(EXAMPLES).find(([, each]) => each === text)?.[0];
    open(text, listDrafts().find((each) => each.text === text) ?? example ?? otherwise);
  }

  function keep(ran?: string): void {
    const saved = saveDraft(draft, view.text, ran);
    draft = saved ?? draft;
    unsaved.textContent = saved ? "" : UNSAVED;
    showChoices();
  }

  function remove(): void {
    if (remover.textContent === "Delete") return void (remover.textContent = "Delete for good");
    deleteDraft(draft!);
    openLatest();
    picker.focus();
  }

  function openLatest(): void {
    openText(listDrafts()[0]?.text ?? cuckoo, "");
  }

  async function openFile(file: File): Promise<void> {
    if (file.size > LARGEST_FILE)
      return void (fault.textContent = `${file.name} is too large to be a script.`);
    openText((await file.text()).replaceAll("\r\n", "\n"), file.name);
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
    if (!Object.values(EXAMPLES).includes(text)) keep(text);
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

  picker.onchange = () => {
    const chosen = listDrafts().find(({ key }) => key === picker.value);
    const example = EXAMPLES[picker.value as keyof typeof EXAMPLES] as string | undefined;
    if (unsaved.textContent && !confirm("This draft is not stored. Leave it?")) return showChoices();
    if (chosen) open(chosen.text, chosen);
    else if (example) open(example, picker.value);
  };
  panel.onclose = arrange;
  const sizes = new ResizeObserver(arrange);
  sizes.observe(box);
  const stopListening = host.onFault((message) => {
    showFault(message, host.source === view.text);
    return panel.open;
  });
  openLatest();

  return {
    show() {
      if (host.source !== undefined && host.source !== running)
        openText((running = host.source), "The script on screen");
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
