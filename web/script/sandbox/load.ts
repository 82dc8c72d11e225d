import type { Module } from "#wasm/script";
import { defineMethod } from "../define.ts";
import { addMethod } from "../host.ts";
import { lineAt, scriptError } from "../script-error.ts";
import type { Compiled } from "./compile.ts";
import { Guard } from "./guard.ts";
import { lockDown } from "./lockdown.ts";

declare function importScripts(address: string): void;

type ScriptFunction = (
  ourPackage: object,
  probes: Guard["probes"],
) => { exported: unknown; variables: () => unknown[] };

const PACKAGE = Object.freeze({ defineMethod });

/** What a worker in the sandbox offers besides its own operations. */
export const sandboxOperations = (module: Module) => ({
  /** Gives the methods' names. A worker can do this only once, since the lockdown removes the means to load. */
  loadScripts(scripts: Compiled[]): string[] {
    const addresses = scripts.map(({ code }) =>
      URL.createObjectURL(new Blob([code], { type: "text/javascript" })),
    );
    const load = importScripts.bind(self);
    let registered: ScriptFunction;
    lockDown({ $register: (script: ScriptFunction) => void (registered = script) });

    return addresses.map((address, index) => {
      const guard = new Guard();
      let exported: unknown;
      try {
        load(address);
        guard.enter();
        ({ exported, variables: guard.variables } = registered(PACKAGE, guard.probes));
        guard.leave();
      } catch (error) {
        throw scriptError("The script", lineAt(address, error), error);
      }
      return addMethod(module, exported, { source: scripts[index]!.source, address, supervisor: guard });
    });
  },
});
