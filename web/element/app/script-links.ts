// A link's `script` is "1" and then each script, packed, with a dot before each.
import { packText, unpackText } from "../../loader/packing.ts";
import { SCRIPT_VERSION } from "./scripts.ts";

const MOST_SCRIPTS = 5;

export { packText };

export async function unpackScripts(key: string): Promise<string[]> {
  const [version, ...packed] = key.split(".");
  if (Number(version) > SCRIPT_VERSION)
    throw new Error("This link's script was made by a newer release of the app.");
  if (Number(version) !== SCRIPT_VERSION || packed.length === 0 || packed.length > MOST_SCRIPTS)
    throw new Error("The script in this link is cut short or damaged. Ask for the whole link.");
  return Promise.all(packed.map((each) => unpackText(each, "script")));
}

/** An attribute may hold a script's own text, as well as what a link does. */
export const keyOfAttribute = async (text: string): Promise<string> =>
  /^\d+\.[\w.-]+$/.test(text.trim()) ? text.trim() : `${SCRIPT_VERSION}.${await packText(text)}`;
