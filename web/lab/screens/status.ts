import { button, div, make, problem } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import type { Session } from "../session.ts";
import { confirmation } from "./confirmation.ts";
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
  const question = confirmation("Discard and run again", () =>
    lab.act(() => lab.start(session, { afresh: true })),
  );

  const action = button("", () => {
    const { done, left } = session.progress;
    if (session.running) void session.stop();
    else if (left > 0) lab.act(() => lab.start(session));
    else question.ask(`Discard the ${counted(done, "finished run")}? This cannot be undone.`, action);
  });

  function words(): [state: string, verb: string] {
    const { done, left } = session.progress;
    if (session.running) return ["Running", "Cancel"];
    if (session.runningElsewhere) return ["Running in another tab", "Cancel"];
    if (left === 0) return ["Finished", "Run again"];
    return done === 0 ? ["Not started", "Run"] : ["Stopped", "Resume"];
  }

  function update(): void {
    const { running, progress } = session;
    const { done, left } = progress;
    const [name, verb] = words();
    if (name !== "Finished") question.close();
    action.hidden = session.runningElsewhere;
    const trouble = session.problem || (running || done > 0 ? session.store.problem : "");
    // A screen reader announces every write to a live region, so only changes are written.
    if (state.textContent !== name) state.textContent = name;
    if (alert.textContent !== trouble) alert.textContent = trouble;
    if (action.textContent !== verb) action.textContent = verb;
    action.className = running || left === 0 ? "" : "primary";
    const share = left > 0 ? `${done.toLocaleString("en")} of ` : "";
    tally.textContent = share + counted(done + left, "run") + (running ? timeLeft(session.secondsLeft) : "");
    bar.max = done + left;
    bar.value = done;
  }

  const element = div("status", make("div", {}, state, " ", tally, bar), action, question.element, alert);
  return { element, update };
}
