#pragma once

#include <optional>

#include "core/search/levy.hpp"
#include "core/search/rows/row_search.hpp"

namespace sudoku::search {

// The cost function, the random numbers and the operators of a RowSearch, lent to a user's script.
// The script copies eggs in and out of a few slots, and never holds the search itself. So every evaluation
// is counted here, and the best egg is always one that was really evaluated.
//
// An operator reads its parents from slots 1, 2 and 3, and leaves the child in slot 0. The other tools work
// on slot 0.
class Toolkit {
 public:
  static constexpr int kSlots = 4;

  // Where a watched tool is used: the line of the script, and the nest of each egg that it is given, or -1.
  struct Origin {
    int line = -1;
    int nest = -1;
    std::vector<int> parents = {};
    PLAIN_FIELDS(line, nest, parents)
  };

  explicit Toolkit(const Domains& domains);

  // Until the next call, the tools act on this search. They report to the recorder, if there is one.
  void lend(RowSearch& search, Recorder* recorder) {
    search_ = &search;
    recorder_ = recorder;
  }
  bool is_watched() const { return recorder_ != nullptr; }
  void set_origin(Origin origin) { origin_ = std::move(origin); }

  PackedEgg& slot(int index) { return slots_[index]; }
  const Progress& progress() const { return search_->progress(); }
  Random& random() { return search_->random_; }
  int levy(double lambda) { return flights_for(lambda).draw(random()); }

  void random_egg();
  void pmx();
  void sorting_crossover(MaskWeights weights);
  void mutate();
  void flight(double lambda);
  void swap(int first_cell, int second_cell);
  // Counts one evaluation, and returns the cost. Pass it what `missing_in_rows()` gives for the egg.
  int evaluate(int missing_in_rows);

  // These two count no evaluation. The first is the number of values that the egg's rows lack: the operators
  // need it to be 0, but the cost function takes any egg.
  int missing_in_rows() const;
  // A cell that holds another value than the only one in its domain.
  std::optional<int> wrong_decided_cell() const;

  // Call these two only while watched.
  void note(std::string_view sentence);
  void report_laid(int nest, int cost);

 private:
  const Levy& flights_for(double lambda);
  RowLog log() { return is_watched() ? &search_->log_ : nullptr; }
  RowSearch::NamedEgg parent(int index, const char* otherwise) const;
  Egg shown_egg();

  RowSearch* search_ = nullptr;
  Recorder* recorder_ = nullptr;
  Origin origin_;
  std::vector<PackedEgg> slots_;
  double lambda_ = 0;
  std::optional<Levy> flights_;  // for the latest lambda
};

}  // namespace sudoku::search
