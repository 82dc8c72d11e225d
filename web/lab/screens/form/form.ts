import { div, hint, make, row, stack } from "../../../dom/elements.ts";
import { BUDGET_KEYS, type LabCatalogue } from "#wasm/lab";
import { labelled } from "../screen.ts";
import { listOf, parseSpec, type Spec, type Typed } from "../spec.ts";
import { chip, fileOnly, type Form, group, numberField, textBox } from "./fields.ts";
import { methodGroup } from "./methods.ts";
import { puzzleGroup } from "./puzzles.ts";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText = (value: unknown) => typeof (value ?? "") === "string";

/** Parses the file, or gives undefined if the form cannot show it. Its numbers are not checked here. */
export function specForTheForm(text: string, { puzzles, methods, filters }: LabCatalogue): Spec | undefined {
  let spec: unknown;
  try {
    spec = parseSpec(text);
  } catch {
    return undefined;
  }
  const isPuzzle = (entry: unknown) =>
    isObject(entry)
      ? typeof entry.puzzle === "string" && isText(entry.name)
      : puzzles.some(({ title }) => title === entry);
  const scripts = isObject(spec) && isObject(spec.scripts) ? Object.keys(spec.scripts) : [];
  const names: unknown[] = [...methods.map(({ name }) => name), ...scripts];
  const isMethod = (entry: unknown) => names.includes(isObject(entry) ? entry.method : entry);
  const fits =
    isObject(spec) &&
    [spec.title, spec.description].every(isText) &&
    [spec.budget, spec.parameters, spec.scripts].every((member) => isObject(member ?? {})) &&
    listOf(spec.puzzles).every(isPuzzle) &&
    listOf(spec.methods).every(isMethod) &&
    listOf(spec.filters).every((entry) => filters.some(({ name }) => name === entry));
  return fits ? (spec as Spec) : undefined;
}

function filterGroup({ lab, spec, changed }: Form): HTMLElement {
  const chips = lab.catalogue.filters.map(({ name }) =>
    chip(name, listOf(spec.filters).includes(name), (ticked) => {
      const chosen = [...listOf(spec.filters).filter((each) => each !== name), ...(ticked ? [name] : [])];
      spec.filters = chosen.length > 0 ? chosen : undefined;
      changed();
    }),
  );
  return group("Filters", row(...chips), hint("With no box ticked, each method uses its usual filter."));
}

export function specForm(form: Form): HTMLElement {
  const { spec, changed } = form;
  const edit = (members: Partial<Spec>) => {
    Object.assign(spec, members);
    changed();
  };
  const count = (label: string, key: "runs" | "untilSolved" | "seed", placeholder: string) =>
    numberField({ label, value: spec[key], placeholder, list: false, whole: true }, (value) =>
      edit({ [key]: value }),
    );
  const limit = (key: string) => {
    const label = key[0]!.toUpperCase() + key.slice(1);
    const field = { label, value: spec.budget?.[key], placeholder: "no limit" };
    return numberField({ ...field, list: false, whole: key !== "seconds" }, (value) =>
      edit({ budget: { ...spec.budget, [key]: value as Typed | undefined } }),
    );
  };
  const description = make("textarea", { value: spec.description ?? "", rows: 2, className: "prose" });
  description.oninput = () => edit({ description: description.value.trim() || undefined });

  return stack(
    labelled(
      "Title",
      textBox(spec.title, "Experiment", (title) => edit({ title })),
    ),
    labelled("Description", description),
    Boolean(spec.published) &&
      fileOnly("The file sets published figures beside the results.", "Leave them out", () =>
        edit({ published: undefined }),
      ),
    puzzleGroup(form),
    methodGroup(form),
    filterGroup(form),
    group(
      "Runs of each variant on each puzzle",
      div(
        "fields",
        count("Runs", "runs", ""),
        count("Stop when solved", "untilSolved", "do all"),
        count("First seed", "seed", "1"),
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
