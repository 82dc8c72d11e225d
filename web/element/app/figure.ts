// What an author chooses for a figure, from the keys of a link and back.
import { type Catalogue, EventKind } from "#wasm/solver";
import { type AppState, Control, type Figure } from "#wasm/ui";
import type { Link } from "../../worker/module.ts";

const USUAL_CONTROLS: Control[] = ["back", "play", "step", "slider"];
const RUN_SETTINGS = ["method", "filter", "seed"];
// A template may treat `controls` as a switch, and write one of these words in place of a list.
const ON = ["true", "on", "yes", "1", "controls"];
const OFF = ["false", "off", "no", "0", "none"];

const isControl = (word: string): word is Control => Control.includes(word as Control);

/** The controls that these words name. An empty list means the usual controls, and null means none. */
export function controlsOf(
  words: string[] | null | undefined,
  loops = false,
): Pick<Figure, "controls" | "settings"> {
  const named = (words?.length === 0 ? ON : (words ?? [])).flatMap((word) =>
    ON.includes(word) ? USUAL_CONTROLS : OFF.includes(word) ? [] : [word],
  );
  // A loop never ends by itself, so the reader needs a button to pause it.
  if (loops) named.push("play");
  return {
    controls: Control.filter((control) => named.includes(control)),
    settings: [...new Set(named)].filter((word) => !isControl(word)),
  };
}

export function figureOf(view: Link["view"]): Figure {
  const [from, to] = view.loop ?? [];
  return {
    highlight: view.highlight ?? "",
    ...controlsOf(view.controls, Boolean(to)),
    loop: from && to ? { from, to } : null,
    eventKind: EventKind.find((kind) => kind === view.eventKind) ?? null,
  };
}

export const operatorsOf = ({ methods }: Catalogue, method: string): string[] =>
  methods.find(({ name }) => name === method)!.operators.split(" ");

/** What to say if the search for the figure's operator, which began at this step, has found none. */
export function missingOperator(
  { figure, snapshot, catalogue, settings }: AppState,
  step: number,
): string | null {
  const wanted = figure.eventKind;
  if (!wanted || !snapshot || snapshot.search?.event?.kind === wanted) return null;
  const fault = `The operator "${wanted}" does not occur in this run`;
  if (!snapshot.search)
    return `${fault}, because the filter ${settings.filter} leaves nothing to search. Choose a harder puzzle or a weaker filter.`;
  const others = operatorsOf(catalogue, settings.method).filter((name) => name !== wanted);
  const stretch =
    snapshot.reached > step ? `from step ${step} to step ${snapshot.reached}` : `from step ${step} on`;
  return `${fault} ${stretch}. Choose another step or seed, or from: ${others.join(", ")}.`;
}

/** Throws if the link names an operator or a control that does not exist. */
export function checkFigure(view: Link["view"], catalogue: Catalogue, methodName: string): void {
  const { methods } = catalogue;
  const method = methods.find(({ name }) => name === methodName)!;
  const operators = operatorsOf(catalogue, methodName);
  if (view.eventKind && !operators.includes(view.eventKind))
    throw new Error(
      `${methodName} has no operator "${view.eventKind}". Choose from: ${operators.join(", ")}.`,
    );

  // The reader may change the method, so a parameter of any method will do.
  const isSetting = (word: string) =>
    RUN_SETTINGS.includes(word) ||
    methods.some(({ parameters }) => parameters.some(({ name }) => name === word));
  const unknown = controlsOf(view.controls).settings.find((word) => !isSetting(word));
  const offered = [...Control, ...RUN_SETTINGS, ...method.parameters.map(({ name }) => name)];
  if (unknown)
    throw new Error(`There is no "${unknown}" among the controls. Choose from: ${offered.join(", ")}.`);
}

export function figureKeys({ highlight, controls, settings, loop, eventKind }: Figure): Link["view"] {
  const named = [...controls, ...settings];
  return {
    highlight,
    controls: named.length > 0 ? named : null,
    loop: loop ? [loop.from, loop.to] : [],
    eventKind: eventKind ?? "",
  };
}
