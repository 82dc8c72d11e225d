import { execFileSync } from "node:child_process";
import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { buildPackedScripts } from "./scripts.ts";

/** The site, with type declarations and a manifest. Served from a CDN, a package is the whole app too. */
export async function buildPackage(site: string, folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await cp(site, folder, { recursive: true });
  await buildPackedScripts(site, `${folder}/packed`);
  await cp("docs/embedding.md", `${folder}/README.md`);
  const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"];
  execFileSync("node_modules/.bin/tsc", [...emit, "--rootDir", ".", "--outDir", `${folder}/all-types`], {
    stdio: "inherit",
  });
  for (const name of ["api/index", "api/types", "element/index", "element/element", "element/types"]) {
    await cp(`${folder}/all-types/web/${name}.d.ts`, `${folder}/types/${name}.d.ts`);
  }
  await rm(`${folder}/all-types`, { recursive: true });

  // The root manifest serves installs from git, and reaches the same files through this folder.
  const rebased = (await readFile("package.json", "utf8")).replaceAll(`./${folder}/`, "./");
  const manifest = JSON.parse(rebased) as Record<string, unknown>;
  for (const field of ["scripts", "devDependencies", "files"]) delete manifest[field];
  await writeFile(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
