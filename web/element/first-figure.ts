// Figures that start together would all be ready late. So the first has the page to itself until it is on screen.
let first: Promise<unknown> | undefined;

/** What this figure must wait for, if it is not the first. `shown` settles when it no longer needs the page to itself. */
export function turnToStart(shown: Promise<unknown>): Promise<unknown> | undefined {
  if (first) return first;
  const painted = () => new Promise((resolve) => setTimeout(resolve)).then(() => (first = undefined));
  first = shown.then(painted, painted);
  return undefined;
}
