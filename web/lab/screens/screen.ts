import { button, make } from "../../dom/elements.ts";
import type { LabHost } from "../host.ts";
import type { Coordinator } from "../coordinator.ts";
import type { LabCatalogue, Topic } from "#wasm/lab";
import type { Session } from "../session.ts";
import type { Sessions } from "../sessions.ts";
import type { Draft, DraftStore } from "../draft-store.ts";
import type { ResultStore } from "../result-store.ts";

/** What the results show first. */
export interface InitialView {
  tab: Topic;
  form: "tables" | "figures";
}

export interface Screen {
  element: HTMLElement;
  /** Called when another screen takes its place. */
  leave?: () => void;
}

/** What every screen may use. */
export interface Lab {
  readonly host: LabHost;
  readonly catalogue: LabCatalogue;
  readonly coordinator: Coordinator;
  readonly store: ResultStore;
  readonly drafts: DraftStore;
  /** An experiment goes on running behind other screens, until another is started. */
  readonly sessions: Sessions;
  showHome(): Promise<void>;
  showEditor(draft: Draft): void;
  showResults(text: string, options?: { run?: boolean; initialView?: InitialView }): Promise<void>;
  start(session: Session, options?: { afresh: boolean }): Promise<void>;
  /** Shows a sentence above the screen, until the next action. */
  tell(text: string): void;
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

/** Gives a control its name for screen readers. If the control shows any words, the name must include them. */
export function named<Control extends HTMLElement>(control: Control, name: string): Control {
  control.setAttribute("aria-label", name);
  return control;
}

/** The innermost element that takes files gets the one that is dropped. */
export function onFileDrop(element: HTMLElement, take: (file: File) => void): void {
  element.ondragover = (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  element.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    take(file);
  };
}
