#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fields.hpp"
#include "core/base/result.hpp"
#include "core/grid/puzzle.hpp"
#include "core/solve/options.hpp"

namespace sudoku::formats {

inline constexpr int kLinkVersion = 1;
inline constexpr std::size_t kMaxLinkBytes = 64 << 10;
inline constexpr std::size_t kMaxLanes = 4;

// A field of these structs that is empty is left out of the link. Reading a link checks its numbers against
// the ranges of docs/reference/links.md. The caller must check names, and the values of a method's
// parameters.

// A unit that the learner revised out of turn.
struct LinkPick {
  double revision = 0;
  int unit = 0;
  bool operator==(const LinkPick&) const = default;
  PLAIN_FIELDS(revision, unit)
};

// One end of a loop. Its fields are those of replay::Position.
struct LinkMoment {
  double iteration = 0;
  int operation = 0;
  std::optional<int> revision = {};
  bool operator==(const LinkMoment&) const = default;
  PLAIN_FIELDS(iteration, operation, revision)
};

struct LinkView {
  std::optional<double> step = {};      // the iteration
  std::optional<double> op = {};        // events into the next iteration
  std::optional<double> revision = {};  // the position in the filter
  std::vector<LinkPick> picks = {};
  std::optional<std::vector<std::string>> panels = {};
  std::string grain = {};
  std::optional<double> speed = {};
  std::optional<double> nest = {};  // from 0
  std::optional<double> cell = {};  // from 0, row by row
  std::optional<double> value = {};
  std::string compare = {};  // a filter
  std::vector<solve::Options> race = {};
  std::string theme = {};
  std::optional<bool> autoplay = {};
  std::optional<std::vector<std::string>> front = {};  // of panels that share a place, the first is in view
  std::optional<bool> edit = {};
  std::optional<bool> domains = {};
  std::optional<bool> unit_costs = {};
  bool both_solutions = false;
  std::string search_tab = {};
  std::optional<double> row = {};       // of the operator's picture, from 0
  std::optional<double> mutation = {};  // of the flight's picture, from 0
  std::string race_by = {};
  std::vector<double> race_steps = {};  // the iteration of each lane, once the race has started
  bool racing = false;
  std::string view = {};
  std::string progress = {};           // a player's, in the text form of core/play
  std::optional<double> elapsed = {};  // seconds on the player's clock
  std::vector<double> selected = {};   // the player's cells
  std::string exercise = {};
  std::string question = {};
  std::optional<std::vector<std::string>> controls = {};  // an empty list stands for the usual ones
  std::string highlight = {};                             // as core/grid/highlight.hpp reads it
  std::string event_kind = {};                            // under the key `operator`
  std::vector<LinkMoment> loop = {};                      // its two ends
  std::string script = {};  // the sources of the scripted methods, packed as docs/reference/links.md tells
  bool operator==(const LinkView&) const = default;
  PLAIN_FIELDS(step, op, revision, picks, panels, grain, speed, nest, cell, value, compare, race, theme,
               autoplay, front, edit, domains, unit_costs, both_solutions, search_tab, row, mutation, race_by,
               race_steps, racing, view, progress, elapsed, selected, exercise, question, controls, highlight,
               event_kind, loop, script)
};

struct Link {
  Puzzle puzzle;  // its givens may clash
  solve::Options run = {.method = ""};
  LinkView view = {};
  bool operator==(const Link&) const = default;
};

// Takes a whole address, "#...", "?..." or the bare pairs.
Result<Link> read_link(std::string_view text);
// Whether a link would take a parameter of this name for something else.
bool is_link_key(std::string_view name);
// The part after the "#".
std::string write_link(Link link);

}  // namespace sudoku::formats
