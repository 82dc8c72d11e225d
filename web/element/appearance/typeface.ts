// Dear ImGui needs a font's file, and a browser gives a script none. So the browser draws each character large,
// and its outline goes into a new file. Dear ImGui then measures and draws that as it does Inter.
import { EXTRA_CHARACTERS, LINE_OVER_EM, type Typeface } from "#wasm/ui";
import { make } from "../../dom/elements.ts";
import { outlinesOf } from "./outline.ts";
import { type Glyph, trueTypeFile } from "./truetype.ts";

const CHARACTERS =
  String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index)) + EXTRA_CHARACTERS;
/** A font may have other shapes for headlines, so it is set at the size of text and then magnified. */
const SIZE = 16;
const MAGNIFICATION = 8;
const UNITS_A_PIXEL = 16;
const UNITS_AN_EM = SIZE * MAGNIFICATION * UNITS_A_PIXEL;
const CANVAS_SIDE = 3 * SIZE * MAGNIFICATION;
const WEIGHTS = [400, 600];
const MOST_KEPT = 8;

let context: CanvasRenderingContext2D | undefined;
let lastId = 0;
/**
 * Typefaces already traced. The key has the family and its measurements, which change when a web font
 * arrives.
 */
const traced = new Map<string, Typeface | null>();

function penFor(weight: number, family: string): CanvasRenderingContext2D {
  context ??= make("canvas", { width: CANVAS_SIDE, height: CANVAS_SIDE }).getContext("2d", {
    willReadFrequently: true,
  })!;
  context.font = `${weight} ${SIZE}px ${family}`;
  context.textRendering = "geometricPrecision";
  return context;
}

/**
 * Gives undefined if the browser returns noise for a canvas's pixels, as some do to prevent fingerprinting.
 */
function traceGlyph(pen: CanvasRenderingContext2D, character: string): Glyph | undefined {
  const measures = pen.measureText(character);
  const reach = (length: number) => Math.ceil((length + 1) * MAGNIFICATION);
  const [left, top] = [reach(measures.actualBoundingBoxLeft), reach(measures.actualBoundingBoxAscent)];
  const width = Math.max(left + reach(measures.actualBoundingBoxRight), 1);
  const height = Math.max(top + reach(measures.actualBoundingBoxDescent), 1);
  pen.resetTransform();
  pen.clearRect(0, 0, width, height);
  pen.setTransform(MAGNIFICATION, 0, 0, MAGNIFICATION, left, top);
  pen.fillText(character, 0, 0);
  const picture = pen.getImageData(0, 0, width, height);
  if (picture.data.subarray(0, 4 * width).some((byte, index) => index % 4 === 3 && byte > 127))
    return undefined;
  return {
    code: character.charCodeAt(0),
    advance: (measures.width / SIZE) * UNITS_AN_EM,
    outlines: outlinesOf(picture).map((outline) =>
      outline.map(([x, y]) => [(x - left) * UNITS_A_PIXEL, (top - y) * UNITS_A_PIXEL]),
    ),
  };
}

function traceFile(pen: CanvasRenderingContext2D): Uint8Array | undefined {
  const glyphs: Glyph[] = [];
  for (const character of CHARACTERS) {
    const glyph = traceGlyph(pen, character);
    if (!glyph) return undefined;
    glyphs.push(glyph);
  }
  // The line is as tall as Inter's, with the capitals in its middle.
  const capital = Math.max(0, ...glyphs[CHARACTERS.indexOf("H")]!.outlines.flat().map(([, y]) => y));
  const line = Math.round(UNITS_AN_EM * LINE_OVER_EM);
  const ascent = Math.round((line + capital) / 2);
  return trueTypeFile(glyphs, ascent, ascent - line);
}

/** A CSS list of font families as the browser draws it now. Using a web font here starts its download. */
export function traceTypeface(family: string): Typeface | null {
  const measures = WEIGHTS.map((weight) => {
    const { width, actualBoundingBoxAscent, actualBoundingBoxDescent, fontBoundingBoxAscent } = penFor(
      weight,
      family,
    ).measureText(CHARACTERS);
    return [width, actualBoundingBoxAscent, actualBoundingBoxDescent, fontBoundingBoxAscent];
  });
  const key = [family, measures].join();
  if (!traced.has(key)) {
    const [regular, bold] = WEIGHTS.map((weight) => traceFile(penFor(weight, family)));
    if (traced.size >= MOST_KEPT) traced.delete(traced.keys().next().value!);
    traced.set(key, regular && bold ? { id: ++lastId, regular, bold } : null);
  }
  return traced.get(key)!;
}
