#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "core/search/observer.hpp"

namespace sudoku::search {

struct Progress {
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;  // candidate solutions costed, the first population included
  int best_cost = 0;             // the lowest so far, across restarts; 0 means solved
  bool refuted = false;          // there is proof that the puzzle has no solution
  bool interrupted = false;      // it was stopped in mid-iteration, and cannot go on

  bool finished() const { return best_cost == 0 || refuted || interrupted; }
  bool operator==(const Progress&) const = default;
};

// Says whether a run has passed one of its limits. The run checks them itself between iterations, so a method
// needs to ask only if one iteration, or making its first population, can take long.
using Interrupt = std::function<bool(const Progress&)>;

// A quantity that changes during a run and is worth a plot, such as a temperature.
struct Gauge {
  std::string_view label;
  double value = 0;
};

// A method in mid-run: a state machine whose copy is a checkpoint.
class Search {
 public:
  virtual ~Search() = default;
  virtual std::unique_ptr<Search> clone() const = 0;

  // Does up to this many iterations unwatched. Returns early once finished or the best cost has fallen.
  virtual void advance(std::int64_t iterations) = 0;
  // Does one iteration of an unfinished search, and describes it in at least one event.
  virtual std::vector<Event> step() = 0;

  const Progress& progress() const { return progress_; }
  virtual Egg best() const = 0;
  virtual std::vector<Egg> population() const = 0;
  virtual std::vector<Gauge> gauges() const { return {}; }
  // Roughly the memory that a clone takes.
  virtual std::size_t bytes() const = 0;

 protected:
  // Asks the interrupt, if there is one, and returns whether the search must stop at once.
  bool heed(const Interrupt* interrupt) {
    return progress_.interrupted = interrupt != nullptr && (*interrupt)(progress_);
  }

  Progress progress_;
};

// Makes a Search of a copyable class with `template <class Observer> void iterate(Observer&)`, which keeps
// `progress_.evaluations` and `progress_.best_cost` up to date. `Base` may be a Search that already provides
// one kind of egg and its operators, such as RowSearch.
template <class Derived, class Base = Search>
class SearchOf : public Base {
 public:
  std::unique_ptr<Search> clone() const final {
    return std::make_unique<Derived>(static_cast<const Derived&>(*this));
  }

  void advance(std::int64_t iterations) final {
    Unwatched nobody;
    const int cost_before = progress_.best_cost;
    for (; iterations > 0 && !progress_.finished() && progress_.best_cost == cost_before; --iterations) {
      static_cast<Derived&>(*this).iterate(nobody);
      ++progress_.iterations;
    }
  }

  [[gnu::cold]] std::vector<Event> step() final {
    Recorder recorder;
    static_cast<Derived&>(*this).iterate(recorder);
    ++progress_.iterations;
    return std::move(recorder.events);
  }

 protected:
  using Base::progress_;

 private:
  friend Derived;
  template <class... BaseArguments>
  explicit SearchOf(const BaseArguments&... arguments) : Base(arguments...) {}
};

}  // namespace sudoku::search
