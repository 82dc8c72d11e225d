#pragma once

#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/values.hpp"

// One deduction of a solving technique, as plain data: what follows, why, and what to draw.
namespace sudoku::techniques {

// A value that a cell may take.
struct Candidate {
  int cell = 0;
  int value = 0;
  auto operator<=>(const Candidate&) const = default;
  PLAIN_FIELDS(cell, value)
};

// Two ends of a link in a chain. An end with several candidates is a group, which holds if any of them does.
struct Link {
  std::vector<Candidate> from;
  std::vector<Candidate> to;
  bool strong = false;  // at least one end is true; of a weak link's ends, at most one is
  bool operator==(const Link&) const = default;
  PLAIN_FIELDS(from, to, strong)
};

struct Step {
  std::string technique;  // its name, such as "x-wing"
  std::string sentence;   // the whole argument, for a beginner
  std::vector<Candidate> removals;
  std::vector<Candidate> placements;
  double rating = 0;  // on Sudoku Explainer's scale

  std::string where;             // where to look, which gives away neither the technique nor what follows
  std::vector<int> where_units;  // the units and the cells that those words name
  std::vector<int> where_cells;
  std::vector<int> cells;        // the cells of the pattern
  std::vector<int> units;        // the units that hold the pattern, such as a fish's base lines
  std::vector<int> cover_units;  // the units that it acts on, if they are others
  // The pattern's candidates, in two colours where it has two sides: a chain's true and false candidates,
  // the two colours of a colouring, or two sets.
  std::vector<Candidate> first_colour;
  std::vector<Candidate> second_colour;
  // The candidates that spoil a pure pattern: a fish's fins, or the extra candidates without which a
  // uniqueness pattern would allow two solutions. A forcing chain puts those of its contradiction here.
  std::vector<Candidate> fins;
  std::vector<Link> links;  // in the order of the argument
  bool operator==(const Step&) const = default;
  PLAIN_FIELDS(technique, sentence, removals, placements, rating, where, where_units, where_cells, cells,
               units, cover_units, first_colour, second_colour, fins, links)
};

// Whether the step is a full house, a hidden single or a naked single, which need no pencil marks to be seen.
inline bool is_a_single(const Step& step) {
  return step.technique == "full-house" || step.technique.ends_with("-single");
}

// What a player has written on a puzzle, from which a hint starts.
struct Writing {
  std::vector<Value> entries;   // a value a cell, or kBlank
  std::vector<ValueSet> marks;  // a set a cell; empty where the player wrote none
  bool operator==(const Writing&) const = default;
  PLAIN_FIELDS(entries, marks)
};

// What a player is told on asking for help.
struct Hint {
  enum class Kind {
    kStep,
    kWrongEntry,  // the step removes the entry
    kErasedMark,  // the step's first colour is the mark to write again
    kNone,        // the remark says why: the puzzle is solved, has no solution, or no technique applies
  };
  Kind kind = Kind::kNone;
  std::string title;   // "X-Wing", "A wrong entry"
  Step step;           // a mistake has no technique, but has `where`, `cells` and a sentence
  std::string remark;  // such as that the puzzle has several solutions
  PLAIN_FIELDS(kind, title, step, remark)
};

// How hard a puzzle is: the hardest step on a path that always takes the easiest one.
struct Rating {
  double rating = 0;
  std::string hardest;  // the name of the hardest technique
  std::string title;    // that technique's title
  bool solved = false;  // if not, the techniques ran out, and the rating is only a lower bound
  PLAIN_FIELDS(rating, hardest, title, solved)
};

}  // namespace sudoku::techniques
