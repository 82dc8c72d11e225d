// Turns a script's definition into the ScriptDescription that the core takes.
import type { ScriptDescription, ScriptParameter } from "#wasm/script";
import type { Definition } from "./define.ts";
import type { Parameter } from "./types.ts";

function describeParameter([name, parameter]: [string, Parameter]): ScriptParameter {
  const { label = "", help = "" } = parameter;
  const range =
    "min" in parameter
      ? ({
          kind: parameter.integer ? "integer" : "real",
          minimum: parameter.min,
          maximum: parameter.max,
        } as const)
      : ({ kind: "switch", minimum: 0, maximum: 1 } as const);
  return { name, label, help, fallback: Number(parameter.default), ...range };
}

export function describe(definition: Definition, source: string): ScriptDescription {
  const { name, title = "", summary = "", parameters } = definition;
  // An empty base means a whole method. So a mutation's empty `extends` gets a name that the core refuses.
  const base = definition.mutate ? definition.extends || "nothing" : "";
  return {
    name,
    title,
    summary,
    base,
    parameters: Object.entries(parameters ?? {}).map(describeParameter),
    source,
  };
}
