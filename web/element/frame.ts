import type { AppState } from "./app/state.ts";
import dialogCss from "./dialogs/dialog.css";
import { adoptStyles, button, make } from "../dom/elements.ts";
import elementCss from "./element.css";
import figureCss from "./figure.css";
import { Notices } from "./notices.ts";

/** The element's own DOM: the box that holds the view, and the messages that lie over it. */
export class Frame {
  #curtain = make("div", { className: "curtain" });
  readonly box = make("div", { className: "frame" }, this.#curtain);
  readonly notices = new Notices(this.box);

  constructor(root: ShadowRoot) {
    adoptStyles(root, elementCss);
    adoptStyles(root, figureCss);
    adoptStyles(root, dialogCss);
    root.append(this.box);
  }

  setTheme(theme: AppState["theme"]): void {
    this.box.dataset.theme = theme;
  }

  cover(text: string, picture?: HTMLElement): void {
    this.#curtain.hidden = false;
    this.#curtain.replaceChildren(...(picture ? [picture] : []), make("p", {}, text));
  }

  fail(text: string, retry: () => void): void {
    this.#curtain.hidden = false;
    this.#curtain.replaceChildren(make("p", { role: "alert" }, text), button("Try again", retry, "primary"));
  }

  connect(_start: () => Promise<void>): void {}

  disconnect(): void {}

  printWith(_view: unknown, _signal: AbortSignal): void {}

  uncover(): void {
    this.#curtain.hidden = true;
  }
}
