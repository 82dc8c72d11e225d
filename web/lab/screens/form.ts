import { button, type Child, div, hint, make, row, select } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { BUDGET_KEYS, type MethodInfo } from "#wasm/lab";
import { type Lab, labelled, named } from "./screen.ts";
import { listOf, type MethodEntry, type PuzzleEntry, type Spec, type Typed, typed } from "./spec.ts";

const MOST_PUZZLES_OFFERED = 40;

const group = (legend: string, ...children: Child[]) =>
  make("fieldset", { className: "stack" }, make("legend", {}, legend), ...children);

function textBox(value: string, placeholder: string, enter: (text: string) => void): HTMLInputElement {
  const box = make("input", { value, placeholder, autocomplete: "off", oninput: () => enter(box.value) });
  return box;
}

/** Check boxes for the choices. `choose` gets those that are ticked, the newly ticked one last. */
function chips<T>(choices: [T, string][], chosen: T[], choose: (chosen: T[]) => void): HTMLElement {
  const boxes = choices.map(([choice, label]) => {
    const onchange = () =>
      choose((chosen = box.checked ? [...chosen, choice] : chosen.filter((each) => each !== choice)));
    const box = make("input", { type: "checkbox", checked: chosen.includes(choice), onchange });
    return make("label", { className: "chip" }, box, label);
  });
  return row(...boxes);
}

function puzzleGroup({ catalogue, host }: Lab, spec: Spec): HTMLElement {
  const chosen = listOf(spec.puzzles);
  const written = chosen.filter((entry) => typeof entry !== "string");
  const choices: [PuzzleEntry, string][] = catalogue.puzzles.map(({ title }) => [title, title]);
  for (const entry of written.slice(0, MOST_PUZZLES_OFFERED))
    choices.push([entry, entry.name ?? entry.puzzle.slice(0, 16)]);
  const { title, line } = host.puzzle;
  if (
    !catalogue.puzzles.some((each) => each.line === line) &&
    !written.some((each) => each.puzzle === line)
  ) {
    const name = title && choices.every(([, label]) => label !== title) ? title.slice(0, 100) : "My puzzle";
    choices.push([{ name, puzzle: line }, `${name} (on screen)`]);
  }
  const more = written.length - MOST_PUZZLES_OFFERED;
  return group(
    "Puzzles",
    chips(choices, chosen, (puzzles) => (spec.puzzles = puzzles)),
    more > 0 && hint(`The file lists ${counted(more, "more puzzle")}.`),
  );
}

function parameterFields(method: MethodInfo, entry: MethodEntry, changed: () => void): HTMLElement[] {
  return method.parameters.map(({ name, help, minimum, maximum, fallback }) => {
    const key =
      Object.keys(entry.parameters ?? {}).find((each) => each.toLowerCase() === name.replaceAll("-", "")) ??
      name;
    const box = textBox(listOf(entry.parameters?.[key]).join(", "), String(fallback), (text) => {
      const values = text.split(/[,;\s]+/).flatMap((word) => listOf(typed(word)));
      entry.parameters = { ...entry.parameters, [key]: values };
      if (values.length === 0) delete entry.parameters[key];
      if (Object.keys(entry.parameters).length === 0) delete entry.parameters;
      changed();
    });
    box.title = help;
    return labelled(name, box, `${minimum} to ${maximum.toLocaleString("en")}`);
  });
}

function methodGroup({ catalogue }: Lab, spec: Spec, changed: () => void): HTMLElement {
  const entries = listOf(spec.methods).map((each) => (typeof each === "string" ? { method: each } : each));
  const write = () => {
    spec.methods = entries.map((entry) => (Object.keys(entry).length === 1 ? entry.method : entry));
    changed();
  };

  function methodCard(entry: MethodEntry): HTMLElement {
    const fields = div("fields");
    const showFields = () => {
      const method = catalogue.methods.find(({ name }) => name === entry.method)!;
      fields.replaceChildren(...parameterFields(method, entry, write));
    };
    const picker = select(
      catalogue.methods.map(({ name, title }) => [name, `${name}: ${title}`]),
      entry.method,
      (method) => {
        entry.method = method;
        delete entry.parameters;
        showFields();
        write();
      },
    );
    const remove = button("Remove", () => {
      entries.splice(entries.indexOf(entry), 1);
      card.remove();
      adder.focus();
      write();
    });
    const own = Object.keys(entry).filter((key) => key !== "method" && key !== "parameters");
    const card = div(
      "method stack",
      row(named(picker, "Method"), remove),
      own.length > 0 && hint(`In the file it has its own ${own.join(", ")}.`),
      make(
        "details",
        { open: Boolean(entry.parameters) },
        make("summary", {}, "Parameters"),
        hint("List several values, such as 5, 10, 20, to try each."),
        fields,
      ),
    );
    showFields();
    return card;
  }

  const adder = button("Add a method", () => {
    const unused = catalogue.methods.find(({ name }) => entries.every(({ method }) => method !== name));
    entries.push({ method: (unused ?? catalogue.methods[0]!).name });
    const card = methodCard(entries.at(-1)!);
    adder.parentElement!.before(card);
    card.querySelector("select")!.focus();
    write();
  });
  return group("Methods", ...entries.map(methodCard), make("div", {}, adder));
}

/** The controls for a valid experiment. They change it in place, and then call `changed`. */
export function specForm(lab: Lab, spec: Spec, changed: () => void): HTMLElement {
  const number = (label: string, value: Typed | undefined, blank: string, set: (value?: Typed) => void) => {
    const box = textBox(String(value ?? ""), blank, (text) => set(typed(text)));
    box.inputMode = "decimal";
    return labelled(label, box);
  };
  const limit = (key: string) => {
    const set = (value?: Typed) => (spec.budget = { ...spec.budget, [key]: value });
    return number(key[0]!.toUpperCase() + key.slice(1), spec.budget?.[key], "no limit", set);
  };
  const title = textBox(spec.title ?? "", "Experiment", (text) => (spec.title = text.trim() || undefined));
  const filters = chips(
    lab.catalogue.filters.map(({ name }) => [name, name]),
    listOf(spec.filters),
    (chosen) => (spec.filters = chosen.length > 0 ? chosen : undefined),
  );

  return make(
    "div",
    { className: "stack", oninput: changed, onchange: changed },
    labelled("Title", title),
    puzzleGroup(lab, spec),
    methodGroup(lab, spec, changed),
    group("Filters", filters, hint("With no box ticked, each method uses its usual filter.")),
    group(
      "Runs of each variant on each puzzle",
      div(
        "fields",
        number("Runs", spec.runs, "", (value) => (spec.runs = value)),
        number("Stop when solved", spec.untilSolved, "do all", (value) => (spec.untilSolved = value)),
        number("First seed", spec.seed, "1", (value) => (spec.seed = value)),
      ),
    ),
    group(
      "Budget of a run",
      div("fields", ...[...BUDGET_KEYS].sort().map(limit)),
      hint(
        "A run ends at the first limit that it meets. With none, each method's own iteration limit applies.",
      ),
    ),
  );
}
