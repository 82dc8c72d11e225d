import { button, make } from "../dom/elements.ts";
import type { Notice } from "./app/state.ts";

const MARGIN = 8;
const SEARCH_STEP = 4;
const TIGHT = { width: 320, height: 200 };

function intersection(one: DOMRect, other: DOMRect): DOMRect {
  const [left, top] = [Math.max(one.left, other.left), Math.max(one.top, other.top)];
  const [right, bottom] = [Math.min(one.right, other.right), Math.min(one.bottom, other.bottom)];
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

function overlap(one: DOMRect, other: DOMRect): number {
  const { width, height } = intersection(one, other);
  return width * height;
}

/** The part of an element that has not been scrolled out of sight. */
const visiblePart = (element: Element) =>
  intersection(
    element.getBoundingClientRect(),
    (element.closest(".scrolls") ?? element).getBoundingClientRect(),
  );

/**
 * Moves a notice to the lowest place where it covers no control, and as little of the grid and the timeline
 * as it can. No one place is free in every layout, so it asks the DOM mirror where the controls are.
 */
function place(toast: HTMLElement, box: HTMLElement): void {
  const rectangles = (selector: string) => [...box.querySelectorAll(selector)].map(visiblePart);
  const controls = rectangles(".control:not([role=gridcell]), dialog.script[open]");
  const grids = rectangles("[role=grid]");
  const timelines = rectangles("[aria-label=Timeline]");
  const room = box.getBoundingClientRect();
  toast.classList.toggle("tight", room.width < TIGHT.width || room.height < TIGHT.height);
  const { width, height } = toast.getBoundingClientRect();
  const spare = room.width - width;

  let best = { left: spare / 2, top: Math.min(MARGIN, (room.height - height) / 2), cost: Infinity };
  for (let top = room.height - height - MARGIN; top >= MARGIN && best.cost > 0; top -= SEARCH_STEP) {
    for (const left of spare < 2 * MARGIN ? [spare / 2] : [spare / 2, spare - MARGIN, MARGIN]) {
      const area = new DOMRect(room.left + left, room.top + top, width, height);
      const covered = (all: DOMRect[]) => all.reduce((sum, each) => sum + overlap(area, each), 0);
      const cost = 1000 * covered(controls) + 2 * covered(grids) + covered(timelines);
      if (cost < best.cost) best = { left, top, cost };
    }
  }
  Object.assign(toast.style, { left: `${best.left}px`, top: `${best.top}px` });
}

/** The message that lies over the view. */
export class Notices {
  // Live regions announce only what is added after they exist, so both are always there.
  #alerts = make("div", { role: "alert" });
  #infos = make("div", { "aria-live": "polite" });
  #layoutObserver?: MutationObserver;

  constructor(private readonly box: HTMLElement) {
    box.append(this.#alerts, this.#infos);
  }

  show(notice: Notice | null, dismiss: () => void): void {
    this.#alerts.replaceChildren();
    this.#infos.replaceChildren();
    this.#layoutObserver?.disconnect();
    if (!notice) return;
    const { kind, text, remedy } = notice;
    const toast = make(
      "div",
      { className: `notice ${kind}` },
      make("span", {}, text),
      remedy && button(remedy.label, remedy.apply),
      button("Dismiss", dismiss),
    );
    (kind === "error" ? this.#alerts : this.#infos).append(toast);
    place(toast, this.box);
    this.#layoutObserver = new MutationObserver(() => place(toast, this.box));
    const mirror = this.box.querySelector(".mirror");
    if (mirror)
      this.#layoutObserver.observe(mirror, { subtree: true, attributeFilter: ["style"], childList: true });
  }
}
