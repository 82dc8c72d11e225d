// For what has no role or name: places on the screen, and the pixels drawn there.
import { eventually } from "./harness.js";

export async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/** The drawn pixels under an element, or around it, at four bytes each. */
export async function pictureAt(locator, margin = 0) {
  const text = await locator.evaluate((element, margin) => {
    const canvas = (element.shadowRoot ?? element.getRootNode()).querySelector("canvas");
    const [whole, part] = [canvas.getBoundingClientRect(), element.getBoundingClientRect()];
    const area = [
      part.x - whole.x - margin,
      part.y - whole.y - margin,
      part.width + 2 * margin,
      part.height + 2 * margin,
    ];
    const { data } = canvas
      .getContext("2d")
      .getImageData(...area.map((length) => (length * canvas.width) / whole.width));
    return btoa(new TextDecoder("utf-16").decode(Uint16Array.from(data)));
  }, margin);
  return Buffer.from(text, "base64");
}

/**
 * The same picture, drawn twice, may differ by a level of colour in a few pixels: its glyphs lie elsewhere in the
 * font's texture if other text was drawn first, and then sampling rounds differently.
 */
export const lookAlike = (one, other) =>
  one.length === other.length && one.every((level, at) => Math.abs(level - other[at]) <= 2);

/** How many colours are drawn under an element. */
export async function coloursAt(locator) {
  return new Set(new Uint32Array(new Uint8Array(await pictureAt(locator)).buffer)).size;
}

/** Does something, and waits until it changes what is drawn under an element. */
export async function redraws(locator, action, margin = 0) {
  const before = await pictureAt(locator, margin);
  await action();
  await eventually(
    () => pictureAt(locator, margin),
    (after) => !lookAlike(after, before),
  );
}

/** Puts fingers down, moves them in steps and lifts them. Each finger is a pair of points. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const steps = 8;
  for (let step = 0; step <= steps; ++step) {
    const touchPoints = fingers.map(([from, to], id) => ({
      id,
      x: from.x + ((to.x - from.x) * step) / steps,
      y: from.y + ((to.y - from.y) * step) / steps,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: step === 0 ? "touchStart" : "touchMove",
      touchPoints,
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
