// An experiment in a link is the version, a dot, and its JSON as packText compresses it.
import { MOST_UNPACKED_BYTES, packText, unpackText } from "../loader/packing.ts";

const VERSION = 1;
// Chat and mail programs cut longer links.
const LONGEST_TO_WRITE = 8000;
const LONGEST_TO_READ = 65_536;

export async function packExperiment(text: string): Promise<string> {
  const json = JSON.stringify(JSON.parse(text.trimStart()));
  const packed = new Blob([json]).size <= MOST_UNPACKED_BYTES && (await packText(json));
  if (packed && packed.length <= LONGEST_TO_WRITE) return `${VERSION}.${packed}`;
  throw new Error("This experiment is too large for a link of 8,000 characters. Export its file instead.");
}

export async function unpackExperiment(packed: string): Promise<string> {
  const [, version, payload = ""] = /^(\d+)\.([\w-]*)/.exec(packed) ?? [];
  if (Number(version) > VERSION) throw new Error("This link was made by a newer release of the app.");
  if (packed.length > LONGEST_TO_READ) throw new Error("This link is over the limit of 64 KB.");
  return unpackText(payload, "experiment");
}
