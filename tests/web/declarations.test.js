// The package's types, as authors' projects check them. A wrong use that passes fails its @ts-expect-error.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { authorProject, recipe } from "../support/author.js";
import { root } from "../support/files.js";
import { example, EXAMPLES } from "../support/scripts.js";

function assertChecks({ files, dependencies, options, checker = "tsc" }) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "preserve",
    types: [],
    skipLibCheck: true,
    ...options,
  };
  const config = JSON.stringify({ compilerOptions, include: Object.keys(files) });
  const cwd = authorProject({ ...files, "tsconfig.json": config }, dependencies);
  const { status, stdout, stderr } = spawnSync(`${root}node_modules/.bin/${checker}`, [], {
    cwd,
    encoding: "utf8",
  });
  assert.deepEqual([stdout + stderr, status], ["", 0]);
}

const wrongly = (lines, mark = "// @ts-expect-error") => lines.map((line) => `${mark}\n${line}`).join("\n");

test("a script has typed properties, methods and events, and needs no framework's types", () => {
  const script = `import "cuckoo-sudoku/element";
    const element = document.createElement("cuckoo-sudoku");
    element.step = 5;
    await element.step(2);
    element.panels = ["grid", "cost"];
    element.highlight = ["r5c8", 7];
    element.loop = [10, 20];
    element.controls = true;
    element.maxIterations = null;
    element.set = { nests: 20 };
    const read: [string | null, boolean, number[][]] = [element.seed, element.autoplay, element.snapshot.domains];
    element.addEventListener("select", (event) => event.detail.cell?.toFixed());
    ${wrongly([
      'element.method = "magic";',
      'element.panels = ["gird"];',
      "element.seed = {};",
      'element.step = "far";',
      "element.play = true;",
      "element.state = element.state;",
      "const seed: number = element.seed;",
    ])}`;
  // React is there without its types, and the others are missing.
  assertChecks({
    files: { "main.ts": script },
    dependencies: ["react"],
    options: { skipLibCheck: false, module: "nodenext" },
  });
});

test("a method has typed parameters, state and tools, and the examples check", () => {
  const method = `import { createSolver, defineMethod, type Egg } from "cuckoo-sudoku";
    const method = defineMethod({
      name: "typed",
      parameters: { rate: { default: 0.5, min: 0, max: 1 }, bold: { default: true } },
      init: (search) => ({ population: [search.evaluate(search.randomEgg())], idle: 0 }),
      step(state, search) {
        const read: [number, boolean, number, Egg[]] = [search.parameters.rate, search.parameters.bold, state.idle, state.population];
        ${wrongly(["search.parameters.missing;", "state.missing;", "search.evaluate([1, 2]);", "state.population[0].cost = 0;"])}
      },
    });
    (await (await createSolver()).solve("Hard a", { method })).id.length;
    ${wrongly(['defineMethod({ name: "x", extends: "tabu", mutate: (egg: Egg) => egg });', 'defineMethod({ name: "x" });'])}`;
  assertChecks({ files: { "main.ts": method }, options: { skipLibCheck: false } });
  const files = Object.fromEntries(EXAMPLES.map((name) => [`${name}.js`, example(name)]));
  assertChecks({ files, options: { checkJs: true, allowJs: true, noImplicitAny: false, target: "es2023" } });
});

const JSX = `import type { CuckooSudokuElement } from "cuckoo-sudoku/element";
  <cuckoo-sudoku view="figure" step={5} seed="7" max-iterations={9} unitCosts panels={["grid"]} controls loop={[1, 2]}
    exercise="x-wing" key="a" id="b" style={{ height: 200 }} ref={(element: CuckooSudokuElement | null) => void element?.step()}
    onfinish={(event) => event.detail.iterations.toFixed()} onerror={(event) => event.detail.message.length}>
    <img alt="" />
  </cuckoo-sudoku>;
  ${wrongly([
    '<cuckoo-sudoku view="picture" />;',
    '<cuckoo-sudoku max-iterations="many" />;',
    "<cuckoo-sudoku play />;",
    "<cuckoo-sudoku onSelect={() => {}} />;",
    "<cuckoo-sudoku onselect={(event) => event.detail.iterations} />;",
  ])}`;

test("React knows the tag", () => {
  const files = { ...recipe("React"), "uses.tsx": JSX };
  assertChecks({ files, dependencies: ["react", "@types/react"], options: { jsx: "react-jsx" } });
});

test("Preact knows the tag", () => {
  const options = { jsx: "react-jsx", jsxImportSource: "preact" };
  assertChecks({ files: { "uses.tsx": JSX }, dependencies: ["preact"], options });
});

test("Vue's templates know the tag", () => {
  const template = `<script setup lang="ts">import "cuckoo-sudoku/element";</script>
    <template>
      <cuckoo-sudoku view="figure" step="5" :max-iterations="9" unit-costs :panels="['grid']" controls class="wide"
        @finish="$event.detail.iterations.toFixed()" />
      ${wrongly(
        [
          '<cuckoo-sudoku view="picture" />',
          '<cuckoo-sudoku :max-iterations="{}" />',
          '<cuckoo-sudoku @select="$event.detail.iterations" />',
        ],
        "<!-- @vue-expect-error -->",
      )}
    </template>`;
  const files = { "App.vue": recipe("Vue")["App.vue"], "Uses.vue": template };
  assertChecks({ files, dependencies: ["vue"], options: { jsx: "preserve" }, checker: "vue-tsc" });
});
