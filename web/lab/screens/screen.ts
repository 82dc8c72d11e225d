import { button, make } from "../../dom/elements.ts";
import type { LabHost } from "../host.ts";
import type { Desk } from "../desk.ts";
import type { Offer, SheetName } from "../engine/types.ts";
import type { Session } from "../session.ts";
import type { Shelf } from "../shelf.ts";

/** What the results show first. */
export interface Opening {
  tab: SheetName;
  form: "tables" | "figures";
}

/** What every screen may use. */
export interface Lab {
  readonly host: LabHost;
  readonly offer: Offer;
  readonly desk: Desk;
  readonly shelf: Shelf;
  /** It goes on running behind other screens, until another experiment is opened. */
  session: Session | undefined;
  showHome(): void;
  showEditor(text: string): void;
  showResults(text: string, options?: { run?: boolean; opening?: Opening }): Promise<void>;
  closeSession(): Promise<void>;
  /** Does the user's actions one after another, and shows the message of one that fails. */
  act(action: () => unknown): void;
}

export interface Screen {
  /** Its first h3 gets the focus. */
  element: HTMLElement;
  leave?(): void;
}

export const heading = (text: string) => make("h3", { tabIndex: -1 }, text);

export const backButton = (lab: Lab) =>
  button("All experiments", () => lab.act(() => lab.showHome()), "back");

export const labelled = (label: string, control: HTMLElement, hint = "") =>
  make("label", { className: "field" }, make("span", {}, label), control, hint && make("small", {}, hint));

/** For one of several buttons with the same words. The name must hold those words. */
export function named<Control extends HTMLElement>(control: Control, name: string): Control {
  control.setAttribute("aria-label", name);
  return control;
}

export function select(
  choices: [value: string | number, label: string][],
  chosen: string | number,
  choose: (value: string) => void,
) {
  const control = make("select", { onchange: () => choose(control.value) });
  for (const [value, label] of choices) control.append(new Option(label, String(value)));
  control.value = String(chosen);
  return control;
}
