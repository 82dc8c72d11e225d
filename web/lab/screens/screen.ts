import { button, make } from "../../dom/elements.ts";
import type { LabHost } from "../host.ts";
import type { Coordinator } from "../coordinator.ts";
import type { LabCatalogue, Topic } from "#wasm/lab";
import type { Session } from "../session.ts";
import type { ResultStore } from "../result-store.ts";

/** What the results show first. */
export interface InitialView {
  tab: Topic;
  form: "tables" | "figures";
}

/** What every screen may use. */
export interface Lab {
  readonly host: LabHost;
  readonly catalogue: LabCatalogue;
  readonly coordinator: Coordinator;
  readonly store: ResultStore;
  /** It goes on running behind other screens, until another experiment is opened. */
  session: Session | undefined;
  showHome(): void;
  showEditor(text: string): void;
  showResults(text: string, options?: { run?: boolean; initialView?: InitialView }): Promise<void>;
  closeSession(): Promise<void>;
  /** Does the user's actions one after another, and shows the message of one that fails. */
  act(action: () => unknown): void;
}

/** A screen's first heading gets the focus. */
export const heading = (text: string) => make("h3", { tabIndex: -1 }, text);

export const lead = (text: string) => make("p", { className: "lead" }, text);

export const backButton = (lab: Lab) =>
  button("All experiments", () => lab.act(() => lab.showHome()), "back");

export const labelled = (label: string, control: HTMLElement, hint = "") =>
  make(
    "label",
    { className: "stack field" },
    make("span", {}, label),
    control,
    hint && make("small", {}, hint),
  );

/** For one of several controls with the same words. The name must hold those words. */
export function named<Control extends HTMLElement>(control: Control, name: string): Control {
  control.setAttribute("aria-label", name);
  return control;
}
