#pragma once

#include "core/cli/disk.hpp"
#include "core/experiment/report/analysis.hpp"
#include "core/experiment/schedule.hpp"

// A results folder holds experiment.json, and runs.jsonl or a runs-I-of-N.jsonl for each shard.
namespace sudoku::cli {

experiment::Plan read_folder_plan(const Path& folder);
// Makes the folder and its experiment.json if need be. Fails if it belongs to another experiment.
void claim_folder(const Path& folder, const experiment::Plan& plan);
// Gives a claimed folder the plan's title, description and published figures, which may have changed.
void update_folder_plan(const Path& folder, const experiment::Plan& plan);

Path journal_path(const Path& folder, experiment::Shard shard);
// Adds the runs of every shard in the folder, and tells of damaged lines.
void read_folder_runs(const Path& folder, experiment::Results& results);

void write_exports(const Path& folder, const experiment::Results& results, const experiment::View& view);

}  // namespace sudoku::cli
