import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { writeDeclarations } from "./declarations.ts";
import { describeElement } from "./element-description.ts";
import { manifestOf } from "./manifest.ts";
import { buildCommand, buildPackedScripts } from "./scripts.ts";

/** The site, with type declarations and a manifest. Served from a CDN, a package is the whole app too. */
export async function buildPackage(site: string, folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await cp(site, folder, { recursive: true });
  await buildPackedScripts(site, `${folder}/packed`);
  await buildCommand(folder);
  await cp("assets/methods", `${folder}/methods`, { recursive: true });
  await cp("docs/reference/api.md", `${folder}/README.md`);
  const element = await describeElement();
  await writeDeclarations(`${folder}/types`, element);
  await writeFile(`${folder}/custom-elements.json`, `${JSON.stringify(manifestOf(element), null, 2)}\n`);

  // The repository's package.json serves installs from git, so its paths lead into this folder. The package's
  // copy needs them without that prefix.
  const rebased = (await readFile("package.json", "utf8")).replaceAll(`./${folder}/`, "./");
  const manifest = JSON.parse(rebased) as Record<string, unknown>;
  for (const field of ["scripts", "devDependencies", "files"]) delete manifest[field];
  await writeFile(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
