#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/filter/revision.hpp"
#include "core/grid/puzzle.hpp"
#include "core/search/event.hpp"

// All that the interface knows of a run, as plain data. Counts are doubles, as in JavaScript.
namespace sudoku::replay {

// A moment of a run. While the filter is at work, `revision` is set. The search then starts from iteration 0,
// with no `revision`.
struct Position {
  double iteration = 0;         // iterations completed
  int operation = 0;            // events into the next iteration
  std::optional<int> revision;  // revisions completed, while the filter is still at work
  bool operator==(const Position&) const = default;
  PLAIN_FIELDS(iteration, operation, revision)
};

// How far one step goes. While the filter is at work, kOperator moves by one revision, and kImprovement to
// the next revision that removes a value. During the search, kRevision moves by one operator.
enum class Grain { kRevision, kOperator, kIteration, kImprovement };

struct FilterView {
  std::string name;
  std::vector<ValueSet> domains;
  int open_cells = 0;
  int candidates = 0;
  double log10_space = 0;
  int revisions = 0;               // in all, to the fixed point
  std::vector<float> space_curve;  // log10_space at even steps from revision 0 to `revisions`
  int queue_length = 0;
  std::vector<std::string> queue;        // the labels of its first entries
  std::optional<filter::Revision> last;  // the revision just made
  int dead_cell = -1;                    // the cell that ran out of values
  PLAIN_FIELDS(name, domains, open_cells, candidates, log10_space, revisions, space_curve, queue_length,
               queue, last, dead_cell)
};

struct Series {
  std::string label;
  std::vector<float> values;
  PLAIN_FIELDS(label, values)
};

// Samples of the run so far. The last is of the current position, and in mid-iteration has a fraction.
struct Curves {
  std::vector<double> iterations;
  std::vector<float> best;       // the lowest cost so far
  std::vector<float> mean;       // of the population
  std::vector<float> diversity;  // the share of open cells in which two eggs differ, on average
  std::vector<Series> gauges;
  PLAIN_FIELDS(iterations, best, mean, diversity, gauges)
};

// An event without its details.
struct EventSummary {
  search::EventKind kind = search::EventKind::kNote;
  std::string sentence;
  PLAIN_FIELDS(kind, sentence)
};

// How the egg in one nest came to be.
struct Lineage {
  double iteration = 0;               // in which it was laid
  std::vector<search::Event> events;  // empty if the egg is from the first population, or too old to trace
  PLAIN_FIELDS(iteration, events)
};

struct SearchView {
  search::Egg best;  // as of the last whole iteration
  std::vector<search::Egg> population;
  std::vector<float> agreement;  // for each cell, the share of eggs that hold its commonest value
  double evaluations = 0;
  Curves curves;
  // The rest is left out while the run moves too fast to read.
  std::vector<EventSummary> events;    // of the iteration under way or just completed
  int event_index = -1;                // the latest of them to have happened
  std::optional<search::Event> event;  // that one in full
  std::optional<Lineage> lineage;      // of the selected nest
  PLAIN_FIELDS(best, population, agreement, evaluations, curves, events, event_index, event, lineage)
};

struct Snapshot {
  Position position;
  std::string status;  // at this position: "running", "solved", "gave-up", "unsolvable", "invalid"
  std::string sentence;
  bool solved_by_filter = false;
  double reached = 0;           // the furthest iteration so far
  bool reached_end = false;     // whether the search ends at `reached`
  std::vector<Value> solution;  // verified; empty unless solved
  std::vector<ValueSet> starting_domains;
  FilterView filter;
  std::optional<FilterView> comparison;        // another filter's fixed point
  std::optional<filter::Removal> explanation;  // of the selected struck value
  std::optional<SearchView> search;            // none during the filter, and if it left nothing to search
  PLAIN_FIELDS(position, status, sentence, solved_by_filter, reached, reached_end, solution, starting_domains,
               filter, comparison, explanation, search)
};

// One runner of a race. The three curves have a point for each improvement, and one for now.
struct LaneView {
  std::string status;
  bool solved_by_filter = false;
  search::Egg best;
  double iterations = 0;
  std::vector<double> evaluations;
  std::vector<double> seconds;
  std::vector<float> costs;
  PLAIN_FIELDS(status, solved_by_filter, best, iterations, evaluations, seconds, costs)
};

}  // namespace sudoku::replay
