import { button, fileButton, hint, row } from "../../dom/elements.ts";
import { type ImportsChange, isSameFile } from "../result-store.ts";
import type { Session } from "../session.ts";
import { type Lab, named } from "./screen.ts";

const MOST_BYTES = 32 << 20;

/** The button that adds runs which were made elsewhere. `changed` is called once they are in. */
export const importButton = (lab: Lab, session: Session, changed: () => void): HTMLElement[] =>
  fileButton(
    "Import runs",
    (file) =>
      lab.act(async () => {
        if (file.size > MOST_BYTES)
          throw new Error(`${file.name} is over the limit of 32 MB. The command line has none.`);
        const added = { name: file.name, text: await file.text() };
        await session.changeImports((imports) => [...imports, added]);
        changed();
      }),
    ".csv,.tsv,text/csv",
  );

/** A line for each imported file. */
export const importedFiles = (lab: Lab, session: Session, changed: () => void): HTMLElement[] =>
  session.imports.map((file) => {
    // A file may have been imported twice, and then only one copy goes.
    const without: ImportsChange = (imports) => {
      const copy = imports.findIndex((each) => isSameFile(file, each));
      return imports.filter((_, at) => at !== copy);
    };
    const remove = () => lab.act(() => session.changeImports(without).then(changed));
    return row(
      hint(`With the runs of ${file.name}.`),
      named(button("Remove", remove, "link"), `Remove ${file.name}`),
    );
  });
