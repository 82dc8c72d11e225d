// The paper's Algorithms 8 and 9: the same runs as cuckoo-literal.
import { defineMethod } from "cuckoo-sudoku";

// Of two eggs with one cost, the newer wins.
const byCost = (a, b) => a.cost - b.cost || b.born - a.born;

export default defineMethod({
  name: "my-cuckoo",
  parameters: {
    nests: { default: 10, min: 2, max: 200, integer: true },
    abandon: { default: 0.25, min: 0, max: 1 },
    pmx: { default: 0.7, min: 0, max: 1 },
    mutate: { default: 0.9, min: 0, max: 1 },
    lambda: { default: 2.5, min: 1, max: 3 },
  },

  init(search) {
    const population = [];
    for (let i = 0; i < search.parameters.nests; i++)
      population.push(search.evaluate(search.randomEgg()));
    const best = population.toSorted(byCost)[0];
    return { population, best, lastBest: best };
  },

  step(state, search) {
    const { nests, abandon, pmx, mutate, lambda } = search.parameters;
    const { population, best, lastBest } = state;
    const bestNest = population.indexOf(best);
    for (let i = 0; i < nests; i++) {
      if (i === bestNest) continue;
      let egg = population[i];
      if (search.random() < pmx) egg = search.pmx(egg, best);
      else egg = search.sortingCrossover(best, lastBest, egg);
      if (search.random() < mutate) egg = search.mutate(egg);
      egg = search.evaluate(egg);
      const j = search.below(nests);
      if (egg.cost <= population[j].cost) population[j] = egg;
    }
    const ranked = population.toSorted(byCost);
    state.lastBest = best;
    state.best = ranked[0];
    // The worst nests get the best egg after a Lévy flight.
    const count = Math.floor(abandon * nests + search.random());
    for (let k = 1; k <= count && k < nests; k++) {
      const egg = search.evaluate(search.flight(state.best, lambda));
      population[population.indexOf(ranked[nests - k])] = egg;
    }
  },
});
