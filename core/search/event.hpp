#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/values.hpp"

// The events by which a search describes its work to whoever watches it. They are plain data, and the
// interface draws whichever parts an event has, so a new method needs no new panel. The words are those of
// cuckoo search for every method: an egg is a candidate solution, and a nest is its slot in the population.
namespace sudoku::search {

// The values of a grid, row by row, and its cost. Only a solution costs 0.
struct Egg {
  std::vector<Value> values;
  int cost = 0;
  bool operator==(const Egg&) const = default;
  PLAIN_FIELDS(values, cost)
};

struct Parent {
  std::string label;  // "nest 3", "best egg"
  int nest = -1;      // -1 if it is not in a nest
  Egg egg;
  PLAIN_FIELDS(label, nest, egg)
};

struct Swap {
  int first = 0;  // positions in the row
  int second = 0;
  int parent = -1;  // the parent that the sorting crossover rearranged; -1 for the egg itself
  PLAIN_FIELDS(first, second, parent)
};

// How an operator made one row of the event's egg from the same row of the event's parents. A flight has one
// for each of its mutations, in order, so a row may come more than once.
struct RowWork {
  int row = 0;
  int segment_begin = 0;  // PMX: the positions copied from the first parent, end excluded
  int segment_end = 0;
  std::vector<std::vector<Value>> chains;  // PMX: each displaced value, then the values its mapping passes
  std::vector<int> mask;                   // sorting crossover: the parent of each position, from 0
  std::vector<Swap> swaps;
  std::vector<Value> before;  // mutation: the row that the swaps start from
  std::vector<int>
      forbidden;  // mutation: the positions that the domains ruled out as the first swap's partner
  PLAIN_FIELDS(row, segment_begin, segment_end, chains, mask, swaps, before, forbidden)
};

// The length of one Lévy flight, and the distribution that it was drawn from.
struct Flight {
  int length = 0;
  int shortest = 0;
  std::vector<float> probabilities;  // of the lengths from `shortest` up
  std::string measure;               // what a length counts: "swaps", "units"
  PLAIN_FIELDS(length, shortest, probabilities, measure)
};

enum class EventKind {
  kNote,
  kPmx,
  kSortingCrossover,
  kCrossover,  // any other way to mix parents
  kMutation,
  kFlight,
  kBuild,  // a refill, an ant's tour, a guess with its propagation
  kReplace,
  kReject,
  kAbandon,
  kRestart,
};

// One operation inside an iteration. Consecutive events with the same `nest` that end in `laid_in`
// show how the egg laid there was made.
struct Event {
  EventKind kind = EventKind::kNote;
  int line = 0;          // of the method's pseudocode, from 0
  std::string sentence;  // one plain sentence; nests are numbered from 1 in it
  int nest = -1;         // whose egg is being worked on
  std::vector<Parent> parents;
  std::optional<Egg> egg;       // the result
  std::string caption;          // what to call that egg: "new", "nest 3"
  int laid_in = -1;             // the nest that holds `egg` from now on
  int compared_with = -1;       // the nest whose egg it had to match
  std::vector<Egg> population;  // every nest's new egg, if the event replaces them all
  std::vector<RowWork> rows;
  std::optional<Flight> flight;
  std::vector<int> cells;  // to highlight
  std::vector<int> units;
  PLAIN_FIELDS(kind, line, sentence, nest, parents, egg, caption, laid_in, compared_with, population, rows,
               flight, cells, units)
};

}  // namespace sudoku::search
