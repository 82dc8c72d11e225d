import { button, hint, make, row } from "../../dom/elements.ts";
import { hasBeenRun } from "../../editor/drafts.ts";
import type { Modal } from "./modal.ts";

const WARNING =
  "Someone wrote this code, and it has not been run. It would run apart from this page, with no access to " +
  "the page, its storage or the network. It can still keep your computer busy.";

/**
 * Shows the scripts, and tells whether the reader agrees to run them. Drafts that the reader has already run
 * are not asked about.
 */
export function askConsent(open: () => Modal, sources: string[]): Promise<boolean> {
  const foreign = sources.filter((source) => !hasBeenRun(source));
  if (foreign.length === 0) return Promise.resolve(true);
  const modal = open();
  return new Promise((resolve) => {
    modal.dialog.addEventListener("close", () => resolve(false));
    const answer = (agrees: boolean) => () => {
      resolve(agrees);
      modal.close();
    };
    const listings = foreign.map((value, at) =>
      make("textarea", {
        value,
        readOnly: true,
        rows: 16,
        "aria-label": `Script ${at + 1} of ${foreign.length}`,
      }),
    );
    modal.show(
      hint(WARNING),
      ...listings,
      row(button("Don't run it", answer(false)), button("Run it", answer(true), "primary")),
    );
  });
}
