import type { MethodInfo } from "#wasm/lab";
import { button, div, hint, make, row, select } from "../../../dom/elements.ts";
import { labelled, named } from "../screen.ts";
import { listOf, type MethodEntry } from "../spec.ts";
import { fileOnly, type Form, group, numberField, textBox } from "./fields.ts";

type Offered = Pick<MethodInfo, "name" | "title" | "parameters"> & { source?: string };

const IN_THE_FORM = ["method", "name", "parameters"];

/** A file may spell self-tuning as selfTuning. */
const spells = (key: string, name: string) => key.replace(/[A-Z]/g, "-$&").toLowerCase() === name;

function setParameter(
  entry: MethodEntry,
  key: string,
  value?: NonNullable<MethodEntry["parameters"]>[string],
) {
  const parameters = { ...entry.parameters };
  if (value === undefined) delete parameters[key];
  else parameters[key] = value;
  entry.parameters = Object.keys(parameters).length > 0 ? parameters : undefined;
}

function parameterFields(method: Offered, entry: MethodEntry, changed: () => void): HTMLElement[] {
  return method.parameters.map(({ name, kind, help, minimum, maximum, fallback }) => {
    const key = Object.keys(entry.parameters ?? {}).find((each) => spells(each, name)) ?? name;
    const rule = { list: true, whole: kind !== "real", minimum, maximum };
    const range = `${minimum} to ${maximum.toLocaleString("en")}`;
    const field = { label: name, value: entry.parameters?.[key], placeholder: String(fallback), range, help };
    return numberField({ ...field, ...rule }, (value) => {
      setParameter(entry, key, value);
      changed();
    });
  });
}

/** Keeps the parameters that the new method has too. Returns a sentence on what had to go. */
function switchMethod(entry: MethodEntry, method: Offered): string {
  const keys = Object.keys(entry.parameters ?? {});
  const dropped = keys.filter((key) => !method.parameters.some(({ name }) => spells(key, name)));
  for (const key of dropped) setParameter(entry, key);
  if (entry.name) dropped.push(`the name "${entry.name}"`);
  if (entry.published) dropped.push("the published figures");
  const sentence = dropped.length > 0 ? `Left behind with ${entry.method}: ${dropped.join(", ")}.` : "";
  Object.assign(entry, { method: method.name, name: undefined, published: undefined });
  return sentence;
}

function methodCard(methods: Offered[], entry: MethodEntry, changed: () => void, remove: () => void) {
  const methodNamed = (wanted: string) => methods.find(({ name }) => name === wanted)!;
  const note = make("p", { className: "muted", role: "status" });
  const own = make("div");
  const fields = div("fields");
  const summary = make("summary");
  const showName = () => (summary.textContent = entry.name ? `Parameters of "${entry.name}"` : "Parameters");

  function showEntry(): void {
    const name = textBox(entry.name, entry.method, (text) => {
      entry.name = text;
      showName();
      changed();
    });
    showName();
    fields.replaceChildren(
      ...parameterFields(methodNamed(entry.method), entry, changed),
      labelled("Shown as", name),
    );
    const keys = Object.keys(entry).filter((key) => !IN_THE_FORM.includes(key) && entry[key] !== undefined);
    const removeOwn = () => {
      for (const key of keys) delete entry[key];
      changed();
    };
    const sentence = `In the file it has its own ${keys.join(", ")}.`;
    own.replaceChildren(...(keys.length > 0 ? [fileOnly(sentence, "Use the experiment's", removeOwn)] : []));
  }

  const picker = select(
    methods.map(({ name, title }) => [name, `${name}: ${title}`]),
    entry.method,
    (name) => {
      note.textContent = switchMethod(entry, methodNamed(name));
      showEntry();
      changed();
    },
  );
  showEntry();
  return div(
    "method stack",
    row(named(picker, "Method"), button("Remove", remove)),
    note,
    own,
    make(
      "details",
      { open: Boolean(entry.parameters) },
      summary,
      hint("List several values, such as 5, 10, 20, to try each."),
      fields,
    ),
  );
}

/**
 * The built-in methods and the scripts. Of two scripts with one name, the file's wins over the app's. A script's
 * parameters are not known until the app has loaded it, so until then the form has no fields for them.
 */
function offeredMethods({ lab, spec }: Form): Offered[] {
  const loaded = lab.host.scripts;
  const inFile = Object.entries(spec.scripts ?? {}).map(([name, source]) => {
    const parameters = loaded.find((each) => each.source === source)?.info.parameters ?? [];
    return { name, title: "a script", parameters, source };
  });
  const inApp = loaded.map(({ info, source }) => ({ ...info, title: "a script", source }));
  const all: Offered[] = [...lab.catalogue.methods, ...inFile, ...inApp];
  return all.filter(({ name }, at) => all.findIndex((each) => each.name === name) === at);
}

export function methodGroup(form: Form): HTMLElement {
  const { spec, changed } = form;
  const methods = offeredMethods(form);
  const entries = listOf(spec.methods).map((each) => (typeof each === "string" ? { method: each } : each));
  const isBare = (entry: MethodEntry) =>
    Object.values(entry).filter((each) => each !== undefined).length === 1;
  const write = () => {
    spec.methods = entries.map((entry) => (isBare(entry) ? entry.method : entry));
    const scripts = methods.flatMap(({ name, source }) =>
      source !== undefined && entries.some(({ method }) => method === name) ? [[name, source] as const] : [],
    );
    spec.scripts = scripts.length > 0 ? Object.fromEntries(scripts) : undefined;
    changed();
  };

  function cardOf(entry: MethodEntry): HTMLElement {
    const card = methodCard(methods, entry, write, () => {
      entries.splice(entries.indexOf(entry), 1);
      card.remove();
      adder.focus();
      write();
    });
    return card;
  }

  const adder = button("Add a method", () => {
    const unused = methods.find(({ name }) => entries.every(({ method }) => method !== name));
    entries.push({ method: (unused ?? methods[0]!).name });
    const card = cardOf(entries.at(-1)!);
    adder.parentElement!.before(card);
    card.querySelector("select")!.focus();
    write();
  });
  const shared = Object.keys(spec.parameters ?? {}).join(", ");
  const removeShared = () => {
    delete spec.parameters;
    changed();
  };
  return group(
    "Methods",
    shared && fileOnly(`The file sets ${shared} for every method.`, "Use the defaults", removeShared),
    ...entries.map(cardOf),
    make("div", {}, adder),
  );
}
