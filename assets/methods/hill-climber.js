// Keeps any mutation that is no worse, and starts afresh when it is stuck.
import { defineMethod } from "cuckoo-sudoku";

export default defineMethod({
  name: "hill-climber",
  parameters: {
    patience: { default: 500, min: 1, max: 100000, integer: true, help: "Steps with no gain." },
  },

  init(search) {
    return { population: [search.evaluate(search.randomEgg())], idle: 0 };
  },

  step(state, search) {
    const egg = state.population[0];
    const next = search.evaluate(search.mutate(egg));
    state.idle = next.cost < egg.cost ? 0 : state.idle + 1;
    if (next.cost <= egg.cost) state.population[0] = next;

    if (state.idle > search.parameters.patience) {
      search.note("Stuck, so it starts again.");
      state.population[0] = search.evaluate(search.randomEgg());
      state.idle = 0;
    }
  },
});
