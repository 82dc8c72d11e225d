import { node } from "../loader/asset.ts";

/** A thread computes for this long between two looks at its messages. */
export const SLICE_SECONDS = 0.004;

/**
 * Makes a function that lets the thread read its waiting messages. A timer would do, but browsers delay a
 * repeated one by 4 ms, which is as long as a slice of work. A message to oneself is not delayed.
 */
export function makeYield(): () => Promise<void> {
  if (node) return () => new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve);
      port2.postMessage(null);
    });
}
