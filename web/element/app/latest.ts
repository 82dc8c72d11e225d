/** Hands out signals of which only the latest is live, so that new work cancels the old. */
export class Latest {
  #controller = new AbortController();

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  renew(): AbortSignal {
    this.#controller.abort();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }
}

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
