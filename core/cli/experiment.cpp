#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/cli/experiment_pool.hpp"
#include "core/cli/results_folder.hpp"
#include "core/experiment/exports/exports.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::cli {
namespace {

struct Preset {
  std::string_view name;
  std::string_view text;
};

constexpr Preset kPresets[]{
#include "presets.inc"
};

std::string preset_names() { return listed(kPresets, &Preset::name); }

// A file wins over a preset of the same name, but a folder does not: `table-1 --out table-1` must resume.
std::string experiment_text(const std::string& spec) {
  for (const Preset& preset : kPresets) {
    if (preset.name == spec && !std::filesystem::is_regular_file(spec)) return std::string(preset.text);
  }
  if (spec != "-" && !std::filesystem::exists(spec)) {
    throw Failure(join({"There is no file or preset ", spec, ". The presets are: ", preset_names(), "."}));
  }
  // A results.json may be far longer than any experiment, but has its experiment at its start.
  constexpr std::size_t kEnough = experiment::kMostBytes + 64;
  std::string start;
  read_pieces(spec, [&](std::string_view piece) { return start.append(piece).size() <= kEnough; });
  return std::string(experiment::experiment_in(start));
}

Result<std::vector<Puzzle>> puzzles_of_file(const Path& path, int most) {
  formats::Reader reader;
  std::vector<Puzzle> puzzles;
  std::optional<Error> fault;
  const auto wants_more = [&] { return !fault && std::ssize(puzzles) < most; };
  const auto take_entries = [&] {
    for (formats::Entry& entry : reader.take()) {
      if (!entry.ok() && wants_more()) fault = Error{join({path.string(), ": ", entry.message()})};
      if (!wants_more()) return;
      for (const std::string& note : entry.notes)
        print_message(join({path.string(), ": Line ", entry.line, ": ", note}));
      puzzles.push_back(std::move(*entry.puzzle));
    }
  };
  try {
    read_pieces(path, [&](std::string_view piece) {
      reader.feed(piece);
      take_entries();
      return wants_more() && !reader.stopped();
    });
  } catch (const Failure& failure) {
    return Error{failure.what()};
  }
  reader.finish();
  take_entries();
  if (fault) return *fault;
  return puzzles;
}

experiment::Plan plan_of(const FlagValues& flags) {
  const std::string spec = flags.text("SPEC");
  const auto beside_spec = [&](const std::string& name, int most) {
    return puzzles_of_file(Path(spec).parent_path() / name, most);
  };
  auto plan = experiment::read_plan(experiment_text(spec), beside_spec, experiment::kMostRuns,
                                    {flags.scripts, flags.all("--method")});
  if (!plan) throw Failure(join({spec, ": ", plan.error().message}));
  if (const auto script = plan->unloaded_script()) {
    const char* advice =
        "If you trust it, keep it as a file and run: npx cuckoo-sudoku experiment … --method FILE";
    throw Failure(join({spec, " holds the script ", quote(*script),
                        ", and no script runs from an experiment file. ", advice}));
  }
  return std::move(*plan);
}

experiment::Shard shard_of(const std::string& text) {
  constexpr int kMostShards = 100'000;
  const Words parts = split_fields(text, "/");
  if (parts.size() == 2) {
    const experiment::Shard shard{parse_count(parts[0]).value_or(0), parse_count(parts[1]).value_or(0)};
    if (shard.number >= 1 && shard.number <= shard.count && shard.count <= kMostShards) return shard;
  }
  throw Failure(join(
      {"--shard must be I/N, with N from 1 to ", kMostShards, " and I from 1 to N, not ", quote(text), "."}));
}

int run_experiment(const FlagValues& flags) {
  const experiment::Shard shard = shard_of(flags.text("--shard", "1/1"));
  const int threads = flags.threads(usable_cores());
  const Path folder = flags.text("--out");
  experiment::Results results(plan_of(flags));
  const experiment::Plan& plan = results.plan();
  claim_folder(folder, plan);
  Journal journal(journal_path(folder, shard));
  update_folder_plan(folder, plan);
  read_folder_runs(folder, results);

  experiment::Schedule schedule(results, shard);
  const std::int64_t done_before = schedule.progress().done;
  const experiment::View view{.measure = default_measure(plan)};
  try {
    if (!schedule.finished()) RunPool(schedule, plan, journal).run(threads);
    print_message(join({"Did ", counted(schedule.progress().done - done_before, "run"),
                        done_before > 0 ? ", and kept " + counted(done_before, "earlier run") + "." : "."}));
    if (shard.count > 1) return kSuccess;
    write_exports(folder / "report", results, view);
  } catch (const Failure& failure) {
    throw Failure(join({failure.what(), " The finished runs are kept in ", folder.string(),
                        ". Once that is mended, the same command resumes."}));
  }
  print(text_report(results, view));
  print_message(join({"Tables, figures and data are in ", (folder / "report").string(), "."}));
  return kSuccess;
}

}  // namespace

Command experiment_command() {
  return {"experiment",
          "Run an experiment, or resume it",
          {{"SPEC", "", "An experiment file, or a preset: " + preset_names(), true},
           {"--out", "DIR", "The results folder. Runs that it holds are not done again", true},
           {"--method", "M",
            "Add this method to the file's; may be repeated. In the package's command, it may be a "
            "JavaScript file",
            false, true},
           {"--shard", "I/N", "Do only part I of N, counting from 1; report merges the parts"},
           {"--threads", "N", "How many runs are done at once (default: one a core)"}},
          "Prints the tables, and writes figures and data to DIR/report. A run that does not solve is a\n"
          "result like any other, so the exit status is 0 once every run is done.",
          run_experiment};
}

}  // namespace sudoku::cli
