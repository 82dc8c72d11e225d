import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { addLessonPictures } from "./lessons.ts";
import { readStyles } from "./palette.ts";
import { buildScripts } from "./scripts.ts";
import { textTypeface } from "./typeface.ts";

const COPIES = {
  "assets/icons/icon.svg": "icon.svg",
  "assets/lessons": "lessons",
  LICENSE: "LICENSE",
};

// The packages of CodeMirror and Lezer share their licence texts, so one of each stands for the rest.
const BUNDLED = [
  "idb",
  "acorn",
  "magic-string",
  "@jridgewell/sourcemap-codec",
  "@codemirror/view",
  "@lezer/highlight",
  "style-mod",
  "w3c-keyname",
];

async function thirdPartyNotices(): Promise<string> {
  const fetched = (await readFile("build/wasm/licences.txt", "utf8")).trim().split("\n");
  const bundled = BUNDLED.map((name) => `node_modules/${name}/LICENSE`);
  const files = [...fetched, ...bundled, "node_modules/inter-ui/LICENSE.txt"];
  const texts = await Promise.all(
    files.map(async (file) => `\`\`\`\n${(await readFile(file, "utf8")).trim()}\n\`\`\`\n`),
  );
  return [await readFile("docs/third-party.md", "utf8"), "## Licence texts\n", ...texts].join("\n");
}

/** index.html with its icon, styles and script inside it. */
async function singleFile(site: string): Promise<string> {
  const read = (name: string) => readFile(`${site}/${name}`, "utf8");
  const icon = `data:image/svg+xml,${encodeURIComponent(await read("icon.svg"))}`;
  const styles = await read("page.css");
  const script = await read("cuckoo-sudoku.standalone.js");
  const notices = `${await read("LICENSE")}\n${await read("THIRD-PARTY.md")}`.replaceAll("--", "-");
  return (await readFile("index.html", "utf8"))
    .replace("icon.svg", icon)
    .replace(/<link rel="stylesheet".*/, () => `<style>${styles}</style>`)
    .replace(/ *<script.*\n/g, "")
    .replace("</body>", () => `<script>${script}</script>\n<!--\n${notices}-->\n</body>`);
}

/**
 * index.html, with a preload of the file that cuckoo-sudoku.js imports, so that the two download side by
 * side.
 */
async function appPage(site: string): Promise<string> {
  const [part] = /part-\w+\.js/.exec(await readFile(`${site}/cuckoo-sudoku.js`, "utf8"))!;
  const preload = `<link rel="modulepreload" href="${part}" />\n    `;
  return (await readFile("index.html", "utf8")).replace('<link rel="stylesheet"', `${preload}$&`);
}

export async function buildSite(site: string): Promise<void> {
  await rm(site, { recursive: true, force: true });
  await mkdir(site, { recursive: true });
  for (const [from, to] of Object.entries(COPIES)) await cp(from, `${site}/${to}`, { recursive: true });
  for (const name of ["page.css", "lessons/lesson.css"])
    await writeFile(`${site}/${name}`, await readStyles(`assets/${name}`));
  await writeFile(`${site}/THIRD-PARTY.md`, await thirdPartyNotices());
  await writeFile(`${site}/inter.woff2`, await textTypeface());
  await buildScripts(site);
  await writeFile(`${site}/index.html`, await appPage(site));
  await addLessonPictures(site);
  await writeFile(`${site}/cuckoo-sudoku.html`, await singleFile(site));
}
