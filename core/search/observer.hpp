#pragma once

#include <vector>

#include "core/search/event.hpp"

// A method reports with `observer.report([&] { return Event{...}; })`. The lambda must not change the
// search or draw a random number: for Unwatched it is never called, and compiles to nothing.
namespace sudoku::search {

struct Unwatched {
  static constexpr bool kWatching = false;
  template <class Describe>
  void report(const Describe& /*describe*/) {}
};

struct Recorder {
  static constexpr bool kWatching = true;
  template <class Describe>
  [[gnu::cold]] void report(const Describe& describe) {
    keep(describe());
  }
  // Out of line, or every report would carry its own copy of an Event's move.
  [[gnu::cold, gnu::noinline]] void keep(Event&& event) { events.push_back(std::move(event)); }

  std::vector<Event> events;
};

}  // namespace sudoku::search
