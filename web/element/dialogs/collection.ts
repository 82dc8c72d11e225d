import type { Entry } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { button, make, row, stack } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { clashes } from "../intake.ts";
import { describeEntry } from "./library.ts";

const PAGE_LENGTH = 50;

/** The collection that the worker holds, a page at a time. */
export async function collectionList(
  app: App,
  { count, faults, firstFault }: { count: number; faults: number; firstFault?: Entry },
  open: (entry: Entry) => void,
): Promise<Node> {
  const list = make("ul", { className: "entries" });
  const from = make("input", { type: "number", min: "1", max: String(count), value: "1" });
  const previous = button("Previous", () => turnTo(from.valueAsNumber - PAGE_LENGTH));
  const next = button("Next", () => turnTo(from.valueAsNumber + PAGE_LENGTH));

  const item = (entry: Entry, number: number) => {
    const mend = clashes(entry) && button("Mend it", () => open(entry));
    if (entry.error) return make("li", { className: "problem" }, entry.error, " ", mend);
    const choice = button(entry.title || `Puzzle ${number}`, () => open(entry), "card");
    choice.append(make("span", { className: "muted" }, ` line ${entry.line}, ${describeEntry(entry)}`));
    return make("li", {}, choice);
  };
  async function showFrom(wanted: number): Promise<void> {
    const first = Math.min(Math.max(Math.floor(wanted) || 1, 1), count);
    const page = await app.connection.call("collectionPage", { start: first - 1, count: PAGE_LENGTH });
    from.valueAsNumber = first;
    previous.disabled = first === 1;
    next.disabled = first + PAGE_LENGTH > count;
    list.replaceChildren(...page.map((entry, index) => item(entry, first + index)));
    list.scrollTop = 0;
  }
  const turnTo = (wanted: number) => void showFrom(wanted).catch(app.model.report);
  from.onchange = () => turnTo(from.valueAsNumber);

  await showFrom(1);
  const heading =
    faults === count ? "No puzzle could be read." : `${counted(count - faults, "puzzle")}. Pick one.`;
  return stack(
    make("h3", {}, heading),
    firstFault &&
      make("p", { className: "problem" }, `${counted(faults, "fault")}. The first: ${firstFault.error}`),
    list,
    count > PAGE_LENGTH && row(previous, make("label", {}, "From number ", from), next),
  );
}
