// A browser prints at once, and does not wait for a script. So that a figure far down the page has its
// picture by then, figures start before they are seen: one at a time, and only while nothing else is loading.

type Start = () => Promise<unknown> | undefined;

/** Long enough for the elements that are on screen to have been seen, and for a page to finish its own start. */
const PAUSE_MILLISECONDS = 300;

const waiting = new Set<Start>();
const loading = new Set<object>();
let timer: ReturnType<typeof setTimeout> | undefined;

function startNext(): void {
  for (const start of waiting) {
    if (loading.size > 0) return;
    waiting.delete(start);
    // The element shows its own failure.
    start()?.catch(() => {});
  }
}

function schedule(pause: number): void {
  clearTimeout(timer);
  if (waiting.size === 0 || loading.size > 0) return;
  // Safari has no idle callbacks, and a page with a figure that plays may never be idle.
  const whenIdle = () =>
    (globalThis.requestIdleCallback ?? startNext)(startNext, { timeout: PAUSE_MILLISECONDS });
  timer = setTimeout(whenIdle, pause);
}

export function startWhenIdle(start: Start, signal: AbortSignal): void {
  if ((navigator as { connection?: { saveData: boolean } }).connection?.saveData) return;
  waiting.add(start);
  signal.addEventListener("abort", () => waiting.delete(start));
  schedule(PAUSE_MILLISECONDS);
}

export function noteLoading(frame: object, isLoading: boolean): void {
  if (isLoading) loading.add(frame);
  else if (loading.delete(frame)) schedule(0);
}
