// The build for bundlers that lose files. It is all JavaScript, so nothing of it has an address.
import script from "#file/cuckoo-sudoku.standalone.js";
import { loadText } from "../asset.ts";
import type { Home } from "./home.ts";

export default { scriptText: () => loadText(script) } satisfies Home;
