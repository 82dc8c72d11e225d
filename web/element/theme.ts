import type { AppState } from "./app/state.ts";

type Theme = AppState["theme"];

export const isTheme = (value: unknown): value is Theme => value === "light" || value === "dark";

const DARK = "(prefers-color-scheme: dark)";

const themeNamedBy = (element: Element) => element.getAttribute("theme")?.trim().toLowerCase();

/** The `theme` attribute, else the one `color-scheme` that the page gives the element, else the system's. */
export function themeAround(element: Element): Theme {
  const attribute = themeNamedBy(element);
  if (isTheme(attribute)) return attribute;
  const schemes = getComputedStyle(element).colorScheme.split(" ").filter(isTheme);
  if (schemes.length === 1) return schemes[0]!;
  return matchMedia(DARK).matches ? "dark" : "light";
}

/** Calls back whenever that theme changes, until the signal is aborted. */
export function watchTheme(element: Element, signal: AbortSignal, onChange: (theme: Theme) => void): void {
  let theme = themeAround(element);
  const check = () => {
    // A wrong attribute leaves the view as it was.
    const named = themeNamedBy(element);
    if (named && !isTheme(named)) return;
    const now = themeAround(element);
    if (now !== theme) onChange((theme = now));
  };
  matchMedia(DARK).addEventListener("change", check, { signal });
  // Sites switch themes by setting a class or an attribute on <html> or <body>.
  const observer = new MutationObserver(check);
  for (const node of [document.documentElement, document.body, element])
    observer.observe(node, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
}
