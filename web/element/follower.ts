import { checkFigure } from "./app/figure.ts";
import { Model } from "./app/model.ts";
import { initialState, viewOf } from "./app/scene.ts";
import { type AppState, hidesRun } from "./app/state.ts";
import { ATTRIBUTES, isLinked, OWN_VIEW, viewFromAttributes } from "./attributes.ts";
import { checkOwnAttributes, isOn } from "./own-attributes.ts";
import type { Role } from "./role.ts";
import type { SharedRun } from "./shared-run.ts";

const TAG = "cuckoo-sudoku";

/** The parts of the state that a follower keeps for itself. */
const OWN_PARTS: readonly string[] = [
  "view",
  "panels",
  "display",
  "figure",
  "toolbar",
  "theme",
  "appearance",
  "notice",
  "editing",
  "exercise",
  "chapter",
] satisfies (keyof AppState)[];

export const followedId = (element: Element): string =>
  element.getAttribute("follow")?.trim().replace(/^#/, "") ?? "";

/** The element whose run this one shows, at the end of any chain of followers, or else what is wrong. */
export function leaderOf<Ours extends Element>(follower: Ours): Ours | Error {
  const passed = new Set<Element>();
  let element: Element = follower;
  while (followedId(element)) {
    passed.add(element);
    const id = followedId(element);
    const next =
      (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? document.getElementById(id);
    if (next?.localName !== TAG || passed.has(next)) {
      const owners = [...document.querySelectorAll(`${TAG}[id]:not([follow])`)].map((each) => each.id);
      return new Error(
        `The element's follow must be the id of a <${TAG}> with a run of its own, not "${id.slice(0, 40)}". ` +
          (owners.length > 0 ? `Choose from: ${owners.slice(0, 20).join(", ")}.` : "This page has none."),
      );
    }
    element = next;
  }
  return element as Ours;
}

function sharedParts(leader: AppState): Partial<AppState> {
  const parts = Object.entries(leader).filter(([name]) => !OWN_PARTS.includes(name));
  return { ...Object.fromEntries(parts), ...(hidesRun(leader) && { snapshot: null }) };
}

/** A follower keeps its own controls and highlight, but takes the loop and the operator from its leader. */
const sharedFigure = (own: AppState["figure"], { figure: { loop, eventKind } }: AppState) =>
  own.loop === loop && own.eventKind === eventKind ? own : { ...own, loop, eventKind };

/** An element that shows another's run, with panels, controls and a look of its own. */
export class Follower implements Role {
  readonly model = new Model({ ...initialState(), view: "figure", panels: ["grid"], toolbar: false });

  constructor(
    private readonly element: HTMLElement,
    private readonly run: SharedRun,
    private readonly signal: AbortSignal,
  ) {}

  async open(): Promise<void> {
    const { app, opened } = this.run;
    await opened;
    this.signal.throwIfAborted();
    const unsubscribe = app.model.subscribe(() => {
      const resized = app.model.state.puzzle.side !== this.model.state.puzzle.side;
      // What was highlighted may lie outside the new grid, so it is read again.
      const own = this.model.state.figure;
      const figure = sharedFigure(resized ? { ...own, highlight: "" } : own, app.model.state);
      this.model.update({ ...sharedParts(app.model.state), figure });
      if (resized) this.apply([]).catch(this.model.report);
    });
    this.signal.addEventListener("abort", unsubscribe);
    this.model.update(sharedParts(app.model.state));
    const present = ATTRIBUTES.filter((name) => this.element.hasAttribute(name));
    await this.apply(present).catch(this.model.report);
  }

  async apply(changed: string[]): Promise<void> {
    const { element } = this;
    const { app } = this.run;
    const { view } = await viewFromAttributes(app, element);
    if (view.view === "play")
      throw new Error(`With follow, the element's view must be figure or watch, not "play".`);
    const { catalogue, clashes, settings } = app.model.state;
    checkFigure(view, catalogue, settings.method);
    const shown = viewOf({ ...view, view: view.view || "figure" }, catalogue.filters, clashes);
    const { panels, display } = shown;
    const figure = sharedFigure(shown.figure, app.model.state);
    this.model.update({ view: shown.view, panels, display, figure, notice: null });
    if (changed.includes("autoplay")) this.#autoplay();
    checkOwnAttributes(element, changed);

    const misplaced = changed.filter(
      (name) => isLinked(name) && !OWN_VIEW.includes(name) && element.hasAttribute(name),
    );
    if (misplaced.length === 0) return;
    throw new Error(
      `The element follows "${followedId(element)}", so set ${misplaced.join(", ")} there. ` +
        `A follower takes only: ${[...OWN_VIEW, "autoplay", "theme"].join(", ")}.`,
    );
  }

  #autoplay(): void {
    const { model, player } = this.run.app;
    if (isOn(this.element, "autoplay") && !hidesRun(model.state)) player.play();
    else player.pause();
  }
}
