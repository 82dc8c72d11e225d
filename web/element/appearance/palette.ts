// Derives a whole palette from the few colours that a page gives. A "card" is the surface that a panel is
// drawn on, and "ink" is the colour of text.
import { type Appearance, DARK_PALETTE, LIGHT_PALETTE, type Palette } from "#wasm/ui";
import { CLEAR, type Colour, contrast, isDark, mix, over, packed, unpacked, WHITE } from "./colour.ts";

export type ColourName = keyof Palette;
export const COLOUR_NAMES = Object.keys(LIGHT_PALETTE) as ColourName[];
export const dashed = (name: ColourName): string => name.replace(/[A-Z]/, "-$&").toLowerCase();
export const propertyOf = (name: ColourName): string =>
  `--cuckoo-${name === "page" ? "background" : dashed(name)}`;

export type GivenColours = Partial<Record<ColourName, Colour>>;

export interface Setting {
  given: GivenColours;
  isFigure: boolean;
  /** The theme that was asked for, or else the page's. */
  dark: boolean;
  /** What lies behind the element, if that can be known. */
  backdrop: Colour | undefined;
  /** Whether the page may be dark though the theme is light, which a frame cannot always tell. */
  isInDoubt?: boolean;
}

export interface Colouring extends Omit<Appearance, "typeface" | "onPaper"> {
  /** What the element paints behind everything. */
  background: Colour;
}

const HUES: ColourName[] = ["accent", "teal", "danger", "amber", "violet"];
/** How far each of the greys is from the ink, on the way to the card. */
const GREYS = { rule: 0.24, muted: 0.28, faint: 0.56, border: 0.85, well: 0.94 };
const LEAST_CONTRAST = 3;

const basePalette = (dark: boolean): Palette => (dark ? DARK_PALETTE : LIGHT_PALETTE);

/** Moves a colour towards the ink until it can be read on the card. */
function readable(colour: Colour, card: Colour, ink: Colour): Colour {
  let share = 0;
  while (share < 1 && contrast(mix(colour, ink, share), card) < 4.5) share += 0.125;
  return mix(colour, ink, share);
}

export function colouringOf({ given, isFigure, dark: asked, backdrop, isInDoubt }: Setting): Colouring {
  // A figure is transparent unless its theme clashes with the page behind it. Then it paints its own
  // background.
  const suits = backdrop && isDark(backdrop) === asked;
  const seesPage = given.page ? given.page[3] < 1 : isFigure && (suits || !backdrop);
  // With no background to go by, light ink calls for a dark one.
  const usual = basePalette(given.ink && !seesPage ? !isDark(given.ink) : asked);
  const usualGround = unpacked(isFigure ? usual.card : usual.page);
  const background = given.page ?? (seesPage ? CLEAR : usualGround);
  const page = over(background, suits ? backdrop : usualGround);

  // A figure has no cards. Elsewhere they are a little lighter than the background.
  const hasUsualGround = packed(page) === packed(usualGround);
  const plainCard = isFigure
    ? page
    : hasUsualGround
      ? unpacked(usual.card)
      : mix(page, WHITE, isDark(page) ? 0.05 : 0.6);
  // If the page's colour is in doubt, the figure's grid is opaque, so that it can be read on any page.
  const cardFill = given.card ?? (isFigure && !isInDoubt ? CLEAR : plainCard);
  const card = over(cardFill, page);

  const dark = isDark(card);
  const base = basePalette(dark);
  const ink = over(given.ink ?? unpacked(base.ink), card);
  const isUsual = !isFigure && packed(card) === base.card && packed(ink) === base.ink;
  const colourOf = (name: ColourName): Colour => {
    if (name === "page") return given.page || isFigure || !given.card ? page : mix(card, ink, 0.05);
    if (name === "card") return card;
    if (name === "onAccent") {
      const accent = colourOf("accent");
      return over(given.onAccent ?? unpacked(basePalette(!isDark(accent)).onAccent), accent);
    }
    if (given[name]) return over(given[name], card);
    if (isUsual) return unpacked(base[name]);
    const colour = name in GREYS ? mix(ink, card, GREYS[name as keyof typeof GREYS]) : unpacked(base[name]);
    return name === "muted" || HUES.includes(name) ? readable(colour, card, ink) : colour;
  };
  const colours = { ...base };
  for (const name of COLOUR_NAMES) colours[name] = packed(colourOf(name));
  return {
    colours,
    dark,
    transparent: seesPage,
    cardFill: packed(cardFill),
    cardOpacity: cardFill[3],
    background: seesPage ? background : unpacked(colours.page),
  };
}

/** On white paper. Of colours that were chosen for a dark screen, only the hues that still show are kept. */
export function colouringForPaper(given: GivenColours, chosenForDark: boolean): Colouring {
  const shows = (name: ColourName) => contrast(over(given[name]!, WHITE), WHITE) >= LEAST_CONTRAST;
  const isKept = (name: ColourName) =>
    chosenForDark ? HUES.includes(name) && shows(name) : name !== "card" && (name !== "ink" || shows(name));
  const kept = Object.entries(given).filter(([name]) => isKept(name as ColourName));
  return colouringOf({
    given: { ...Object.fromEntries(kept), page: WHITE },
    isFigure: true,
    dark: false,
    backdrop: WHITE,
  });
}
