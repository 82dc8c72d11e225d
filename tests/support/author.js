// An author's project, with the package as `npm pack` makes it.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { built, root } from "./files.js";

const home = mkdtempSync(join(tmpdir(), "cuckoo-author-"));
after(() => rmSync(home, { recursive: true }));
const run = (program, ...values) => execFileSync(program, values, { cwd: home, encoding: "utf8" }).trim();
run("tar", "-xzf", run("npm", "pack", "--silent", built("package")));

/** Makes a folder with these files, the package, and these others of our own development dependencies. */
export function authorProject(files, dependencies = []) {
  const folder = mkdtempSync(join(home, "project-"));
  const place = (...parts) => {
    const path = join(folder, ...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  };
  for (const [name, text] of Object.entries({
    "package.json": '{ "private": true, "type": "module" }',
    ...files,
  }))
    writeFileSync(place(name), text);
  cpSync(join(home, "package"), place("node_modules", "cuckoo-sudoku"), { recursive: true });
  for (const name of dependencies) symlinkSync(join(root, "node_modules", name), place("node_modules", name));
  return folder;
}

/** The files that a section of docs/reference/recipes.md shows, by name. */
export function recipe(heading) {
  const sections = readFileSync(join(root, "docs/reference/recipes.md"), "utf8").split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  const blocks = section.matchAll(/^\*\*(.+)\*\*\n\n```\w+\n([^]*?)^```$/gm);
  return Object.fromEntries(Array.from(blocks, ([, name, text]) => [name, text]));
}
