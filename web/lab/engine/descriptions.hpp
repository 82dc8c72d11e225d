#pragma once

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/report/tables.hpp"
#include "core/replay/descriptions.hpp"

// What the lab's screens show, as plain data.
namespace sudoku::experiment::lab {

struct NamedPuzzle {
  std::string title;
  std::string line;
  std::vector<ValueSet> candidates = {};  // pencil marks; empty if it has none
  PLAIN_FIELDS(title, line, candidates)
};

// What an experiment can be made of, and exported as. Ranges and defaults are those of a 9×9 grid.
struct LabCatalogue : replay::Catalogue {
  std::vector<NamedPuzzle> puzzles;
  std::span<const Export> exports;
  PLAIN_FIELDS(methods, filters, puzzles, exports)
};
LabCatalogue describe_catalogue();

struct PlanInfo {
  std::string title, description, fingerprint;
  std::int64_t most_runs;
  Measure measure;  // the one to show first
  std::vector<std::string> puzzles, configurations;
  PLAIN_FIELDS(title, description, fingerprint, most_runs, measure, puzzles, configurations)
};
PlanInfo describe_plan(const Plan& plan);

enum class Topic { kSuccess, kEffort, kTests };

struct Report {
  std::vector<std::string> findings;
  std::vector<std::string> figures;  // SVG documents
  std::vector<Table> tables;
  PLAIN_FIELDS(findings, figures, tables)
};
Report describe_report(const Results& results, Topic topic, const View& view);

struct RunInfo {
  bool solved;
  std::string ending;
  solve::Options settings;           // which play the run again on the timeline
  std::vector<std::string> efforts;  // evaluations, iterations and time
  PLAIN_FIELDS(solved, ending, settings, efforts)
};

struct RunQuery {
  int puzzle, configuration, from, count;
  PLAIN_FIELDS(puzzle, configuration, from, count)
};

struct RunList {
  NamedPuzzle puzzle;
  int total;
  std::vector<RunInfo> runs;
  PLAIN_FIELDS(puzzle, total, runs)
};
RunList describe_runs(const Results& results, const RunQuery& query);

}  // namespace sudoku::experiment::lab
