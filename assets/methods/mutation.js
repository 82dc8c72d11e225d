// The built-in cuckoo search with another mutation: swap two open
// cells of a row, and now and then ignore the domains.
import { defineMethod } from "cuckoo-sudoku";

export default defineMethod({
  name: "my-mutation",
  extends: "cuckoo",
  parameters: {
    daring: { default: 0.1, min: 0, max: 1 },
  },

  mutate(egg, search) {
    const { domains, side, parameters } = search;
    const cell = search.pick(search.openCells);
    const row = search.units[Math.floor(cell / side)];
    const dares = search.random() < parameters.daring;
    const partners = row.filter((other) => {
      if (other === cell || domains[other].length === 1) return false;
      const fitsThere = domains[other].includes(egg.at(cell));
      const fitsHere = domains[cell].includes(egg.at(other));
      return dares || (fitsThere && fitsHere);
    });
    if (partners.length === 0) return egg;
    return search.swap(egg, cell, search.pick(partners));
  },
});
