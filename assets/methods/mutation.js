// The built-in cuckoo search with another mutation: swap two open cells of a row,
// and now and then allow a value that the filter has ruled out.
import { defineMethod } from "cuckoo-sudoku";

export default defineMethod({
  name: "my-mutation",
  extends: "cuckoo",
  parameters: {
    daring: { default: 0.1, min: 0, max: 1, help: "The chance to ignore the domains." },
  },

  mutate(egg, search) {
    const { domains, side, parameters } = search;
    const cell = search.pick(search.openCells);
    const row = search.units[Math.floor(cell / side)];
    const dares = search.random() < parameters.daring;
    const partners = row.filter((other) => {
      if (other === cell || domains[other].length === 1) return false;
      return dares || (domains[other].includes(egg.at(cell)) && domains[cell].includes(egg.at(other)));
    });
    return partners.length > 0 ? search.swap(egg, cell, search.pick(partners)) : egg;
  },
});
