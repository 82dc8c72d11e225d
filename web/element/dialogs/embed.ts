import type { App } from "../app/app.ts";
import { attributesOf } from "../attributes.ts";
import { hint, make } from "../../dom/elements.ts";
import { copyText } from "../../dom/output.ts";
import { copyBox } from "./copy-box.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

const escaped = (text: string) =>
  text.replace(/[&"<>]/g, (symbol) => ({ "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" })[symbol]!);

/** Copies the element's snippet at once, and offers the frame's. */
export async function showEmbed(modal: Modal, app: App, site: Site): Promise<void> {
  const { link } = app;
  const text = await app.connection.call("writeLink", {
    ...link,
    view: { ...link.view, panels: app.model.state.panels },
  });
  const attributes = [...attributesOf(text)].map(([name, value]) => ` ${name}="${escaped(value)}"`).join("");
  const script = `<script type="module" src="${escaped(site.folder ?? "")}cuckoo-sudoku.js"></script>`;
  const element = `${script}\n<cuckoo-sudoku${attributes}></cuckoo-sudoku>`;
  const frame = `<iframe src="${escaped(`${site.app}#${text}`)}" title="Cuckoo Sudoku" width="100%" height="640" loading="lazy" allow="clipboard-write"></iframe>`;
  const isLocal = /^(file:|https?:\/\/(localhost|127\.))/.test(site.app);

  modal.show(
    make("h3", {}, "As an element"),
    copyBox("Snippet", element, (await copyText(element)) ? "copied" : "denied"),
    make("h3", {}, "As a frame, for sites that forbid scripts"),
    copyBox("Frame", frame, "ready"),
    isLocal &&
      hint(
        "These addresses work only on this computer. For others to see it, publish the app's folder and copy the snippet there.",
      ),
  );
}
