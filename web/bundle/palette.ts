import { readFile } from "node:fs/promises";

/** Reads a style sheet. `@palette Light;` and `@palette Dark;` become the colours of core/base/palette.hpp. */
export async function readStyles(path: string): Promise<string> {
  const header = await readFile("core/base/palette.hpp", "utf8");
  return (await readFile(path, "utf8")).replace(/@palette (\w+);/g, (_, theme: string) => {
    const fields = new RegExp(`k${theme}Palette\\{[^}]+`).exec(header)?.[0];
    if (!fields) throw new Error(`${path} asks for the palette "${theme}", which does not exist.`);
    return [...fields.matchAll(/\.(\w+) = 0x(\w{6})/g)]
      .map(([, name, hex]) => `--${name!.replaceAll("_", "-")}: #${hex};`)
      .join(" ");
  });
}
