// The colours that a reader sees, on the screen and on paper.
import { execFileSync } from "node:child_process";
import { eventually } from "./harness.js";
import { findProgram } from "./launch.js";

/** Colours that differ by no more than this in each channel look the same. */
const TOLERANCE = 4;

export const isNear = (one, other) =>
  other.every((channel, index) => Math.abs(channel - one[index]) <= TOLERANCE);
export const isLight = ([red, green, blue]) => red + green + blue > 3 * 128;

/** `pixels` has a [red, green, blue] for each pixel, row by row. */
class Picture {
  constructor(width, bytes, channels) {
    this.width = width;
    this.pixels = Array.from({ length: bytes.length / channels }, (_, index) => [
      ...bytes.subarray(channels * index, channels * index + 3),
    ]);
    this.height = this.pixels.length / width;
  }

  count(colour) {
    return this.pixels.filter((pixel) => isNear(pixel, colour)).length;
  }

  get commonest() {
    const counts = new Map();
    for (const key of this.pixels.map(String)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return [...counts]
      .reduce((best, each) => (each[1] > best[1] ? each : best))[0]
      .split(",")
      .map(Number);
  }

  /** The smallest box around the pixels that pass, if any do. */
  boundsOf(passes) {
    const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
    this.pixels.forEach((pixel, index) => {
      if (!passes(pixel)) return;
      const [x, y] = [index % this.width, Math.floor(index / this.width)];
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x + 1)];
      [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y + 1)];
    });
    return box.right > 0 ? { ...box, width: box.right - box.left, height: box.bottom - box.top } : undefined;
  }
}

/** The screen where an element is, less a margin, with whatever shows through it. */
export async function seenAt(locator, inset = 0) {
  const page = locator.page();
  const { x, y, width, height } = await locator.boundingBox();
  const clip = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
  const png = await page.screenshot({ clip, caret: "initial" });
  const [across, bytes] = await page.evaluate(async (base64) => {
    const file = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
    const bitmap = await createImageBitmap(file);
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", {
      willReadFrequently: true,
    });
    context.drawImage(bitmap, 0, 0);
    return [
      bitmap.width,
      new Uint8Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer),
    ];
  }, png.toString("base64"));
  return new Picture(across, bytes, 4);
}

export const untilSeen = (locator, passes, inset = 0) =>
  eventually(async () => passes(await seenAt(locator, inset)));

/** Each page of a PDF file. */
export function pagesOf(pdf, dotsAnInch = 48) {
  let rest = execFileSync(findProgram("pdftoppm"), ["-r", String(dotsAnInch), "-"], {
    input: pdf,
    maxBuffer: 2 ** 28,
  });
  const pages = [];
  while (rest.length > 0) {
    const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(rest.toString("latin1", 0, 32));
    const end = header.length + 3 * width * height;
    pages.push(new Picture(Number(width), rest.subarray(header.length, end), 3));
    rest = rest.subarray(end);
  }
  return pages;
}

export const textOf = (pdf) =>
  execFileSync(findProgram("pdftotext"), ["-raw", "-", "-"], { input: pdf, encoding: "utf8" });
