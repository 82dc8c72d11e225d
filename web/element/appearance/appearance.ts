import type { Appearance } from "#wasm/ui";
import { recall } from "../../dom/storage.ts";
import { keyInAddress } from "../address.ts";
import type { Model } from "../app/model.ts";
import { showsFigure } from "../app/state.ts";
import { isFigure, isOn } from "../own-attributes.ts";
import { isTheme, type Theme } from "../theme.ts";
import { cssOf, unpacked } from "./colour.ts";
import { type Page, readPage, systemTheme, watchPage } from "./page.ts";
import {
  COLOUR_NAMES,
  type Colouring,
  colouringForPaper,
  colouringOf,
  dashed,
  type GivenColours,
  propertyOf,
} from "./palette.ts";
import { Probes } from "./probes.ts";
import { traceTypeface } from "./typeface.ts";

const FONT = "--cuckoo-font";
const A_COLOUR = "a CSS colour, such as navy, #1f5fbf or oklch(50% 0.2 260)";
const A_FONT = 'a CSS list of font families, such as "Source Serif 4", serif';

/**
 * Keeps an element's colours and typeface in step with the page around it, both in its own DOM and on its
 * canvas.
 */
export class Look {
  #probes = new Probes();
  #model?: Model;
  /**
   * Whether the element has opened its puzzle and view. Until then, `isFigure` goes by the attributes or the
   * address.
   */
  #isOpen = false;
  /** The theme that a link or the reader has chosen. It lasts until the page changes its own theme. */
  #chosen?: Theme;
  #themeOfPage?: Theme;
  #attribute?: Theme;
  #pageHasChosen = false;
  #given: GivenColours = {};
  /** The colours and typeface last applied, as JSON, to tell whether anything has changed. */
  #shown = "";
  #faults = "";
  #appearance?: Appearance;
  /** Set from `connect` until `wake`, while the element is in the page but does not watch it yet. */
  #pendingConnection?: AbortSignal;

  constructor(
    private readonly element: HTMLElement,
    private readonly box: HTMLElement,
  ) {}

  get isFigure(): boolean {
    if (this.#isOpen) return showsFigure(this.#model!.state);
    if (!this.#isPage) return isFigure(this.element);
    return keyInAddress("view") === "figure" || Boolean(keyInAddress("exercise"));
  }

  /**
   * Reading a computed style forces a layout. A figure shows nothing until it starts, so it puts that off
   * until then.
   */
  connect(signal: AbortSignal): void {
    this.#pendingConnection = signal;
    // After all the page's elements have connected, one layout is enough for them all.
    if (!this.isFigure || this.#model) queueMicrotask(() => this.wake());
  }

  /** Starts reading and watching the page's styles, unless that has begun. */
  wake(): void {
    const signal = this.#pendingConnection;
    this.#pendingConnection = undefined;
    if (!signal || signal.aborted) return;
    this.box.before(this.#probes.box);
    if (!this.#themeOfPage && this.#isPage) {
      const linked = keyInAddress("theme");
      this.#chosen = isTheme(linked) ? linked : (top === self && recall("theme", isTheme)) || undefined;
    }
    this.#probes.watch(signal, this.#refresh);
    for (const each of new Set([this.element, this.#anchor])) watchPage(each, signal, this.#refresh);
    document.fonts.addEventListener("loadingdone", this.#refresh, { signal });
    this.#refresh();
  }

  /** Keeps the model's theme and appearance up to date, until the signal is aborted. */
  serve(model: Model, signal: AbortSignal): void {
    this.#model = model;
    if (this.#pendingConnection) this.wake();
    else this.#refresh();
    let seen = model.state;
    const unsubscribe = model.subscribe(() => {
      const before = seen;
      const { theme } = (seen = model.state);
      const isChosen = theme !== before.theme && theme !== (this.#chosen ?? this.#themeOfPage);
      if (isChosen) this.#chosen = theme;
      if (isChosen || showsFigure(seen) !== showsFigure(before)) this.#refresh();
    });
    signal.addEventListener("abort", () => {
      unsubscribe();
      this.#model = undefined;
      this.#isOpen = false;
      this.#faults = "";
    });
  }

  /**
   * Call this once the puzzle is open. Opening clears the notices, so a wrong CSS property is reported only
   * afterwards.
   */
  opened(): void {
    this.#isOpen = Boolean(this.#model);
    this.#refresh();
  }

  forPaper(): Appearance & Colouring {
    this.wake();
    const given = this.#readColours("light", []);
    // A colour that light-dark() has changed was chosen for a light page, whatever the screen's is.
    const adapts = (name: keyof GivenColours) => String(given[name]) !== String(this.#given[name]);
    const chosenForDark = this.#appearance!.dark && !adapts("ink");
    return {
      ...colouringForPaper(given, chosenForDark),
      typeface: this.#appearance!.typeface,
      onPaper: true,
    };
  }

  get #isPage(): boolean {
    return isOn(this.element, "address");
  }

  /**
   * The element whose surroundings are matched. For the app in an iframe of the same origin, that is the
   * iframe.
   */
  get #anchor(): Element {
    return (this.#isPage && frameElement) || this.element;
  }

  /**
   * A custom property's value, if it is valid for the CSS property `use`. Otherwise "", with a sentence in
   * `faults`.
   */
  #read(property: string, use: string, rule: string, faults: string[]): string {
    const value = getComputedStyle(this.element).getPropertyValue(property).trim();
    if (!value || CSS.supports(use, value)) return value;
    faults.push(`${property} must be ${rule}, not "${value.slice(0, 40)}".`);
    return "";
  }

  #readColours(theme: Theme, faults: string[]): GivenColours {
    const given: GivenColours = {};
    for (const name of COLOUR_NAMES) {
      const value = this.#read(propertyOf(name), "color", A_COLOUR, faults);
      if (value) given[name] = this.#probes.resolve(value, theme);
    }
    return given;
  }

  #themeFor(page: Page): Theme {
    // A wrong attribute leaves the view as it was.
    const attribute = this.element.getAttribute("theme")?.trim().toLowerCase() || undefined;
    if (!attribute || isTheme(attribute)) this.#attribute = attribute as Theme | undefined;
    // A page that once marked its theme, as with a class "dark", means the other theme when it drops the
    // mark. It does not mean the system's.
    this.#pageHasChosen ||= Boolean(page.chosen && !page.scheme);
    const background = this.#read(propertyOf("page"), "color", "", []);
    const seesPage = background ? this.#probes.resolve(background)[3] < 1 : this.isFigure;
    const ofOpaque = page.scheme ?? page.chosen ?? (this.#pageHasChosen ? page.seen : systemTheme());
    const theme = this.#attribute ?? (seesPage ? page.seen : ofOpaque);
    if (this.#themeOfPage && theme !== this.#themeOfPage && !(this.#isPage && top !== self))
      this.#chosen = undefined;
    this.#themeOfPage = theme;
    return this.#chosen ?? theme;
  }

  readonly #refresh = (): void => {
    if (!this.element.isConnected || (this.#shown && matchMedia("print").matches)) return;
    const page = readPage(this.#anchor, this.#probes);
    const theme = this.#themeFor(page);
    if (this.#isPage && top !== self) this.#matchEmbedder(page);

    const faults: string[] = [];
    const given = this.#readColours(theme, faults);
    this.#given = given;
    const { backdrop } = page;
    const dark = theme === "dark";
    const isInDoubt = !backdrop && !dark && !this.#chosen && !this.#attribute && !page.chosen;
    const colouring = colouringOf({ given, isFigure: this.isFigure, dark, backdrop, isInDoubt });
    const listed = this.#read(FONT, "font-family", A_FONT, faults);
    const font = listed && `${listed}, system-ui, sans-serif`;
    const typeface = font && this.#model ? traceTypeface(font) : null;
    const shown = JSON.stringify([colouring, font, typeface?.id]);
    if (shown !== this.#shown) {
      this.#shown = shown;
      this.#appearance = { ...colouring, typeface, onPaper: false };
      paint(this.box, colouring);
      this.box.style.setProperty("--font", font);
    }
    this.#model?.update({ theme, appearance: this.#appearance! });
    if (this.#isOpen) this.#report(faults.join(" "));
  };

  /**
   * A browser paints an opaque background behind an iframe whose `color-scheme` differs from that of the page
   * around it, so this copies the page's. If that page is of another origin, the link's theme is the best
   * guess.
   */
  #matchEmbedder(page: Page): void {
    const scheme = frameElement ? page.usedScheme : this.#chosen;
    const { style } = document.documentElement;
    if (scheme && style.colorScheme !== scheme) style.colorScheme = scheme;
  }

  #report(faults: string): void {
    const before = this.#faults;
    if (faults === before) return;
    this.#faults = faults;
    const model = this.#model!;
    if (faults) model.report(new Error(faults));
    else if (model.state.notice?.text === before) model.update({ notice: null });
  }
}

/** Gives the style sheets their custom properties: `onAccent` becomes --on-accent. */
export function paint({ style, dataset }: HTMLElement, colouring: Colouring): void {
  for (const name of COLOUR_NAMES)
    style.setProperty(`--${dashed(name)}`, cssOf(unpacked(colouring.colours[name])));
  style.backgroundColor = cssOf(colouring.background);
  style.colorScheme = dataset.theme = colouring.dark ? "dark" : "light";
}
