// People write ten thousand as 10000, 10,000, 10 000 or 10.000, a half as 0.5 or 0,5, and a list as 5,10,20.
// So a text may have several readings, and then the user is asked.

export interface NumberRule {
  /** Whether it may be several values. */
  list: boolean;
  whole: boolean;
  minimum?: number;
  maximum?: number;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SWITCH_WORDS = new Map(Object.entries({ true: 1, on: 1, yes: 1, false: 0, off: 0, no: 0 }));
const DECIMAL_COMMA = /(?<![\d.]|\d,)(\d+),(\d+)(?![\d.]|,\d)/g;

/** The text as a list of numbers, or undefined if some word is not a number. */
function plainReading(text: string): number[] | undefined {
  // Nobody writes the list 10, 0 as 10,000 or as 10 000, so such zeros rule this reading out.
  if (/\d,0\d|\d[,\s]+0\d\d/.test(text)) return undefined;
  const words = text.split(/[,;\s]+/).filter(Boolean);
  const values = words.map((word) => SWITCH_WORDS.get(word) ?? (NUMBER.test(word) ? Number(word) : NaN));
  return values.every(Number.isFinite) ? values : undefined;
}

/** Takes the mark out of numbers in which it stands between groups of three digits. */
function ungrouped(text: string, mark: string): string {
  const grouped = new RegExp(`(?<![\\d.]|\\d[,${mark}])[1-9]\\d{0,2}([${mark}]\\d{3})+(?!\\d|,\\d)`, "g");
  return text.replace(grouped, (number) => number.replaceAll(mark, ""));
}

/** Each way to read the text, as a list of values. There is none if it is not made of numbers. */
export function readingsOf(typed: string, { list, whole, minimum = 0, maximum = Infinity }: NumberRule) {
  const text = typed.normalize("NFKC").toLowerCase().replaceAll("’", "'");
  const spellings = [text, ...[",", " ", "_", "'"].map((mark) => ungrouped(text, mark))];
  spellings.push(whole ? ungrouped(text, ".") : text.replace(DECIMAL_COMMA, "$1.$2"));
  const all = spellings.map(plainReading).filter((values) => values !== undefined);
  const distinct = [...new Map(all.map((values) => [values.join(), values])).values()];
  const readings = distinct.filter((values) => list || values.length <= 1);

  // If only one reading is in range, it is taken: 50,100,200 is a list where 50100200 would be too large.
  // The exception is a text like 10.000, which must not become 10 without a question.
  const isAllowed = (value: number) => value >= minimum && value <= maximum;
  const allowed = readings.filter((values) => values.every(isAllowed));
  return allowed.length === 1 && !/\d\.\d{3}/.test(text) ? allowed : readings;
}
