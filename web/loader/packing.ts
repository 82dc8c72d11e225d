// Text as it travels in a link: deflated with zlib's checksum, in URL-safe base64.

export async function packText(text: string): Promise<string> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export const MOST_UNPACKED_BYTES = 1 << 20;

/** An error calls the text by the `noun`. */
export async function unpackText(packed: string, noun: string): Promise<string> {
  let size = 0;
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bounded = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, stream) =>
        (size += chunk.length) > MOST_UNPACKED_BYTES ? stream.error() : stream.enqueue(chunk),
    });
    const deflated = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
    return await new Response(
      deflated.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
    ).text();
  } catch (cause) {
    const fault =
      size > MOST_UNPACKED_BYTES
        ? "unpacks to more than the limit of 1 MB. Ask for its file."
        : "is cut short or damaged. Ask for the whole link.";
    throw new Error(`The ${noun} in this link ${fault}`, { cause });
  }
}
