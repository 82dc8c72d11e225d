// Puts a static picture inside each figure of the lessons, for readers whose scripts do not run.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The part of the API that is used here. The API is that of the site just built. */
interface Drawer {
  convert(text: string, options: { to: "line" | "svg" }): Promise<string>;
  dispose(): void;
}

type Attributes = Record<string, string | undefined>;

const ELEMENT = /<cuckoo-sudoku\b([^>]*)><\/cuckoo-sudoku>/g;
const NO_PICTURE = "<noscript>This figure needs JavaScript.</noscript>";

const attributesIn = (text: string): Attributes =>
  Object.fromEntries(
    [...text.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, name, value]) => [name!, value ?? ""]),
  );

async function fallbackOf(drawer: Drawer, own: Attributes, page: Attributes[]): Promise<string> {
  if (own.panels && !own.panels.includes("grid")) return NO_PICTURE;
  const leader = page.find(({ id }) => own.follow && id === own.follow);
  const all: Attributes = { ...leader, panels: undefined, highlight: undefined, ...own };
  const link = new URLSearchParams(all.set?.replaceAll(" ", "&"));
  link.set("p", (await drawer.convert(all.puzzle!, { to: "line" })).trim());
  for (const [name, value] of Object.entries(all))
    if (value !== undefined && !["id", "follow", "puzzle", "set"].includes(name)) link.set(name, value);
  return (await drawer.convert(`index.html#v=1&${link.toString()}&end`, { to: "svg" })).trim();
}

export async function addLessonPictures(site: string): Promise<void> {
  const api = (await import(pathToFileURL(resolve(site, "api.js")).href)) as {
    createSolver(): Promise<Drawer>;
  };
  const drawer = await api.createSolver();
  for (const name of (await readdir(`${site}/lessons`)).filter((each) => each.endsWith(".html"))) {
    const file = `${site}/lessons/${name}`;
    const html = await readFile(file, "utf8");
    const page = [...html.matchAll(ELEMENT)].map(([, text]) => attributesIn(text!));
    const pictures = await Promise.all(page.map((own) => fallbackOf(drawer, own, page)));
    await writeFile(
      file,
      html.replace(ELEMENT, (tag) => tag.replace("></", () => `>${pictures.shift()}</`)),
    );
  }
  drawer.dispose();
}
