// A figure's natural height, as a CSS formula of its width. The browser then has it before any module has
// loaded, and keeps it right as the page is resized. web/ui/panels/figure lays out by the same sizes.
import { type Control, FIGURE_SIZES as SIZES, Panel } from "#wasm/ui";
import { controlsOf } from "./app/figure.ts";
import css from "./figure.css";
import { isFigure, isOn } from "./own-attributes.ts";

/** The widths from which the panels stand in two columns, and in three. */
const COLUMN_WIDTHS = [440, 760];
/** An exercise has its words beside the grid from this width on, and else under it. */
const EXERCISE = { wide: 520, grid: 340, words: 210 };

const WIDTH = "100cqw";

/**
 * A CSS length that is `extra` in a figure narrower than `width`, and 0 in any other. A CSS formula has no
 * "if", so the difference of the widths is multiplied by a large number and then clamped.
 */
const below = (width: number, extra: string) => `clamp(0px, (${width - 0.1}px - ${WIDTH}) * 99999, ${extra})`;

const wordsOf = (element: Element, name: string) =>
  element.hasAttribute(name) ? (element.getAttribute(name)!.match(/[^\s,+]+/g) ?? []) : null;

function rowsHeight(panels: Panel[], columns: number, caption: number): string {
  const width = `((${WIDTH} + ${SIZES.gap}px) / ${columns} - ${SIZES.gap}px)`;
  const heights = panels.map((panel) => {
    const { ratio, lowest, highest } = SIZES.panels[Panel.indexOf(panel)]!;
    return `clamp(${lowest}px, ${ratio} * ${width}, min(${highest}px, max(90vh, 320px)))`;
  });
  const rows = [];
  while (heights.length > 0) rows.push(`max(${heights.splice(0, columns).join()}) + ${caption}px`);
  return `(${rows.join(` + ${SIZES.gap}px + `)})`;
}

function panelsHeight(panels: Panel[], caption: number): string {
  // Four panels look better as two rows of two.
  const most = panels.length === 4 ? 2 : Math.min(panels.length, COLUMN_WIDTHS.length + 1);
  const heightIn = (columns: number) => rowsHeight(panels, columns, caption);
  const narrower = COLUMN_WIDTHS.slice(0, most - 1).map((width, at) => {
    const [fewer, more] = [heightIn(at + 1), heightIn(at + 2)];
    return `${below(width, fewer)} - ${below(width, more)}`;
  });
  return [heightIn(most), ...narrower].join(" + ");
}

function barHeight(controls: Control[]): string {
  const widthOf = (...names: Control[]) =>
    names.filter((name) => controls.includes(name)).length * SIZES.button;
  const transport = widthOf("rewind", "back", "play", "step", "solve");
  const slider = controls.includes("slider") ? SIZES.slider : 0;
  // Zoom counts twice, since it has two buttons.
  const tools =
    widthOf("domains", "unit-costs", "zoom", "zoom") + (controls.includes("speed") ? SIZES.speed : 0);
  const line = `${SIZES.bar}px`;
  if (transport + slider + tools === 0) return "0px";
  return [line, slider && below(transport + slider + tools, line), tools && below(transport + tools, line)]
    .filter(Boolean)
    .join(" + ");
}

function figureHeight(element: Element): string {
  const named = [...new Set(wordsOf(element, "panels"))].filter((name) => Panel.includes(name as Panel));
  const loops = isOn(element, "loop") && !element.hasAttribute("follow");
  const { controls, settings } = controlsOf(wordsOf(element, "controls"), loops);
  const lineFor = (control: Control) => (controls.includes(control) ? SIZES.line : 0);
  return [
    panelsHeight(named.length > 0 ? (named as Panel[]) : ["grid"], lineFor("caption")),
    barHeight(controls),
    `${lineFor("legend") + settings.length * SIZES.setting}px`,
    below(SIZES.narrow, `${settings.length * SIZES.settingName}px`),
    controls.includes("sentence")
      ? `max(${SIZES.sentenceLowest}px, ${SIZES.sentenceBase}px - ${SIZES.sentenceSlope} * ${WIDTH})`
      : "0px",
  ].join(" + ");
}

function naturalHeight(element: Element): string | undefined {
  const { wide, grid, words } = EXERCISE;
  if (element.getAttribute("exercise")?.trim())
    return `min(${WIDTH}, ${grid}px) + ${below(wide, `${words}px`)}`;
  return isFigure(element) ? figureHeight(element) : undefined;
}

const sized = new WeakMap<Element, { sheet: CSSStyleSheet; height?: string }>();

/** Gives a figure its natural height. Called on connection and at each change of an attribute, started or not. */
export function sizeFigure(element: HTMLElement): void {
  const height = naturalHeight(element);
  const before = sized.get(element);
  if (height === before?.height) return;
  const sheet = before?.sheet ?? new CSSStyleSheet();
  if (!before) element.shadowRoot!.adoptedStyleSheets.push(sheet);
  sized.set(element, { sheet, height });
  // In a page with no doctype, a height of 100% is that of the window, whatever the parent's.
  const quirks = document.compatMode === "BackCompat" ? ":host(:only-child){height:auto}" : "";
  sheet.replaceSync(height ? `${css}:host::before{height:calc(${height})}${quirks}` : "");
}
