// Writes a TrueType file with only the tables and fields that Dear ImGui's rasteriser reads.
import type { Point } from "./outline.ts";

/** In the font's units, with y upward from the baseline. */
export interface Glyph {
  code: number;
  advance: number;
  outlines: Point[][];
}

/** Every table is written as 16-bit words. */
type Words = number[];

const long = (value: number): Words => [value >>> 16, value & 0xffff];
const zeros = (count: number): Words => Array<number>(count).fill(0);
/** The flags of two points, each on the curve and with a whole word for each coordinate. */
const TWO_FLAGS = 0x0101;
/** The same flag, to be repeated no times. It fills the word when the number of points is odd. */
const LAST_FLAG = 0x0900;

function glyphWords({ outlines }: Glyph): Words {
  const points = outlines.flat();
  if (points.length === 0) return [];
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => Math.round(point[axis]!))) as [Words, Words];
  const steps = (values: Words) => values.map((value, index) => value - (values[index - 1] ?? 0));
  let last = -1;
  return [
    outlines.length,
    ...[Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
    ...outlines.map((outline) => (last += outline.length)),
    0, // no instructions
    ...zeros(points.length >> 1).fill(TWO_FLAGS),
    ...(points.length % 2 ? [LAST_FLAG] : []),
    ...steps(xs),
    ...steps(ys),
  ];
}

export function trueTypeFile(characters: Glyph[], ascent: number, descent: number): Uint8Array {
  // Glyph 0 stands for a missing character.
  const glyphs = [{ code: 0, advance: 0, outlines: [] }, ...[...characters].sort((a, b) => a.code - b.code)];
  const shapes = glyphs.map(glyphWords);
  let offset = 0;
  const tables: Record<string, Words> = {
    // One map, for Unicode on Windows, of format 12: a range of one character for each glyph.
    cmap: [
      ...[0, 1, 3, 10, ...long(12)],
      ...[12, 0, ...long(16 + 12 * glyphs.length), ...long(0), ...long(glyphs.length)],
      ...glyphs.flatMap(({ code }, index) => [code, code, index].flatMap(long)),
    ],
    glyf: shapes.flat(),
    head: [...zeros(25), 1, 0], // the 1 says that `loca` has long offsets
    hhea: [1, 0, ascent, descent, ...zeros(13), glyphs.length],
    hmtx: glyphs.flatMap(({ advance }) => [Math.round(advance), 0]),
    loca: [0, ...shapes.map((shape) => (offset += 2 * shape.length))].flatMap(long),
    maxp: [0, 0x5000, glyphs.length],
  };

  const entries = Object.entries(tables);
  offset = 12 + 16 * entries.length;
  const directory = entries.flatMap(([tag, { length }]) => {
    const name = [0, 2].map((index) => (tag.charCodeAt(index) << 8) | tag.charCodeAt(index + 1));
    offset += 2 * length;
    return [...name, ...long(0), ...long(offset - 2 * length), ...long(2 * length)];
  });
  const words = [1, 0, entries.length, 0, 0, 0].concat(directory, ...Object.values(tables));
  const file = new DataView(new ArrayBuffer(2 * words.length));
  words.forEach((word, index) => file.setUint16(2 * index, word));
  return new Uint8Array(file.buffer);
}
