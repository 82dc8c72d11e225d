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

/** Keeps an element's colours and typeface in step with its page: its own DOM's, and its view's once it has one. */
export class Look {
  #probes = new Probes();
  #model?: Model;
  /** Whether the model holds the element's own scene yet. Until then the attributes tell what it will be. */
  #isOpen = false;
  /** The theme of a link or of the reader's choice. It lasts until the page's changes. */
  #chosen?: Theme;
  #themeOfPage?: Theme;
  #attribute?: Theme;
  #pageHasChosen = false;
  #given: GivenColours = {};
  #shown = "";
  #faults = "";
  #appearance?: Appearance;
  /** The signal of a connection whose page is not being watched yet. */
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

  /** Reading a style lays the page out. A figure shows nothing of its own until it starts, so it sleeps until then. */
  connect(signal: AbortSignal): void {
    this.#pendingConnection = signal;
    // After all the page's elements have connected, one layout is enough for them all.
    if (!this.isFigure || this.#model) queueMicrotask(() => this.wake());
  }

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

  /** Opening a scene clears its notices, so a wrong property is reported only after that. */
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

  /** The app in a frame belongs to the page around that frame, if it may look at it. */
  get #anchor(): Element {
    return (this.#isPage && frameElement) || this.element;
  }

  /** A property's value, if it has one that is fit for its use. */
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
    // A page that has once had a theme of its own does not follow the system when it drops that.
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
   * A browser puts an opaque sheet behind a frame whose `color-scheme` differs from its embedder's. Where
   * the embedder cannot be seen, the link's theme at least makes that sheet a fitting one.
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
