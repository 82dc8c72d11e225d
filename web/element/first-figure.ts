// Figures that start together would all be ready late. So the first has the page to itself until it is on screen.
let first: Promise<unknown> | undefined;

/** Resolves when this figure may start. `shown` settles when it no longer needs the page to itself. */
export function turnToStart(shown: Promise<unknown>): Promise<unknown> {
  if (first) return first;
  const painted = () => new Promise((resolve) => setTimeout(resolve)).then(() => (first = undefined));
  first = shown.then(painted, painted);
  return Promise.resolve();
}
