import type { UsedCandidates } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import type { Puzzle } from "../../worker/module.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";

export const NONE_FOUND_YET: UsedCandidates = { used: new Uint32Array(), unsettled: 0, hasEnded: false };

/** While the editor shows the candidates that some solution uses, it looks for them anew after each edit. */
export function followUsedCandidates(model: Model, connection: Connection): void {
  const latest = new Latest();
  let sought: Puzzle | undefined;
  model.subscribe(() => {
    const { used, editing, puzzle } = model.state;
    const wanted = used && editing ? puzzle : undefined;
    if (wanted === sought) return;
    sought = wanted;
    const signal = latest.renew();
    model.update({ used: wanted ? NONE_FOUND_YET : null });
    if (!wanted) return;
    const show = (found: UsedCandidates | null) => signal.aborted || model.update({ used: found });
    connection.call("usedCandidates", { puzzle }, { signal, onProgress: show }).then(show, (error) => {
      show(null);
      model.report(error);
    });
  });
}
