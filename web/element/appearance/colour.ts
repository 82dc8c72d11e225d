/** In sRGB, with red, green and blue from 0 to 255 and the opacity from 0 to 1. */
export type Colour = readonly [red: number, green: number, blue: number, opacity: number];

export const CLEAR: Colour = [0, 0, 0, 0];
export const WHITE: Colour = [255, 255, 255, 1];

export const unpacked = (rgb: number): Colour => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, 1];
export const packed = ([red, green, blue]: Colour): number =>
  (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
export const cssOf = (colour: Colour): string =>
  `rgba(${colour.slice(0, 3).map(Math.round).join()},${colour[3]})`;

/** Reads the two forms in which a browser gives a computed colour of sRGB. */
export function parseComputed(text: string): Colour | undefined {
  const scale = text.startsWith("rgb") ? 1 : text.startsWith("color(srgb ") ? 255 : 0;
  if (!scale) return undefined;
  const [red = 0, green = 0, blue = 0, opacity = 1] = (text.match(/-?[\d.]+(e[-+]?\d+)?|none/g) ?? []).map(
    (number) => Number(number) || 0,
  );
  const channel = (value: number) => Math.min(Math.max(value * scale, 0), 255);
  return [channel(red), channel(green), channel(blue), opacity];
}

/** Opaque, and this share of the way from one colour to the other. */
export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (index: 0 | 1 | 2) => from[index] + (to[index] - from[index]) * share;
  return [channel(0), channel(1), channel(2), 1];
}

/** How a colour looks when it is painted on an opaque one. */
export const over = (top: Colour, beneath: Colour): Colour => mix(beneath, top, top[3]);

/** Relative luminance, as the Web Content Accessibility Guidelines define it. */
export function luminance([red, green, blue]: Colour): number {
  const linear = (value: number) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrast(one: Colour, other: Colour): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Whether white text reads better on it than black. */
export const isDark = (colour: Colour): boolean => luminance(colour) < 0.18;
