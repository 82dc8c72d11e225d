import type { Status } from "../api/types.ts";
import { toLine } from "../worker/line.ts";
import { isSeeking } from "./app/remote-run.ts";
import { type AppState, hidesRun } from "./app/state.ts";
import type { ElementState } from "./types.ts";

export const UNSTARTED: ElementState = {
  status: "idle",
  puzzle: null,
  solution: null,
  iteration: 0,
  bestCost: null,
};

function statusOf(state: AppState): ElementState["status"] {
  const { snapshot, playing } = state;
  if (playing || isSeeking(state)) return "running";
  if (!snapshot) return "idle";
  if (snapshot.status !== "running") return snapshot.status as Status;
  const { iteration, operation, revision } = snapshot.position;
  return iteration === 0 && operation === 0 && revision === null && snapshot.reached === 0
    ? "idle"
    : "paused";
}

export function publicState(whole: AppState): ElementState {
  // In play and in an exercise the run is left out, since a host page might show it and give the answer away.
  const state = hidesRun(whole) ? { ...whole, snapshot: null } : whole;
  const { snapshot } = state;
  const status = statusOf(state);
  return {
    status,
    puzzle: toLine(state.puzzle.givens),
    solution: snapshot && status === "solved" ? toLine(snapshot.solution) : null,
    iteration: snapshot?.position.iteration ?? 0,
    bestCost: snapshot?.search?.best.cost ?? (snapshot?.status === "solved" ? 0 : null),
  };
}
