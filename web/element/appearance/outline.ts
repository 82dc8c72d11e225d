// The outlines of a shape in a bitmap, by marching squares.

export type Point = readonly [x: number, y: number];

const HALF = 127.5;
/** In pixels: how far an outline may move for the sake of having fewer points. */
const TOLERANCE = 0.1;

/** Douglas and Peucker's rule: keep the point farthest from the chord, if it is far, and so on each side. */
function simplified(points: Point[]): Point[] {
  const [[x0, y0], [x1, y1]] = [points[0]!, points.at(-1)!];
  const length = Math.hypot(x1 - x0, y1 - y0);
  let [farthest, most] = [0, TOLERANCE];
  points.forEach(([x, y], index) => {
    const distance = length
      ? Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length
      : Math.hypot(x - x0, y - y0);
    if (distance > most) [farthest, most] = [index, distance];
  });
  if (farthest === 0) return [points[0]!];
  return [...simplified(points.slice(0, farthest + 1)), ...simplified(points.slice(farthest))];
}

/**
 * The closed lines along which the picture is half opaque. A hole's line runs the other way round. The
 * picture's edge must be clear.
 */
export function outlinesOf({ data, width, height }: ImageData): Point[][] {
  const opacity = (pixel: number) => data[4 * pixel + 3]!;
  // A line crosses between two neighbouring pixels. Crossing 2p is right of pixel p, and 2p + 1 is below it.
  const next = new Map<number, number>();
  const isIn = (pixel: number) => opacity(pixel) > HALF;
  for (let pixel = 0; pixel < width * (height - 1) - 1; ++pixel) {
    const first = isIn(pixel);
    if (first === isIn(pixel + 1) && first === isIn(pixel + width) && first === isIn(pixel + width + 1))
      continue;
    // The corners of a square of four pixels, clockwise, and the side that follows each.
    const corners = [pixel, pixel + 1, pixel + width + 1, pixel + width].map(isIn);
    const sides = [2 * pixel, 2 * pixel + 3, 2 * (pixel + width), 2 * pixel + 1];
    for (let entry = 0; entry < 4; ++entry) {
      if (corners[entry] || !corners[(entry + 1) % 4]) continue;
      let exit = entry + 1;
      while (corners[(exit + 1) % 4]) ++exit;
      next.set(sides[entry]!, sides[exit % 4]!);
    }
  }

  const placeOf = (crossing: number): Point => {
    const [pixel, isBelow] = [crossing >> 1, crossing & 1];
    const share = (HALF - opacity(pixel)) / (opacity(pixel + (isBelow ? width : 1)) - opacity(pixel));
    return [(pixel % width) + 0.5 + share * (1 - isBelow), Math.floor(pixel / width) + 0.5 + share * isBelow];
  };
  const outlines: Point[][] = [];
  for (const start of next.keys()) {
    const points = [placeOf(start)];
    for (let crossing = start, to; (to = next.get(crossing)) !== undefined; crossing = to) {
      next.delete(crossing);
      points.push(placeOf(to));
    }
    outlines.push(simplified(points));
  }
  return outlines.filter((outline) => outline.length > 2);
}
