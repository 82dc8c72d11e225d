import groups from "../../assets/puzzles/library.json";

const LONGEST_NAME = 200;
const simplified = (name: string) => name.toLowerCase().replace(/[\s_-]+/g, "");

/** "Hard a" and "hard-a" name the same puzzle of the library. */
export function libraryEntry(name: string): { title: string; givens: string } | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = simplified(name);
  return groups.flatMap((group) => group.puzzles).find(({ title }) => simplified(title) === wanted);
}
