let reducedMotion: MediaQueryList | undefined;

/** A playing run asks on every update, so the query is made only once. Its answer follows the user's setting. */
export const prefersReducedMotion = (): boolean =>
  (reducedMotion ??= matchMedia("(prefers-reduced-motion: reduce)")).matches;

/** Waits this long and then for the next frame. A hidden tab has no frames, so work stops there. Rejects if aborted. */
export function nextFrame(signal: AbortSignal, milliseconds = 0): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let frame = 0;
    const cancel = () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      reject(signal.reason as Error);
    };
    const timer = setTimeout(() => {
      frame = requestAnimationFrame(() => {
        signal.removeEventListener("abort", cancel);
        resolve();
      });
    }, milliseconds);
    signal.addEventListener("abort", cancel, { once: true });
  });
}
