#pragma once

#include <algorithm>

#include "core/play/game.hpp"
#include "core/replay/descriptions.hpp"
#include "core/replay/plain_puzzle.hpp"
#include "core/replay/snapshot.hpp"
#include "core/solve/options.hpp"
#include "core/solve/used_candidates.hpp"
#include "core/techniques/step.hpp"
#include "core/variants/editing.hpp"
#include "web/ui/panels/exercise/exercise_state.hpp"
#include "web/ui/panels/figure/figure_state.hpp"
#include "web/ui/style/appearance.hpp"

// All that the interface shows. web/element/app keeps it, and has its types from here.
namespace sudoku::ui {

enum class ViewKind { kWatch, kPlay, kFigure };
enum class Panel { kGrid, kPopulation, kCost, kFilter, kSearch, kParameters, kRace, kOperator, kPseudocode };
// The app has buttons for only this many panels. The rest are parts of the search panel, for authors of
// figures.
inline constexpr int kAppPanels = 7;
enum class Theme { kLight, kDark };

// The first minute: the welcome, and then the story of one run.
enum class Chapter { kWelcome, kGivens, kPruning, kNests, kSearch, kSolution };

enum class Verdict { kChecking, kUnknown, kNone, kUnique, kMultiple };

struct Uniqueness {
  Verdict verdict = Verdict::kChecking;
  std::vector<std::vector<Value>> solutions;  // the one, or two if there are several
  PLAIN_FIELDS(verdict, solutions)
};

// -1 or 0 where nothing is selected.
struct Selection {
  int cell = -1;
  int value = 0;
  int nest = -1;
  PLAIN_FIELDS(cell, value, nest)
};

// How the panels are set. These choices go into links.
struct Display {
  std::vector<Panel> front;  // the last opened first; it decides which tab is in view
  bool domains = true;
  std::optional<bool> unit_costs;  // unless the user has chosen, they show beside the search panel
  bool both_solutions = false;
  int search_tab = 0;
  int row = -1;       // to show of an operator's work,
  int mutation = -1;  // or of a flight's; -1 for the one with the most to show
  bool race_by_time = false;
  bool operator==(const Display&) const = default;
  PLAIN_FIELDS(front, domains, unit_costs, both_solutions, search_tab, row, mutation, race_by_time)
};

inline constexpr int kFewestLanes = 2;

struct Race {
  std::vector<solve::Options> lanes;
  std::vector<replay::LaneView> views;  // one a lane, once the race has started
  bool running = false;
  PLAIN_FIELDS(lanes, views, running)
};

// A lane of the race or, if there is none, the watched run.
using Lane = std::optional<int>;

// The help that a player has chosen. It is the reader's own, so no link holds it.
struct Aids {
  bool highlight = true;
  bool clashes = true;
  bool mistakes = false;
  bool tidy = true;
  PLAIN_FIELDS(highlight, clashes, mistakes, tidy)
};

using techniques::Writing;

// The hint that the player last asked for.
struct Help {
  bool open = false;
  int presses = 0;
  Writing writing;
  std::optional<techniques::Hint> hint;  // none while the worker looks for it
  PLAIN_FIELDS(open, presses, writing, hint)
};

struct AppState {
  ViewKind view = ViewKind::kWatch;
  replay::PlainPuzzle puzzle;
  std::vector<int> clashes;  // givens that clash, which only editing can bring about
  Uniqueness uniqueness;
  solve::Options settings;  // of the parameters, only those that differ from their defaults
  replay::Catalogue catalogue;
  std::optional<replay::Snapshot> snapshot;  // none until the worker has answered for this run
  bool playing = false;
  double speed = 0;  // steps a second; 0 is flat out
  replay::Grain grain = replay::Grain::kIteration;
  std::string busy;  // what the worker is busy with, such as "Generating a puzzle"
  std::vector<Panel> panels;
  Display display;
  bool toolbar = true;  // an embedded figure has only its panels and the timeline
  bool allows_scripts = false;
  Theme theme = Theme::kLight;
  Selection selection;
  std::string comparison;  // the filter to compare with, if any
  bool editing = false;
  variants::RuleEdit draft;  // the clue that is being drawn; it has no rule while the editor writes givens
  std::optional<solve::UsedCandidates> used;  // none unless the editor is to show them
  bool can_undo = false;
  bool can_redo = false;
  Race race;
  std::optional<Chapter> chapter;  // none outside the introduction
  bool story_paused = false;
  play::SavedGame game;  // of this puzzle, while the view is play
  play::Cells selected;
  Aids aids;
  bool paused = false;  // by the player, which hides the grid
  std::string time;     // "4:07", as the game's clock stood when it last stopped
  Help help;
  std::optional<techniques::Rating> rating;
  Figure figure;
  Appearance appearance;
  std::optional<Exercise> exercise;
  PLAIN_FIELDS(view, puzzle, clashes, uniqueness, settings, catalogue, snapshot, playing, speed, grain, busy,
               panels, display, toolbar, allows_scripts, theme, selection, comparison, editing, draft, used,
               can_undo, can_redo, race, chapter, story_paused, game, selected, aids, paused, time, help,
               rating, figure, appearance, exercise)

  const Shape& shape() const { return puzzle.layout(); }
  const Rules& rules() const { return puzzle.read_rules(); }
  bool may_hide_rules() const { return !rules().classic() && rules().variant().may_hide_rules(); }
  bool draws_rules() const { return editing && !draft.rule.empty() && puzzle.side <= kMaxVariantSide; }
  const solve::Options& settings_of(Lane lane) const { return lane ? race.lanes[*lane] : settings; }
  const replay::MethodInfo& method(Lane lane = {}) const;
  const replay::EntryInfo& filter(Lane lane = {}) const;
  const replay::SearchView* search() const {
    return snapshot && snapshot->search ? &*snapshot->search : nullptr;
  }

  bool shows(Panel panel) const { return std::ranges::count(panels, panel) > 0; }
  bool shows_givens_alone() const { return editing || (chapter && chapter <= Chapter::kGivens); }
  bool moving() const { return playing || race.running; }
  bool has_several_solutions() const { return uniqueness.solutions.size() == 2; }
  bool is_figure() const { return view == ViewKind::kFigure; }
  bool steps_by_operator() const {
    return grain == replay::Grain::kOperator || grain == replay::Grain::kRevision || figure.event_kind ||
           (grain == replay::Grain::kIteration && shows(Panel::kOperator));
  }
  // The filter has no iterations, so with its panel open the player steps by revisions there.
  bool steps_through_filter() const {
    return grain == replay::Grain::kIteration && shows(Panel::kFilter) && snapshot &&
           snapshot->position.revision;
  }
  // Whether the event on show is the step just taken, rather than the end of a whole iteration.
  bool follows_events() const;
  // Why there is no search to show; empty in the moment before a snapshot arrives.
  const char* why_no_search() const;
  // "Nest 3", in the method's own word.
  std::string member_name(int nest) const;
};

// What a panel may change directly, without a command. View sends any change of the Display part to the
// application, which never sees the rest. The fields listed at the end are carried over if the GL context is
// lost.
struct Memory : Display {
  bool menu_open = false;
  float zoom = 1;
  float zoom_by = 1;    // from a figure's zoom buttons; the grid, drawn before them, takes it next frame
  bool panned = false;  // the present press has panned the grid, and so is no click
  int typed_from = -1;  // values were just typed from this cell on,
  int typed_to = -1;    // and the cursor has moved on to this one
  std::string difficulty = "Medium";  // or the variant, as the generator's list has it
  int previewed_unit = -1;
  int open_lane = -1;
  play::Layer layer = play::Layer::kDigit;  // in which the keypad writes
  bool adds_cells = false;                  // a tap adds a cell to the selection, as a click with Ctrl does
  bool sweeps = false;                      // the present drag selects, and does not pan
  bool deselects = false;                   // the present drag takes cells out of the selection
  int sought = 0;                           // the value to highlight while no cell is selected
  PLAIN_FIELDS(menu_open, zoom, difficulty, open_lane, layer, adds_cells)
};

}  // namespace sudoku::ui
