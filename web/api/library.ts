import groups from "../../assets/puzzles/library.json";

const LONGEST_NAME = 200;
const simplified = (name: string) => name.toLowerCase().replace(/[\s_-]+/g, "");

export interface LibraryEntry {
  title: string;
  givens: string;
  /** A variant's rules, as the code that links use. */
  rules?: string;
}

/** "Hard a" and "hard-a" name the same puzzle of the library. */
export function libraryEntry(name: string): LibraryEntry | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = simplified(name);
  return groups
    .flatMap<LibraryEntry>((group) => group.puzzles)
    .find(({ title }) => simplified(title) === wanted);
}

/** An entry as a text that the reader takes. */
export const textOf = ({ givens, rules }: LibraryEntry): string =>
  rules ? `#p=${givens}&rules=${encodeURIComponent(rules)}` : givens;
