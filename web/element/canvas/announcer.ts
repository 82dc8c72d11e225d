import { type AppState, hidesRun } from "../app/state.ts";
import { make } from "../../dom/elements.ts";

const INTERVAL_WHILE_PLAYING = 3000;

/**
 * A polite live region with the step's sentence, or the reason for a struck value when one is asked for.
 * In play it has only the moves and the hints.
 */
export class Announcer {
  readonly element = make("div", { className: "announcer", "aria-live": "polite", "aria-atomic": "true" });
  private sentence: string | undefined;
  private explanation = "";
  private speech?: AppState["speech"];
  private spokenAt = -Infinity;

  update(state: AppState): void {
    const { snapshot, playing, chapter, view, speech, figure } = state;
    if (hidesRun(state)) {
      // The first update in the play view clears what was last said of the run.
      if (speech !== this.speech) this.element.textContent = this.speech ? speech.sentence : "";
      this.speech = speech;
      return;
    }
    this.speech = undefined;
    // The story has words of its own.
    if (!snapshot || chapter) return;
    // A page that has just opened has nothing to announce.
    this.sentence ??= snapshot.sentence;
    const explanation = snapshot.explanation?.sentence ?? "";
    const now = performance.now();
    // A page may have many figures, of which several follow one run. So a figure speaks only while it has the
    // focus, or if it shows the sentence. It is silent while it plays, and so is a loop, which would never
    // stop talking.
    const isAside =
      view === "figure" &&
      !figure.controls.includes("sentence") &&
      !this.element.parentElement?.matches(":focus-within");
    if (playing && (view === "figure" || figure.loop)) return;
    if (isAside) {
      this.sentence = snapshot.sentence;
    } else if (explanation && explanation !== this.explanation) {
      this.element.textContent = explanation;
    } else if (
      snapshot.sentence !== this.sentence &&
      (!playing || now - this.spokenAt > INTERVAL_WHILE_PLAYING)
    ) {
      this.element.textContent = this.sentence = snapshot.sentence;
      this.spokenAt = now;
    }
    this.explanation = explanation;
  }
}
