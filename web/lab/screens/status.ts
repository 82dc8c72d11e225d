import { button, div, make, problem } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import type { Session } from "../session.ts";
import type { Lab } from "./screen.ts";

function timeLeft(seconds: number | undefined): string {
  if (seconds === undefined) return "";
  const minutes = Math.round(seconds / 60);
  const time =
    seconds < 100
      ? `${Math.ceil(seconds)} s`
      : minutes < 100
        ? `${minutes} min`
        : `${Math.round(minutes / 60)} h`;
  return `, about ${time.replace(" ", "\u00a0")} left`;
}

/** The progress bar, with the one button that starts, cancels, resumes or repeats. */
export function statusBar(lab: Lab, session: Session) {
  const state = make("strong", { role: "status" });
  const tally = make("span", { className: "tally" });
  const bar = make("progress", { "aria-label": "Runs done" });
  const alert = problem();
  let confirming = false;

  const action = button("", () => {
    if (session.running) return void session.stop();
    if (session.progress.left > 0) return lab.act(() => session.start());
    // Starting over throws results away, so it takes a second click.
    confirming = !confirming;
    update();
    if (!confirming) lab.act(() => session.startOver());
  });

  function update(): void {
    const { running, progress } = session;
    const { done, left } = progress;
    const [name, verb] = running
      ? ["Running", "Cancel"]
      : left === 0
        ? ["Finished", confirming ? "Discard and run again" : "Run again"]
        : done === 0
          ? ["Not started", "Run"]
          : ["Stopped", "Resume"];
    const trouble = session.problem || (running || done > 0 ? session.store.problem : "");
    // A live region speaks whenever it is written to.
    if (state.textContent !== name) state.textContent = name;
    if (alert.textContent !== trouble) alert.textContent = trouble;
    if (action.textContent !== verb) action.textContent = verb;
    action.className = running || left === 0 ? "" : "primary";
    const share = left > 0 ? `${done.toLocaleString("en")} of ` : "";
    tally.textContent = share + counted(done + left, "run") + (running ? timeLeft(session.secondsLeft) : "");
    bar.max = done + left;
    bar.value = done;
  }

  const element = div("status", make("div", {}, state, " ", tally, bar), action, alert);
  return { element, update };
}
