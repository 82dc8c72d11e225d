import { type KeyValue, PICTURE_KEYS } from "#wasm/solver";
import type { Connection } from "../worker/connection.ts";
import { puzzleOf } from "../worker/line.ts";
import type { Entry } from "../worker/module.ts";
import { camelCase } from "./options.ts";
import type { ConvertOptions } from "./types.ts";

/** The options of a picture, as the command's flags would give them. */
function pictureKeys(options: ConvertOptions): KeyValue[] {
  return PICTURE_KEYS.flatMap(({ name }) => {
    const given = options[camelCase(name) as keyof ConvertOptions];
    if (given === undefined) return [];
    const values =
      name === "set"
        ? Object.entries(given).map((pair) => pair.join("="))
        : [[given as string | number | string[]].flat().join(" ")];
    return values.map((value) => ({ name, value }));
  });
}

/** Gives the same text as the command `convert` prints for these entries. */
export async function convertEntries(
  connection: Connection,
  entries: Entry[],
  options: ConvertOptions,
): Promise<string> {
  const { to, site = "", signal } = options;
  const keys = pictureKeys(options);
  const fault = entries.find((entry) => entry.error);
  if (fault) throw new Error(fault.error);
  let text = "";
  for (const entry of entries) {
    const puzzle = puzzleOf(entry);
    if (to === "svg") {
      const { svg } = await connection.call("drawMoment", { puzzle, link: entry.link, keys }, { signal });
      text += (text && "\n") + svg;
    } else {
      const written = await connection.call("writePuzzle", { puzzle, format: to }, { signal });
      if (keys[0]) throw new TypeError(`${camelCase(keys[0].name)} is only for to: "svg".`);
      text += (text && written.separator) + (to === "link" ? site : "") + written.text;
    }
  }
  return text;
}
