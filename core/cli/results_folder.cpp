#include "core/cli/results_folder.hpp"

#include <set>

#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/experiment/exports/exports.hpp"

namespace sudoku::cli {
namespace {

constexpr const char* kPlanFile = "experiment.json";

std::string plan_text(const experiment::Plan& plan) { return to_json(plan.source, 2) + "\n"; }

std::set<Path> journals_in(const Path& folder) {
  std::set<Path> journals;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with("runs") && name.ends_with(".jsonl") && entry.is_regular_file()) {
      journals.insert(entry.path());
    }
  }
  return journals;
}

// An export that is left out must not stay from an earlier report. But --out may name any folder, so a file
// of that name may be the user's own, and then it stays.
void remove_earlier_export(const Path& path, std::string_view signature) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(std::filesystem::symlink_status(path, error))) return;
  bool is_ours = false;
  read_pieces(path, [&](std::string_view start) {
    is_ours = !signature.empty() && has(start, signature);
    return false;
  });
  if (!is_ours) return;
  std::filesystem::remove(path, error);
  if (error) throw Failure(join({"Cannot remove ", path.string(), ": ", error.message(), "."}));
  print_message(join({"Removed ", path.string(), ", which showed earlier results."}));
}

}  // namespace

experiment::Plan read_folder_plan(const Path& folder) {
  const Path path = folder / kPlanFile;
  if (!std::filesystem::exists(path)) {
    throw Failure(join({folder.string(), " is not a results folder: it has no ", kPlanFile, "."}));
  }
  auto plan = experiment::read_plan(read_whole_file(path, experiment::kMostBytes));
  if (!plan) throw Failure(join({path.string(), ": ", plan.error().message}));
  return std::move(*plan);
}

void claim_folder(const Path& folder, const experiment::Plan& plan) {
  make_folder(folder);
  const Path path = folder / kPlanFile;
  remove_abandoned_temporaries(path);
  // Another shard may be starting at this moment, and it writes the plan before its runs. Looking for the
  // runs first means that we cannot see its runs and miss its plan.
  const bool has_runs = !journals_in(folder).empty();
  if (!std::filesystem::exists(path)) {
    if (has_runs) {
      throw Failure(join({folder.string(), " holds runs but no ", kPlanFile, ". Choose another --out."}));
    }
    if (write_whole_file(path, plan_text(plan), false)) return;
  }
  const experiment::Plan present = read_folder_plan(folder);
  if (present.fingerprint == plan.fingerprint) return;
  throw Failure(join({folder.string(), " holds a different experiment, ", quote(present.title),
                      ". Choose another --out, or resume that one by giving ", path.string(), "."}));
}

void update_folder_plan(const Path& folder, const experiment::Plan& plan) {
  const Path path = folder / kPlanFile;
  if (read_whole_file(path) == plan_text(plan) || read_folder_plan(folder).identity == plan.identity) return;
  write_whole_file(path, plan_text(plan), true);
  print_message(join(
      {path.string(), " now has the title, description and published figures of ", quote(plan.title), "."}));
}

Path journal_path(const Path& folder, experiment::Shard shard) {
  return folder /
         (shard.count == 1 ? "runs.jsonl" : join({"runs-", shard.number, "-of-", shard.count, ".jsonl"}));
}

void read_folder_runs(const Path& folder, experiment::Results& results) {
  for (const Path& journal : journals_in(folder)) {
    if (const int damaged = results.add_lines(read_whole_file(journal))) {
      print_message(join({journal.string(), ": skipped ", counted(damaged, "damaged line"), "."}));
    }
  }
}

void write_exports(const Path& folder, const experiment::Results& results, const experiment::View& view) {
  make_folder(folder);
  for (const experiment::Export& each : experiment::exports()) {
    const Path path = folder / each.file;
    remove_abandoned_temporaries(path);
    if (results.plan().puzzle_count() < each.fewest_puzzles ||
        results.plan().configuration_count() < each.fewest_configurations) {
      remove_earlier_export(path, each.signature);
    } else if (const auto content = each.write(results, view)) {
      write_whole_file(path, *content, true);
    } else {
      print_message(join({each.file, " is left out. ", content.error().message}));
      remove_earlier_export(path, each.signature);
    }
  }
}

}  // namespace sudoku::cli
