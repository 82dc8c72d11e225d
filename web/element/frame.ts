import { adoptStyles, button, make } from "../dom/elements.ts";
import { Look } from "./appearance/appearance.ts";
import dialogCss from "./dialogs/dialog.css";
import elementCss from "./element.css";
import { Notices } from "./notices.ts";
import { isOn } from "./own-attributes.ts";
import { Printer } from "./printing/printer.ts";
import { noteLoading, startWhenIdle } from "./printing/quiet-start.ts";

/** The element's own DOM: the box that holds the view, and the messages that lie over it. */
export class Frame {
  /** Covers the view while the element loads, or after it has failed to. */
  #curtain = make("div", { className: "curtain" });
  /** The element's children, which an author gives for where the element cannot run. */
  #fallback = make("slot");
  readonly box = make("div", { className: "frame" }, this.#curtain);
  readonly notices = new Notices(this.box);
  readonly look: Look;
  readonly printer: Printer;
  #element: HTMLElement;
  #connection?: AbortController;
  #drawCurtain = () => this.#show(this.#hasPicture && this.#fallback);

  constructor(root: ShadowRoot) {
    adoptStyles(root, elementCss);
    adoptStyles(root, dialogCss);
    root.append(this.box);
    this.#element = root.host as HTMLElement;
    this.look = new Look(this.#element, this.box);
    this.printer = new Printer(this.#element, this.box, this.look, () => this.#hasPicture);
  }

  /** `start` is called in idle time if the element is a figure, so that it can be printed before it is seen. */
  connect(start: () => Promise<unknown>): void {
    this.disconnect();
    const { signal } = (this.#connection = new AbortController());
    this.look.connect(signal);
    this.printer.connect(signal);
    startWhenIdle(() => (this.look.isFigure ? start() : undefined), signal);
    // The parser adds the children after it has connected the element.
    const observer = new MutationObserver(() => this.#drawCurtain());
    observer.observe(this.#element, { childList: true, subtree: true });
    signal.addEventListener("abort", () => observer.disconnect());
    this.#drawCurtain();
  }

  disconnect(): void {
    this.#connection?.abort();
    noteLoading(this, false);
  }

  /**
   * Shows that the element is loading: the text, under the author's fallback picture or else under `picture`.
   */
  cover(text: string, picture?: HTMLElement): void {
    this.look.wake();
    this.#setCurtain(true, () => {
      if (this.#hasPicture) this.#show(this.#fallback, make("p", { className: "unseen" }, text));
      else this.#show(picture, make("p", {}, text));
    });
  }

  /** Marks the element as loading, but shows only the author's fallback picture, if there is one. */
  wait(): void {
    this.#setCurtain(true, () => this.#show(this.#hasPicture && this.#fallback));
  }

  fail(text: string, retry: () => void): void {
    this.look.wake();
    const message = [make("p", { role: "alert" }, text), button("Try again", retry, "primary")];
    // On the app's own page the fallback is only a line on what the app needs, which the error says better.
    const showsChildren = () =>
      this.#hasPicture || (!isOn(this.#element, "address") && this.#element.textContent.trim());
    this.#setCurtain(false, () => this.#show(showsChildren() ? this.#fallback : false, ...message));
  }

  uncover(): void {
    this.#setCurtain(false, () => this.#show());
    this.look.opened();
  }

  get #hasPicture(): boolean {
    return this.#element.querySelector("svg, img, table, pre") !== null;
  }

  #setCurtain(isLoading: boolean, draw: () => void): void {
    noteLoading(this, isLoading);
    (this.#drawCurtain = draw)();
  }

  #show(...content: (Node | false | undefined)[]): void {
    this.#curtain.replaceChildren(...content.filter((node) => !!node));
  }
}
