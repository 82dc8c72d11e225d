// Keeps any mutation that is no worse, and restarts when it is stuck.
import { defineMethod } from "cuckoo-sudoku";

export default defineMethod({
  name: "hill-climber",
  parameters: {
    patience: {
      default: 500,
      min: 1,
      max: 100000,
      integer: true,
      help: "How many steps with no gain lead to a restart.",
    },
  },

  init(search) {
    const egg = search.evaluate(search.randomEgg());
    return { population: [egg], idle: 0 };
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
