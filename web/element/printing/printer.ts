import type { Control, Node as MirrorNode } from "#wasm/ui";
import { adoptStyles, div, make } from "../../dom/elements.ts";
import type { AppState } from "../app/state.ts";
import { type Look, paint } from "../appearance/appearance.ts";
import type { CanvasView } from "../canvas/view.ts";
import { loadingGridFor, puzzleNamedFor } from "../loading-cover.ts";
import { isOn } from "../own-attributes.ts";
import css from "./printout.css";

/** The picture's pixels per CSS pixel, which makes 288 to the inch. A large element gets fewer. */
const DENSITY = 3;
const MOST_PIXELS_ACROSS = 2800;

/** For an element that is hidden on screen, as in a tab, and that the page shows only on paper. */
const HIDDEN_SIDE = 360;
const WORDS: Control[] = ["sentence", "legend", "caption"];

/** The same moment as a figure, without the buttons and sliders that are of no use on paper. */
function withoutControls(state: AppState): AppState {
  const { view, figure } = state;
  const controls = WORDS.filter((each) =>
    view === "figure" ? figure.controls.includes(each) : each !== "legend",
  );
  return {
    ...state,
    view: view === "play" ? view : "figure",
    figure: { ...figure, controls, settings: [] },
    toolbar: false,
    playing: false,
  };
}

/** The text that the browser sets, since the canvas has no glyphs for it. Its lengths scale with the picture. */
function foreignTexts(nodes: MirrorNode[], width: number, density: number): HTMLElement[] {
  const length = (pixels: number) => `${(100 * pixels) / width}cqw`;
  const offset = (node: MirrorNode | undefined, axis: "x" | "y"): number =>
    node
      ? node.box[axis] -
        node.scroll[axis] +
        offset(
          nodes.find(({ id }) => id === node.parent),
          axis,
        )
      : 0;
  return nodes
    .filter(({ role }) => role === "foreign")
    .map((node) => {
      const text = make("span", { dir: "auto" }, node.name);
      const [font = "", color] = node.text.split("|");
      Object.assign(text.style, {
        left: length(offset(node, "x")),
        top: length(offset(node, "y")),
        width: length(node.box.w),
        height: length(node.box.h),
        font: `${font.replace(/([\d.]+)px/g, (_, size) => length(size * density))} var(--font, system-ui, sans-serif)`,
        color,
        whiteSpace: node.on ? "normal" : "nowrap",
      });
      return text;
    });
}

/** While the page is printed, puts a still picture for white paper in the place of the element's view. */
export class Printer {
  #view?: CanvasView;
  #removePrintout?: () => void;

  constructor(
    private readonly element: HTMLElement,
    private readonly box: HTMLElement,
    private readonly look: Look,
    private readonly hasFallback: () => boolean,
  ) {}

  connect(signal: AbortSignal): void {
    const print = matchMedia("print");
    addEventListener("beforeprint", () => this.#insertPrintout(), { signal });
    addEventListener("afterprint", () => this.#removePrintout?.(), { signal });
    // Tools that only emulate print change the medium, and send neither event.
    let isEmulated = false;
    const onMedium = ({ matches }: MediaQueryListEvent) => {
      if (isEmulated && !matches) this.#removePrintout?.();
      isEmulated = matches && !this.#removePrintout;
      if (isEmulated) this.#insertPrintout();
    };
    print.addEventListener("change", onMedium, { signal });
    signal.addEventListener("abort", () => this.#removePrintout?.());
  }

  /** Prints this view until the signal is aborted. */
  serve(view: CanvasView, signal: AbortSignal): void {
    this.#view = view;
    signal.addEventListener("abort", () => (this.#view = undefined));
  }

  #insertPrintout(): void {
    const { element, box, look } = this;
    this.#removePrintout?.();
    // The app's own page prints its puzzle on a sheet, and the lab prints itself.
    const isWholeApp = isOn(element, "address") && top === self && !look.isFigure;
    if (isWholeApp || box.querySelector("dialog.wide[open]")) return;

    const [width, height] = [box.clientWidth || HIDDEN_SIDE, box.clientHeight || HIDDEN_SIDE];
    const printout = div("printout");
    const appearance = look.forPaper();
    paint(printout, appearance);
    printout.style.setProperty("--font", box.style.getPropertyValue("--font"));
    const density = Math.min(DENSITY, MOST_PIXELS_ACROSS / Math.max(width, height));
    const surface = {
      width: Math.round(width * density),
      height: Math.round(height * density),
      ratio: density,
    };
    const view = this.#view;
    const still = view?.screen.still({ ...withoutControls(view.model.state), appearance }, surface);
    if (still) {
      printout.style.setProperty("--width", `${width}px`);
      printout.style.setProperty("--shape", String(width / height));
      printout.append(still.canvas, ...foreignTexts(still.nodes, surface.width, density));
    } else {
      printout.style.setProperty("--width", `${Math.min(width, height)}px`);
      printout.append(this.#standIn());
    }
    adoptStyles(element.shadowRoot!, css);
    box.before(printout);
    this.#removePrintout = () => {
      printout.remove();
      if (still) still.canvas.width = 0;
      this.#removePrintout = undefined;
    };
  }

  /**
   * What an element prints if it has not started: its fallback, or else its givens. The printout comes before
   * the frame, so its slot takes the fallback from the frame's slot.
   */
  #standIn(): HTMLElement {
    if (this.hasFallback()) return make("slot");
    return loadingGridFor(this.element) ?? make("pre", {}, puzzleNamedFor(this.element).slice(0, 2000));
  }
}
