import home from "#home";
import type { App } from "../app/app.ts";
import { Latest } from "../app/latest.ts";
import { puzzleLink } from "../app/scene.ts";
import { type AppState, hidesRun } from "../app/state.ts";
import { attributesOf } from "../attributes.ts";
import type { Link } from "../../worker/module.ts";
import { button, hint, make, select } from "../../dom/elements.ts";
import { copyText } from "../../dom/output.ts";
import { elementTag, escaped, imageTag, limitOf, scriptAt } from "../../dom/snippet.ts";
import { copyBox } from "./copy-box.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

const REPLAY_MILLISECONDS = 4000;
const FOR_OTHER_READERS =
  "For other readers, publish the site and copy the snippet there, or put the app inside the snippet.";
const NO_FRAME =
  "A frame needs the app at a web address, and this copy has none. Publish the app's folder or its single file, and copy the frame there.";
const ON_DARK_PAGES =
  'The frame follows a page that sets color-scheme. On a dark page that does not, add &theme=dark to the address, and style="color-scheme: dark" to the frame.';
const wholeAppNote = ({ length }: string) =>
  `This snippet holds the whole app (${(length / 1e6).toFixed(1)} MB), so it needs no address and works in any page or file. A published site gives a short one.`;

/** No web page may load a file from its reader's disk. */
const onTheWeb = (address: string | null) => (address?.startsWith("http") ? address : null);

// A snippet that holds the whole app. The element comes before the long script, so that an author can find
// it.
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

function frameSection(page: string | null, link: string, isFigure: boolean): (Node | false)[] {
  if (!page) return [hint(NO_FRAME)];
  const size = isFigure ? 'height="420" style="border: 0"' : 'height="640"';
  const frame = `<iframe src="${escaped(`${page}#${link}`)}" title="Cuckoo Sudoku" width="100%" ${size} loading="lazy" allow="clipboard-write"></iframe>`;
  const limit = limitOf(page);
  return [copyBox("Frame", frame, "ready"), hint(`${limit} ${ON_DARK_PAGES}`)];
}

/** How the snippet shows the view: as the app does, or as a figure. */
function formsOf({ panels }: AppState): [Link["view"], string][] {
  return [
    [{ panels }, "This view, as in the app"],
    [{ view: "figure", panels, controls: [] }, "A figure, with a few controls"],
    [{ view: "figure", panels: null, front: null, controls: null }, "A figure of the grid alone"],
  ];
}

/**
 * The picture to show where scripts do not run. Drawing it replays the run, so if that is slow, it has only
 * the givens.
 */
async function fallbackOf({ connection }: App, link: Link): Promise<string> {
  const { svg, description } = await connection
    .call("drawLink", link, { signal: AbortSignal.timeout(REPLAY_MILLISECONDS) })
    .catch(() => connection.call("drawLink", { puzzle: link.puzzle, run: { method: "" }, view: {} }));
  return imageTag(svg, description);
}

/** Copies the element's snippet at once, and offers the frame's. */
export async function showEmbed(modal: Modal, app: App, site: Site): Promise<void> {
  const {
    link,
    model: { state },
  } = app;
  const forms = formsOf(state);
  const latest = new Latest();
  let form = 0;
  let script = onTheWeb(site.script);
  const choice = select(
    forms.map(([, label], index) => [index, label]),
    form,
    (index) => {
      form = index;
      show().then(() => choice.focus(), app.model.report);
    },
  );
  // This button disappears along with the snippet that it replaces, so the focus is moved first.
  const whole = button("Put the app inside", () => {
    modal.body.focus();
    script = null;
    show().catch(app.model.report);
  });

  async function show(): Promise<void> {
    const signal = latest.renew();
    // A page's readers each play their own game, so the author's progress stays out.
    const embedded =
      state.view === "play" ? puzzleLink(state) : { ...link, view: { ...link.view, ...forms[form]![0] } };
    const text = app.connection.call("writeLink", embedded);
    const element = Promise.all([text, fallbackOf(app, embedded)]).then(([written, fallback]) => {
      // An earlier choice that is slower to draw must not take the clipboard from a later one.
      signal.throwIfAborted();
      return elementTag(attributesOf(written), fallback);
    });
    const snippet = await snippetSection(element, script, whole);
    modal.show(
      !hidesRun(state) && make("label", { className: "row" }, "Show", choice),
      make("h3", {}, "As an element"),
      ...snippet,
      make("h3", {}, "As a frame, for sites that forbid scripts"),
      ...frameSection(onTheWeb(site.page), await text, embedded.view.view === "figure"),
    );
  }
  await show();
}
