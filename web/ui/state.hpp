#pragma once

#include <map>

#include "core/grid/shape.hpp"
#include "core/replay/descriptions.hpp"
#include "core/replay/snapshot.hpp"

// The mirror of web/element/app/state.ts, which documents the fields.
namespace sudoku::ui {

struct PuzzleState {
  std::string title;
  int side = 9;
  std::vector<Value> givens;
  std::vector<ValueSet> candidates;
  PLAIN_FIELDS(title, side, givens, candidates)
};

struct RunSettings {
  std::string method;
  std::string filter;
  double seed = 0;
  std::map<std::string, double> parameters;
  std::optional<double> max_iterations;
  PLAIN_FIELDS(method, filter, seed, parameters, max_iterations)
};

struct Uniqueness {
  std::string verdict;
  std::vector<std::vector<Value>> solutions;
  PLAIN_FIELDS(verdict, solutions)
};

struct Selection {
  int cell = -1;
  int value = 0;
  int nest = -1;
  PLAIN_FIELDS(cell, value, nest)
};

struct Race {
  std::vector<RunSettings> lanes;
  std::vector<replay::LaneView> views;
  bool running = false;
  PLAIN_FIELDS(lanes, views, running)
};

struct AppState {
  PuzzleState puzzle;
  std::vector<int> clashes;
  Uniqueness uniqueness;
  RunSettings settings;
  replay::Catalogue catalogue;
  std::optional<replay::Snapshot> snapshot;
  bool playing = false;
  double speed = 0;
  std::string grain;
  std::string busy;
  std::vector<std::string> panels;
  bool toolbar = true;
  std::string theme;
  Selection selection;
  std::string comparison;
  bool editing = false;
  bool can_undo = false;
  bool can_redo = false;
  Race race;
  PLAIN_FIELDS(puzzle, clashes, uniqueness, settings, catalogue, snapshot, playing, speed, grain, busy,
               panels, toolbar, theme, selection, comparison, editing, can_undo, can_redo, race)

  const Shape& shape() const { return *Shape::of_side(puzzle.side); }
  // An empty description if the catalogue has no such name.
  const replay::MethodInfo& method(const std::string& name) const;
  const replay::FilterInfo& filter(const std::string& name) const;
  const replay::SearchView* search() const {
    return snapshot && snapshot->search ? &*snapshot->search : nullptr;
  }
  bool shows(std::string_view panel) const;
  // Why there is no search to show; empty in the moment before a snapshot arrives.
  const char* why_no_search() const;
  // "Nest 3", in the method's own word.
  std::string member_name(int nest) const;
};

// What a view remembers that is no business of the application's.
struct Memory {
  std::vector<std::string> recent;  // panels, the last opened first; it decides which tab is in front
  bool menu_open = false;
  float zoom = 1;
  bool domains = true;
  std::optional<bool> unit_costs;  // unless the user has chosen, they show beside the search panel
  bool both_solutions = false;
  int difficulty = 1;
  int previewed_unit = -1;
  int search_tab = 0;
  int row = -1;  // of an operator's diagram
  int followed_line = -1;
  int followed_event = -1;
  bool race_by_time = false;
  int open_lane = -1;
  PLAIN_FIELDS(recent, menu_open, zoom, domains, unit_costs, both_solutions, difficulty, search_tab,
               race_by_time, open_lane)
};

}  // namespace sudoku::ui
