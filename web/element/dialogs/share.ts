import { hint, make } from "../../dom/elements.ts";
import type { App } from "../app/app.ts";
import { puzzleLink } from "../app/scene.ts";
import { copyBox } from "./copy-box.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

export async function showShare(modal: Modal, app: App, site: Site): Promise<void> {
  const { state } = app.model;
  const inPlay = state.view === "play";
  const links = [puzzleLink(state), inPlay ? puzzleLink(state, app.game.moment) : app.link];
  const [puzzle, moment] = await Promise.all(
    links.map(async (link) => `${site.app}#${await app.connection.call("writeLink", link)}`),
  );
  modal.show(
    make("h3", {}, "This puzzle"),
    hint("For someone to solve. It opens with the givens alone, and shows nothing of the solution."),
    copyBox("This puzzle", puzzle!, "ready"),
    make("h3", {}, "This moment"),
    hint(
      inPlay
        ? "The puzzle with your digits, marks, colours and time, to show someone or to go on elsewhere."
        : "The search as it is on screen, which may show the solution.",
    ),
    copyBox("This moment", moment!, "ready"),
  );
}
