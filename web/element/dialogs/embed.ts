import home from "#home";
import type { App } from "../app/app.ts";
import { puzzleLink } from "../app/scene.ts";
import { attributesOf } from "../attributes.ts";
import { button, hint, make } from "../../dom/elements.ts";
import { copyText } from "../../dom/output.ts";
import { elementTag, escaped, limitOf, scriptAt } from "../../dom/snippet.ts";
import { copyBox } from "./copy-box.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

const FOR_OTHER_READERS =
  "For other readers, publish the site and copy the snippet there, or put the app inside the snippet.";
const NO_FRAME =
  "A frame needs the app at a web address, and this copy has none. Publish the app's folder or its single file, and copy the frame there.";
const wholeAppNote = ({ length }: string) =>
  `This snippet holds the whole app (${(length / 1e6).toFixed(1)} MB), so it needs no address and works in any page or file. A published site gives a short one.`;

/** No web page may load a file from its reader's disk. */
const onTheWeb = (address: string | null) => (address?.startsWith("http") ? address : null);

// The element comes first, so that an author can find it.
async function wholeSnippet(element: Promise<string>): Promise<string> {
  const [tag, script] = await Promise.all([element, home.scriptText()]);
  return `${tag}\n<script>${script}</script>`;
}

/** A snippet, which is copied at once, with a word on where it works. */
async function snippetSection(
  element: Promise<string>,
  script: string | null,
  instead: Node,
): Promise<Node[]> {
  const making = script ? element.then((tag) => `${scriptAt(script)}\n${tag}`) : wholeSnippet(element);
  const copied = await copyText(making);
  const snippet = await making;
  const limit = script && limitOf(script);
  const box = copyBox("Snippet", snippet, copied ? "copied" : "denied", ...(limit ? [instead] : []));
  if (!script) return [box, hint(wholeAppNote(snippet))];
  return limit ? [box, hint(`${limit} ${FOR_OTHER_READERS}`)] : [box];
}

function frameSection(page: string | null, link: string): (Node | false)[] {
  if (!page) return [hint(NO_FRAME)];
  const frame = `<iframe src="${escaped(`${page}#${link}`)}" title="Cuckoo Sudoku" width="100%" height="640" loading="lazy" allow="clipboard-write"></iframe>`;
  const limit = limitOf(page);
  return [copyBox("Frame", frame, "ready"), limit !== "" && hint(limit)];
}

/** Copies the element's snippet at once, and offers the frame's. */
export async function showEmbed(modal: Modal, app: App, site: Site): Promise<void> {
  const {
    link,
    model: { state },
  } = app;
  // A page's readers each play their own game, so the author's progress stays out.
  const embedded =
    state.view === "play" ? puzzleLink(state) : { ...link, view: { ...link.view, panels: state.panels } };
  const text = app.connection.call("writeLink", embedded);
  const element = text.then((written) => elementTag(attributesOf(written)));
  // The button goes with the snippet that it replaces, so the focus needs a new place.
  const whole = button("Put the app inside", () => {
    modal.body.focus();
    show(null).catch(app.model.report);
  });

  async function show(script: string | null): Promise<void> {
    modal.show(
      make("h3", {}, "As an element"),
      ...(await snippetSection(element, script, whole)),
      make("h3", {}, "As a frame, for sites that forbid scripts"),
      ...frameSection(onTheWeb(site.page), await text),
    );
  }
  await show(onTheWeb(site.script));
}
