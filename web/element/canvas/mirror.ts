import type { Input, MirrorChanges, Node as MirrorNode, Point } from "#wasm/ui";
import { ROLES } from "./roles.ts";

interface Entry {
  node: MirrorNode;
  element: HTMLElement;
  /** The last scroll that the element and its Dear ImGui window agreed on. */
  scroll: Point;
}

const near = (one: Point, other: Point) => Math.abs(one.x - other.x) + Math.abs(one.y - other.y) < 1;

/** Keeps a transparent DOM element over everything that is drawn, for input and assistive technology. */
export class Mirror {
  /** How many of Dear ImGui's pixels make one CSS pixel of the mirror. */
  private ratio = 1;
  private readonly entries = new Map<number, Entry>();
  private readonly byElement = new WeakMap<Element, Entry>();
  private order: Uint32Array = new Uint32Array();

  constructor(private readonly root: HTMLElement) {}

  nodeOf(element: Element | null): MirrorNode | undefined {
    return element ? this.byElement.get(element)?.node : undefined;
  }

  /** What to tell Dear ImGui, if the browser has scrolled this element. */
  scrollingOf(element: Element | null): Input | undefined {
    const entry = element && this.byElement.get(element);
    if (!entry) return undefined;
    const to = {
      x: Math.round(element.scrollLeft * this.ratio),
      y: Math.round(element.scrollTop * this.ratio),
    };
    if (near(to, entry.scroll)) return undefined;
    entry.scroll = to;
    return { type: "scrolling", id: entry.node.id, to };
  }

  /** Puts a control back as it is drawn, in case the application refused what the user entered. */
  restore(element: HTMLElement): void {
    const node = this.nodeOf(element);
    if (node) ROLES[node.role].update(element, node);
  }

  setRatio(ratio: number): void {
    this.ratio = ratio;
    for (const { node, element } of this.entries.values()) this.place(element, node);
  }

  apply({ nodes, order }: MirrorChanges): void {
    const hadFocus = this.root.matches(":focus-within");
    let reshaped = order.length !== this.order.length || order.some((id, at) => id !== this.order[at]);
    for (const node of nodes) reshaped = this.update(node) || reshaped;
    if (reshaped) this.arrange(order);
    this.order = order;
    for (const node of nodes) this.settle(node);
    if (hadFocus && !this.root.matches(":focus-within")) this.root.focus({ preventScroll: true });
  }

  /** Tells whether it made a new element. */
  private update(node: MirrorNode): boolean {
    const old = this.entries.get(node.id);
    const kept = old?.node.role === node.role ? old : undefined;
    if (!kept) old?.element.remove();
    const element = kept?.element ?? ROLES[node.role].create();
    const extent = ({ box, mostScroll }: MirrorNode) =>
      [box.x, box.y, box.w, box.h, mostScroll.x, mostScroll.y].join();
    if (!kept || extent(kept.node) !== extent(node)) this.place(element, node);
    ROLES[node.role].update(element, node);
    const entry = { node, element, scroll: kept?.scroll ?? { x: 0, y: 0 } };
    this.entries.set(node.id, entry);
    this.byElement.set(element, entry);
    return !kept;
  }

  private place({ style, classList }: HTMLElement, { box, mostScroll }: MirrorNode): void {
    const length = (pixels: number) => `${pixels / this.ratio}px`;
    Object.assign(style, {
      left: length(box.x),
      top: length(box.y),
      width: length(box.w),
      height: length(box.h),
    });
    if (!classList.toggle("scrolls", mostScroll.y > 0)) return;
    style.setProperty("--width", length(box.w + mostScroll.x));
    style.setProperty("--height", length(box.h + mostScroll.y));
  }

  /** Moves as few elements as it can, since one that moves loses focus. */
  private arrange(order: Uint32Array): void {
    const alive = new Set(order);
    for (const [id, { element }] of this.entries) {
      if (alive.has(id)) continue;
      this.release(element);
      element.remove();
      this.entries.delete(id);
    }
    const previous = new Map<HTMLElement, HTMLElement>();
    for (const id of order) {
      const { node, element } = this.entries.get(id) as Entry;
      const parent = this.entries.get(node.parent)?.element ?? this.root;
      const next = previous.has(parent) ? previous.get(parent)?.nextSibling : parent.firstChild;
      if (next !== element) parent.insertBefore(element, next ?? null);
      previous.set(parent, element);
    }
  }

  /** Stops the grid from naming this cell as the one that its cursor is in. */
  private release(cell: HTMLElement): void {
    if (!cell.id) return;
    const grid = cell.closest("[role=grid]");
    if (grid?.getAttribute("aria-activedescendant") === cell.id)
      grid.removeAttribute("aria-activedescendant");
  }

  /** Sets the scroll and the active cell, both of which need the element to be in the tree. */
  private settle(node: MirrorNode): void {
    const entry = this.entries.get(node.id) as Entry;
    const { element } = entry;
    if (!near(node.scroll, entry.scroll)) {
      entry.scroll = node.scroll;
      element.scrollTo(node.scroll.x / this.ratio, node.scroll.y / this.ratio);
    }
    if (node.role !== "cell" || !node.on || node.value > 0) return this.release(element);
    element.id = `cell-${node.id}`;
    element.closest("[role=grid]")?.setAttribute("aria-activedescendant", element.id);
  }
}
