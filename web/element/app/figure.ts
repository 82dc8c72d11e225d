// What an author chooses for a figure, from the keys of a link and back.
import { type Catalogue, EventKind } from "#wasm/solver";
import { Control, type Figure } from "#wasm/ui";
import type { Link } from "../../worker/module.ts";

const USUAL_CONTROLS: Control[] = ["back", "play", "step", "slider"];
const RUN_SETTINGS = ["method", "filter", "seed"];
// A template may write `controls` as any switch.
const ON = ["true", "on", "yes", "1", "controls"];
const OFF = ["false", "off", "no", "0", "none"];

const isControl = (word: string): word is Control => Control.includes(word as Control);

/** The controls that these words name. No words at all stand for the usual ones, and null for none. */
export function controlsOf(
  words: string[] | null | undefined,
  loops = false,
): Pick<Figure, "controls" | "settings"> {
  const named = (words?.length === 0 ? ON : (words ?? [])).flatMap((word) =>
    ON.includes(word) ? USUAL_CONTROLS : OFF.includes(word) ? [] : [word],
  );
  // What moves by itself for ever must have a way to be paused.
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

/** Throws if the link names an operator or a control that there is not. */
export function checkFigure(view: Link["view"], { methods }: Catalogue, methodName: string): void {
  const method = methods.find(({ name }) => name === methodName)!;
  const operators = method.operators.split(" ");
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
