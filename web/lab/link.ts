// An experiment in a link is "1." and its JSON, deflated with zlib's checksum, in URL-safe base64.
const VERSION = 1;
// Chat and mail programs cut longer links.
const LONGEST_TO_WRITE = 8000;
const LONGEST_TO_READ = 65_536;
const MOST_BYTES = 1 << 20;

export async function packExperiment(text: string): Promise<string> {
  const json = new Blob([JSON.stringify(JSON.parse(text.trimStart()))]);
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  if (json.size > MOST_BYTES || (bytes.length * 4) / 3 > LONGEST_TO_WRITE) {
    throw new Error("This experiment is too large for a link of 8,000 characters. Export its file instead.");
  }
  const base64 = btoa(String.fromCharCode(...bytes));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function unpackExperiment(packed: string): Promise<string> {
  const [, version, payload = ""] = /^(\d+)\.([\w-]*)/.exec(packed) ?? [];
  if (Number(version) > VERSION) throw new Error("This link was made by a newer release of the app.");
  if (packed.length > LONGEST_TO_READ) throw new Error("This link is over the limit of 64 KB.");
  let size = 0;
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const bounded = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, stream) =>
        (size += chunk.length) > MOST_BYTES ? stream.error() : stream.enqueue(chunk),
    });
    const deflated = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
    return await new Response(
      deflated.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
    ).text();
  } catch (cause) {
    const fault =
      size > MOST_BYTES
        ? "unpacks to more than the limit of 1 MB. Ask for its file."
        : "is cut short or damaged. Ask for the whole link.";
    throw new Error(`The experiment in this link ${fault}`, { cause });
  }
}
