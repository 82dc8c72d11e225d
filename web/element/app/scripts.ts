import type { Connection } from "../../worker/connection.ts";
import type { RunOptions } from "../../worker/module.ts";
import type { Model } from "./model.ts";

export interface Script {
  name: string;
  source: string;
  /** As a link holds it. */
  packed: string;
}

/** The versions of a link's `script` are counted apart from the link's own. */
export const SCRIPT_VERSION = 1;
/** Every loaded script is run again whenever the sandbox starts, so only this many unused ones are kept. */
const MOST_UNUSED = 3;
const NOT_ALLOWED = "This page runs no scripts. Its author can allow them with the attribute allow-scripts.";

const packing = () => import("./script-links.ts");

/** The methods in JavaScript that this element has loaded, and the reader's consent to run them. */
export class Scripts {
  loaded: Script[] = [];
  /** Shows the reader these scripts, and tells whether they may run. */
  askReader: (sources: string[]) => Promise<boolean> = () => Promise.resolve(false);
  #agreed = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
  ) {}

  /** Whether these scripts may run. The reader is asked about any that are not trusted yet. */
  async seekConsent(sources: string[]): Promise<boolean> {
    if (!this.model.state.allowsScripts) throw new Error(NOT_ALLOWED);
    const unseen = sources.filter((source) => !this.#agreed.has(source));
    if (unseen.length > 0 && !(await this.askReader(unseen))) return false;
    this.trust(unseen);
    return true;
  }

  /**
   * Lets scripts run without asking: those that the reader has written or agreed to, and the page's author's.
   */
  trust(sources: string[]): void {
    for (const source of sources) this.#agreed.add(source);
  }

  mayRun(sources: string[]): boolean {
    return this.model.state.allowsScripts && sources.every((source) => this.#agreed.has(source));
  }

  async inLink(key: string): Promise<string[]> {
    return (await packing()).unpackScripts(key);
  }

  /** The `script` of a link to these runs. */
  linkKey(runs: RunOptions[]): string {
    const used = this.loaded.filter(({ name }) => runs.some(({ method }) => method === name));
    return used.length > 0 ? [SCRIPT_VERSION, ...used.map(({ packed }) => packed)].join(".") : "";
  }

  /**
   * Loads scripts into the sandbox, and returns their methods' names. A script replaces an earlier one of the
   * same name. If any fails, nothing changes.
   */
  async load(sources: string[]): Promise<string[]> {
    if (!this.mayRun(sources)) throw new Error(NOT_ALLOWED);
    const known = sources.flatMap((source) => this.loaded.find((script) => script.source === source) ?? []);
    if (known.length === sources.length) return known.map(({ name }) => name);

    const packed = await Promise.all(sources.map((await packing()).packText));
    const { ScriptedSolver } = await import("../../worker/scripted-solver.ts");
    // The names are known only once the scripts have run, and a script that is replaced must not run again.
    let solver = await ScriptedSolver.open(sources);
    const { names } = solver;
    const kept = this.#keptBeside(names);
    if (kept.length > 0) {
      solver.close();
      solver = await ScriptedSolver.open([...kept.map(({ source }) => source), ...sources]);
    }
    this.connection.useScripted(solver);
    const added = names.map((name, at) => ({ name, source: sources[at]!, packed: packed[at]! }));
    this.loaded = [...kept, ...added.filter(({ name }, at) => names.lastIndexOf(name) === at)];
    return names;
  }

  #keptBeside(names: string[]): Script[] {
    const { settings, race } = this.model.state;
    const isInUse = ({ name }: Script) => [settings, ...race.lanes].some(({ method }) => method === name);
    return this.loaded
      .filter(({ name }) => !names.includes(name))
      .filter((script, at, all) => isInUse(script) || at >= all.length - MOST_UNUSED);
  }
}
