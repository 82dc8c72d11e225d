// Figures that start at the same time slow each other down. So the first starts alone, and the others wait
// until it is on screen.
let first: Promise<unknown> | undefined;

/**
 * Returns what this figure must wait for, or undefined if it is the first. `shown` settles once this figure
 * is on screen or has been removed.
 */
export function turnToStart(shown: Promise<unknown>): Promise<unknown> | undefined {
  if (first) return first;
  const painted = () => new Promise((resolve) => setTimeout(resolve)).then(() => (first = undefined));
  first = shown.then(painted, painted);
  return undefined;
}
