/**
 * A game's time: `seconds`, plus all that has passed since the moment `since`. That is null while the clock
 * is stopped.
 */
export interface Stopwatch {
  seconds: number;
  since: number | null;
}

export const secondsOn = ({ seconds, since }: Stopwatch): number =>
  seconds + (since === null ? 0 : (performance.now() - since) / 1000);

/** "4:07", or "1:04:07". */
export function clockText(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  const two = (count?: number) => String(count).padStart(2, "0");
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(rest)}`;
}

/** The parts of the state for a stopwatch that stands at this time. */
export const stoppedAt = (seconds: number) => ({
  stopwatch: { seconds, since: null },
  time: clockText(seconds),
});
