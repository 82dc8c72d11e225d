#pragma once

#include <vector>

#include "core/search/event.hpp"

// One implementation of a method serves both the benchmarks and the step-by-step view, because it is a
// template on its observer. It reports with `observer.report([&] { return Event{...}; })`. A Recorder calls
// the lambda and keeps the event. For Unwatched the report compiles to nothing, so the lambda must neither
// change the search nor draw a random number, or watching a run would alter it.
namespace sudoku::search {

struct Unwatched {
  static constexpr bool kWatching = false;
  template <class Describe>
  void report(const Describe& /*describe*/) {}
};

struct Recorder {
  static constexpr bool kWatching = true;
  template <class Describe>
  [[gnu::cold, gnu::noinline]] void report(const Describe& describe) {
    keep(describe());
  }
  // Out of line, or every report would carry its own copy of an Event's move.
  [[gnu::cold, gnu::noinline]] void keep(Event&& event) { events.push_back(std::move(event)); }

  std::vector<Event> events;
};

}  // namespace sudoku::search
