// What the page around an element looks like, and when that may have changed.
import { isTheme, type Theme } from "../theme.ts";
import { type Colour, isDark, luminance, over } from "./colour.ts";
import type { Probes } from "./probes.ts";

const DARK_SYSTEM = "(prefers-color-scheme: dark)";
/** Where site generators name their theme. MkDocs Material calls its two "slate" and "default". */
const THEME_ATTRIBUTES = ["data-theme", "data-bs-theme", "data-md-color-scheme"];
const THEME_ALIASES: Record<string, Theme> = { slate: "dark", default: "light" };

export interface Page {
  /** The one theme that `color-scheme` names, if it names only one. */
  scheme: Theme | undefined;
  /** The theme that the browser uses, given `color-scheme` and the system's preference. */
  usedScheme: Theme;
  /** The theme that the page has chosen for itself by its colours, or else by a class or an attribute. */
  chosen: Theme | undefined;
  /** Whether the page looks light or dark, going by its background and its text. */
  seen: Theme;
  /** The colour behind the element, unless it cannot be known, as in a transparent iframe. */
  backdrop: Colour | undefined;
}

const themeIf = (dark: boolean): Theme => (dark ? "dark" : "light");
export const systemTheme = (): Theme => themeIf(matchMedia(DARK_SYSTEM).matches);

/** The element and its ancestors as they are rendered, which leads through slots and out of shadow roots. */
function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestorsOf(parent)] : [element];
}

function schemesOf(element: Element): Theme[] {
  const named = getComputedStyle(element).colorScheme;
  const meta = element.ownerDocument.querySelector<HTMLMetaElement>("meta[name=color-scheme]");
  return (named === "normal" ? (meta?.content ?? "") : named).split(/\s+/).filter(isTheme);
}

function usedSchemeOf(element: Element): Theme {
  const schemes = schemesOf(element);
  if (schemes.length < 2) return schemes[0] ?? "light";
  return themeIf(element.ownerDocument.defaultView!.matchMedia(DARK_SYSTEM).matches);
}

function themeNamedOn(element: Element): Theme | undefined {
  const values = THEME_ATTRIBUTES.map((name) => element.getAttribute(name) ?? "");
  return [...element.classList, ...values.map((value) => THEME_ALIASES[value] ?? value)].find(isTheme);
}

/** `element` is a `<cuckoo-sudoku>`, or the frame that holds one. */
export function readPage(element: Element, probes: Probes): Page {
  const ancestors = ancestorsOf(element);
  const layers: Colour[] = [];
  let pictured = false;
  for (const ancestor of ancestors) {
    const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
    pictured ||= backgroundImage.includes("(");
    layers.push(probes.resolve(backgroundColor || "transparent"));
    if (layers.at(-1)![3] === 1) break;
  }
  const painted = layers.some((layer) => layer[3] > 0.5);
  const canvas = probes.resolve("Canvas", usedSchemeOf(ancestors.at(-1)!));
  const ground = layers.reduceRight((beneath, layer) => over(layer, beneath), canvas);

  // Light text suggests a dark background that no ancestor's colour shows, such as a picture or a positioned
  // element.
  const text = probes.resolve(getComputedStyle(element).color || "black");
  const hasLightText = luminance(text) > (pictured ? 0.25 : 0.5);
  const seen = themeIf(hasLightText || (!pictured && isDark(ground)));
  const isFramed = element.ownerDocument.defaultView!.parent !== element.ownerDocument.defaultView;
  const isKnown = themeIf(isDark(ground)) === seen && (painted || !isFramed);
  const schemes = schemesOf(element);
  return {
    scheme: schemes.length === 1 ? schemes[0] : undefined,
    usedScheme: usedSchemeOf(element),
    chosen: painted || pictured || seen === "dark" ? seen : ancestors.map(themeNamedOn).find(Boolean),
    seen,
    backdrop: isKnown ? ground : undefined,
  };
}

/**
 * Calls `onChange` whenever the page's background may have changed. Backgrounds are not inherited, so the
 * probes miss that.
 */
export function watchPage(element: Element, signal: AbortSignal, onChange: () => void): void {
  const { ownerDocument: page } = element;
  const ancestors = ancestorsOf(element);
  const observer = new MutationObserver(onChange);
  for (const ancestor of ancestors) observer.observe(ancestor, { attributes: true });
  observer.observe(page.head, { subtree: true, childList: true, attributes: true, characterData: true });
  signal.addEventListener("abort", () => observer.disconnect());

  page.defaultView!.matchMedia(DARK_SYSTEM).addEventListener("change", onChange, { signal });
  const onEvent = ({ type, target }: Event) => {
    const isRelevant =
      type === "transitionend"
        ? ancestors.includes(target as Element)
        : (target as Element).matches("link, style, input, select");
    if (isRelevant) onChange();
  };
  // A style sheet has loaded, a fade has ended, or a switch that works by CSS alone has been pressed.
  for (const type of ["load", "transitionend", "change"])
    page.addEventListener(type, onEvent, { signal, capture: true });
}
