import { div, make } from "../../dom/elements.ts";
import type { Theme } from "../theme.ts";
import { CLEAR, type Colour, parseComputed } from "./colour.ts";
import { COLOUR_NAMES, propertyOf } from "./palette.ts";

/** A colour that no page is likely to choose, so that setting any is a change. */
const UNSET = "#01020304";
const WATCHED = [...COLOUR_NAMES.map((name) => `var(${propertyOf(name)}, ${UNSET})`), "inherit", "Canvas"];

/**
 * Hidden elements that inherit the page's styles. No event reports a change of a CSS property, so each probe
 * has a transition on its colour, and the transition's events report it. A change of typeface resizes a probe
 * instead.
 */
export class Probes {
  #resolver = make("b");
  #letters = make("span");
  readonly box = div("probes", this.#resolver, this.#letters);

  constructor() {
    this.box.inert = true;
    for (const colour of WATCHED) this.box.appendChild(make("i")).style.color = colour;
  }

  watch(signal: AbortSignal, onChange: () => void): void {
    for (const type of ["transitionrun", "transitionend"])
      this.box.addEventListener(type, onChange, { signal });
    // No transition runs in a hidden element, and this also tells when it is shown again.
    const observer = new ResizeObserver(onChange);
    observer.observe(this.#letters);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** Any CSS colour, in sRGB. The theme decides light-dark() and the system's colours. */
  resolve(colour: string, theme: Theme = "light"): Colour {
    const computed = (color: string) => {
      Object.assign(this.#resolver.style, { color, colorScheme: theme });
      return parseComputed(getComputedStyle(this.#resolver).color);
    };
    if (/^rgba?\([\d., ]+\)$/.test(colour) && colour.includes(",")) return parseComputed(colour)!;
    // A colour such as oklch() is computed in its own colour space. Mixing it with itself converts it to
    // sRGB.
    return computed(colour) ?? computed(`color-mix(in srgb, ${colour}, ${colour})`) ?? CLEAR;
  }
}
