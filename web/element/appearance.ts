import { recall } from "../dom/storage.ts";
import type { Model } from "./app/model.ts";
import type { Frame } from "./frame.ts";
import { isOn } from "./own-attributes.ts";
import { isTheme, themeAround, watchTheme } from "./theme.ts";

/** Keeps the model and the frame in the page's look, until the signal is aborted. */
export function watchAppearance(element: HTMLElement, frame: Frame, model: Model, signal: AbortSignal): void {
  const isPage = isOn(element, "address") && top === self;
  signal.addEventListener(
    "abort",
    model.subscribe(() => frame.setTheme(model.state.theme)),
  );
  model.update({ theme: (isPage && recall("theme", isTheme)) || themeAround(element) });
  frame.setTheme(model.state.theme);
  watchTheme(element, signal, (theme) => model.update({ theme }));
}
