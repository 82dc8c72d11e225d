import { type Module, MOST_BYTES } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import type { Entry, Link, Puzzle, ReadOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

const CHUNK_BYTES = 16 << 10;

export interface Source {
  content: string | Blob | Uint8Array;
  options: ReadOptions;
}

async function bytesOf(content: Source["content"]): Promise<Uint8Array> {
  const known = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const size = known instanceof Blob ? known.size : known.length;
  if (size > MOST_BYTES) {
    const megabytes = Math.ceil(size / 2 ** 20);
    throw new Error(
      `This is ${megabytes} MB, and the limit is 64 MB. The command line reads files of any size.`,
    );
  }
  return known instanceof Blob ? new Uint8Array(await known.arrayBuffer()) : known;
}

/** Text in and out. A collection stays here, since it may hold more entries than a page should. */
export function readingOperations(module: Module) {
  let collection: Entry[] = [];

  async function read({ content, options }: Source, task: Task): Promise<Entry[]> {
    const bytes = await bytesOf(content);
    const reader = module.openReader(options);
    const entries: Entry[] = [];
    let offset = 0;
    try {
      await task.slices(() => {
        reader.feed(bytes.subarray(offset, (offset += CHUNK_BYTES)));
        const done = offset >= bytes.length || reader.stopped();
        if (done) reader.finish();
        for (const entry of reader.take()) entries.push(entry);
        return done;
      });
      return entries;
    } finally {
      reader.delete();
    }
  }

  return {
    read,

    async openCollection(source: Source, task: Task) {
      collection = await read(source, task);
      const faults = collection.filter((entry) => entry.error);
      return {
        count: collection.length,
        first: collection[0]!,
        faults: faults.length,
        firstFault: faults[0],
      };
    },
    collectionPage: (page: { start: number; count: number }) =>
      collection.slice(page.start, page.start + page.count),

    readLink: (text: string) => orThrow(module.readLink(text)),
    writeLink: ({ puzzle, run, view }: Link) => module.writeLink(puzzle, run, view),
    writePuzzle: (input: { puzzle: Puzzle; format: string }) =>
      orThrow(module.writePuzzle(input.puzzle, input.format)),
    writeSvg: (picture: { puzzle: Puzzle; filled?: Uint8Array; domains?: Uint32Array; forPrint?: boolean }) =>
      module.writeSvg(
        picture.puzzle,
        picture.filled ?? null,
        picture.domains ?? null,
        picture.forPrint ?? false,
      ),
  };
}
