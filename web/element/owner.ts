import type { Link } from "../worker/module.ts";
import { AddressBar, keyInAddress } from "./address.ts";
import type { App } from "./app/app.ts";
import type { Model } from "./app/model.ts";
import { openingLink } from "./app/scene.ts";
import { hidesRun } from "./app/state.ts";
import { isLinked, linkAfterChange, linkFromAttributes, restartsRun } from "./attributes.ts";
import { linkToElement } from "./host-link.ts";
import { checkOwnAttributes, isFigure, isOn } from "./own-attributes.ts";
import type { Role } from "./role.ts";

/** An element that has a run of its own, which its attributes or the address bar set up. */
export class Owner implements Role {
  readonly model: Model;
  /** Present only if the element has `address`, and so is the whole page. */
  readonly address?: AddressBar;

  constructor(
    private readonly element: HTMLElement,
    private readonly app: App,
    /** Where the element was when it was taken out of the page. */
    private readonly savedLink: Link | undefined,
    private readonly openLab: () => void,
    signal: AbortSignal,
  ) {
    this.model = app.model;
    app.model.update({ allowsScripts: isOn(element, "allow-scripts") });
    if (!isOn(element, "address")) return;
    this.address = new AddressBar(app, signal, openLab, isOn(element, "welcome") && top === self);
    app.game.begun = top === self;
  }

  open(): Promise<unknown> {
    const { app, element, address } = this;
    return app.inTurn(async () => {
      // If the worker cannot start, Instance shows the failure, so it is not reported here too.
      if (!(await app.connection.client().catch(() => false))) return;
      await this.#openFirst();
      if (!this.savedLink) address?.welcomeIfBare();
      checkOwnAttributes(element);
    });
  }

  async apply(changed: string[]): Promise<void> {
    const { app, element } = this;
    const restarts = changed.some(restartsRun) || changed.includes("exercise");
    if (changed.some(isLinked)) {
      // Settings that are kept from the screen are adapted to a new puzzle. Those that the attributes have
      // just set, which in an exercise is all of them, must suit it as they are.
      const inherited =
        !element.hasAttribute("exercise") &&
        !changed.some((name) => ["method", "script", "set", "race", "exercise"].includes(name));
      await app.open(await linkAfterChange(app, element, changed.filter(isLinked)), {
        stay: !restarts,
        inherited,
      });
    }
    if (!this.address) this.#showToolbar(element.hasAttribute("panels"));
    if (this.#autoplays && (restarts || changed.includes("autoplay"))) app.player.play();
    else if (changed.includes("autoplay")) app.player.pause();
    checkOwnAttributes(element, changed);
  }

  /** A faulty link or attribute still leaves a working app, under a message that names the fault. */
  async #openFirst(): Promise<void> {
    const { app, element, address } = this;
    try {
      // A script that was running before the element was moved has been agreed to.
      if (this.savedLink?.view.script)
        app.scripts.trust(await app.scripts.inLink(this.savedLink.view.script));
      const link =
        this.savedLink ??
        (await (address?.link() ??
          linkToElement(app, element, this.openLab) ??
          linkFromAttributes(app, element)));
      this.#showToolbar(address ? top !== self && Boolean(link.view.panels) : element.hasAttribute("panels"));
      await app.open(link);
      if (this.#autoplays) app.player.play();
    } catch (error) {
      // The default puzzle opens instead, in the view that was asked for. The usual view could show a player
      // the solution, and would not fit in a figure's box.
      const named = (address ? keyInAddress("view") : element.getAttribute("view"))?.trim();
      const view = named === "play" ? "play" : named === "figure" || isFigure(element) ? "figure" : "";
      await app.open({ ...openingLink(), view: { view } });
      throw error;
    }
  }

  /** An author who names the panels is embedding them, and gets the toolbar only by asking for it. */
  #showToolbar(namesPanels: boolean): void {
    this.model.update({ toolbar: !namesPanels || isOn(this.element, "toolbar") });
  }

  get #autoplays(): boolean {
    return isOn(this.element, "autoplay") && !hidesRun(this.model.state);
  }
}
