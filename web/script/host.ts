// The TypeScript end of a method in JavaScript. host.cpp calls the methods of HostedScript and
// HostedProgram by name, so tsc cannot check a change to those names.
import type { Module, RunSetup } from "#wasm/script";
import { CoreToolkit, type ScriptModule } from "./core-toolkit.ts";
import { checked, type Definition } from "./define.ts";
import { describe } from "./description.ts";
import { eggOf, gridOf, isEvaluated, MOST_NESTS, plainEgg } from "./egg.ts";
import { bytesOf, copyOf } from "./plain-data.ts";
import { lineAt, ScriptError, scriptError } from "./script-error.ts";
import { makeSearch } from "./search.ts";
import type { Search, State } from "./types.ts";
import { Watcher } from "./watcher.ts";

/** Is called before and after each call to the script's own code. Either method may throw to stop the script. */
export interface Supervisor {
  enter(): void;
  leave(state?: State): void;
}

export interface Origin {
  source: string;
  /** The script's URL as it appears in stack traces, from which an error's line is found. */
  address?: string;
  supervisor?: Supervisor;
}

/** What a run and its checkpoints share. */
class Run {
  readonly core: CoreToolkit;
  readonly search: Search;
  watcher?: Watcher;

  constructor(
    readonly definition: Definition,
    readonly origin: Origin,
    module: ScriptModule,
    setup: RunSetup,
  ) {
    const values = Object.entries(definition.parameters ?? {}).map(([name, parameter], index) => {
      const value = setup.arguments[index]!;
      return [name, typeof parameter.default === "boolean" ? value !== 0 : value] as const;
    });
    this.core = new CoreToolkit(module, setup);
    this.search = makeSearch(this.core, Object.freeze(Object.fromEntries(values)), () => this.watcher);
  }

  enter(): void {
    this.core.isLent = true;
    this.origin.supervisor?.enter();
  }

  leave(state?: State): void {
    this.origin.supervisor?.leave(state);
    this.core.isLent = false;
    this.watcher = undefined;
  }

  fault(error: unknown): ScriptError {
    const { core } = this;
    const iteration = core.isLent ? core.use(core.tools.iteration) : 0;
    const when = iteration > 0 ? `iteration ${(iteration + 1).toLocaleString("en")}` : "";
    core.isLent = false;
    return scriptError(this.definition.name, lineAt(this.origin.address, error), error, when);
  }
}

function checkState(state: State | undefined, core: CoreToolkit): asserts state is State {
  const population = state?.population;
  if (!Array.isArray(population) || population.length < 1 || population.length > MOST_NESTS)
    throw new TypeError(
      `The state that init returns must have a population: a list of 1 to ${MOST_NESTS} eggs.`,
    );
  for (let nest = 0; nest < population.length; nest++) {
    if (gridOf(population[nest])?.run === core && isEvaluated(population[nest]!)) continue;
    throw new TypeError(
      `population[${nest}] must be an egg that search.evaluate() has returned in this run.`,
    );
  }
}

class HostedProgram {
  constructor(
    private readonly run: Run,
    private state?: State,
  ) {}

  init(): void {
    const { definition, search, core } = this.run;
    try {
      this.run.enter();
      this.state = definition.init!(search as never);
      checkState(this.state, core);
      this.run.leave(this.state);
    } catch (error) {
      throw this.run.fault(error);
    }
  }

  step(watched: boolean): void {
    const { run } = this;
    const state = this.state!;
    try {
      run.enter();
      if (watched) run.watcher = new Watcher(run.core, state, run.origin.address);
      const returned: unknown = run.definition.step!(state, run.search as never);
      if (returned !== undefined && returned !== state)
        throw new TypeError(
          "step must change the state that it is given, and return nothing. It cannot be async.",
        );
      checkState(state, run.core);
      run.watcher?.reportLaid();
      run.leave(state);
    } catch (error) {
      throw run.fault(error);
    }
  }

  mutate(): void {
    const { definition, search, core } = this.run;
    try {
      this.run.enter();
      const grid = gridOf(definition.mutate!(eggOf(core.readResult()), search as never));
      if (grid?.run !== core || grid.missingInRows > 0)
        throw new TypeError("mutate must return an egg of this run whose rows are permutations.");
      core.write(0, grid.words);
      this.run.leave();
    } catch (error) {
      throw this.run.fault(error);
    }
  }

  clone(): HostedProgram {
    return this.#reading((state) => new HostedProgram(this.run, copyOf(state) as State));
  }

  population(): { values: number[]; cost: number }[] {
    return this.#reading((state) => {
      checkState(state, this.run.core);
      return Array.from(state.population, plainEgg);
    });
  }

  bytes(): number {
    return this.#reading(bytesOf);
  }

  #reading<Result>(read: (state: State) => Result): Result {
    try {
      return read(this.state!);
    } catch (error) {
      throw this.run.fault(error);
    }
  }
}

class HostedScript {
  constructor(
    private readonly module: ScriptModule,
    private readonly definition: Definition,
    private readonly origin: Origin,
  ) {}

  open(setup: RunSetup): HostedProgram {
    return new HostedProgram(new Run(this.definition, this.origin, this.module, setup));
  }

  fail(sentence: string): never {
    throw new ScriptError(`${this.definition.name} ${sentence}`);
  }
}

/** Makes a script's default export one of the module's methods, and gives its name. Throws a ScriptError. */
export function addMethod(module: Module, exported: unknown, origin: Origin): string {
  let definition: Definition;
  try {
    definition = { ...checked(exported) };
  } catch (error) {
    throw new ScriptError((error as Error).message);
  }
  const script = new HostedScript(module as ScriptModule, definition, origin);
  const refusal = module.defineScript(describe(definition, origin.source), script);
  if (refusal) throw new ScriptError(refusal.message);
  return definition.name;
}
