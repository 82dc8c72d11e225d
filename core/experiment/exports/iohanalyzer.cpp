#include <minizip/zip.h>

#include <algorithm>

#include "core/base/text.hpp"
#include "core/experiment/exports/exports.hpp"

namespace sudoku::experiment {
namespace {

// A series makes two files, and a ZIP archive without extensions holds 65,535.
constexpr int kMostZippedSeries = 32767;

struct ZippedFile {
  std::string path;
  std::string content;
};

// An uncompressed ZIP archive. Its dates are fixed, so the same files always give the same bytes.
Result<std::string> zip_archive(const std::vector<ZippedFile>& files) {
  // Minizip writes through these callbacks, because a browser has no file to give it.
  struct Memory {
    std::string bytes;
    std::size_t position = 0;
  } memory;
  zlib_filefunc64_def callbacks{
      .zopen64_file = [](void* opaque, const void*, int) { return opaque; },
      .zwrite_file =
          [](void*, void* stream, const void* bytes, uLong size) {
            Memory& to = *static_cast<Memory*>(stream);
            to.bytes.replace(to.position, size, static_cast<const char*>(bytes), size);
            to.position += size;
            return size;
          },
      .ztell64_file = [](void*, void* stream) -> ZPOS64_T { return static_cast<Memory*>(stream)->position; },
      // While it writes a new archive, Minizip gives every position from the start, so the origin is ignored.
      .zseek64_file =
          [](void*, void* stream, ZPOS64_T position, int) {
            static_cast<Memory*>(stream)->position = position;
            return 0L;
          },
      .zclose_file = [](void*, void*) { return 0; },
      .opaque = &memory};

  const zip_fileinfo dated{.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &callbacks);
  bool written = true;
  for (const auto& [path, content] : files) {
    written =
        written &&
        zipOpenNewFileInZip(zip, path.c_str(), &dated, nullptr, 0, nullptr, 0, nullptr, 0, 0) == ZIP_OK &&
        zipWriteInFileInZip(zip, content.data(), content.size()) == ZIP_OK &&
        zipCloseFileInZip(zip) == ZIP_OK;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !written) return Error{"The archive is too large to be written."};
  return std::move(memory.bytes);
}

// IOHanalyzer wants counts of evaluations that rise from 1, and at least one line in every run. A run with
// no search gets one evaluation. Its cost is 0 if the filter solved the puzzle, and else the number of cells.
std::vector<Record::Step> ioh_steps(const Record& run, int cells) {
  std::vector<Record::Step> steps;
  for (Record::Step step : run.improvements) {
    step.evaluations = std::max<std::int64_t>(step.evaluations, 1);
    if (!steps.empty() && steps.back().evaluations == step.evaluations) steps.pop_back();
    steps.push_back(step);
  }
  if (steps.empty()) steps.push_back({1, run.cost.value_or(cells)});
  return steps;
}

void add_ioh_series(std::vector<ZippedFile>& files, const Plan& plan, const Sample& sample,
                    const std::string& title) {
  const int cells = plan.puzzles[sample.puzzle].shape().cells();
  std::string data;
  Json runs = Json::array();
  for (const Record* run : sample.runs) {
    std::vector<Record::Step> steps = ioh_steps(*run, cells);
    const Record::Step best = steps.back();
    const std::int64_t evaluations = std::max(run->evaluations, best.evaluations);
    if (evaluations > best.evaluations) steps.push_back({evaluations, best.cost});
    // IOHanalyzer fails on a series whose lines all have one count of evaluations.
    if (steps.size() == 1) steps.push_back({evaluations + 1, best.cost});
    data += "evaluations raw_y\n";
    for (const Record::Step& step : steps) data += join({step.evaluations, " ", step.cost, "\n"});
    const Json reached =
        Json::object().set("evals", best.evaluations).set("y", best.cost).set("x", Json::array());
    runs.push(Json::object().set("instance", 1).set("evals", evaluations).set("best", reached));
  }

  const std::string folder = join({"variant-", sample.configuration + 1, "/"});
  const std::string function = join({"f", sample.puzzle + 1});
  const std::string path = join({"data_", function, "/IOHprofiler_", function, "_DIM", cells, ".dat"});
  Json scenarios = Json::array();
  scenarios.push(Json::object().set("dimension", cells).set("path", path).set("runs", std::move(runs)));
  Json index = Json::object();
  index.set("version", "1.0.0")
      .set("suite", "Sudoku")
      .set("function_id", sample.puzzle + 1)
      .set("function_name", sample.puzzle_name)
      .set("maximization", false)
      .set("algorithm",
           Json::object().set("name", plan.configurations[sample.configuration].name).set("info", title))
      .set("attributes", Json::array_of(std::array{"evaluations", "raw_y"}))
      .set("scenarios", std::move(scenarios));
  files.push_back({folder + "IOHprofiler_" + function + ".json", to_json(index, 1) + "\n"});
  files.push_back({folder + path, std::move(data)});
}

}  // namespace

Result<std::string> iohanalyzer_zip(const Results& results, const View&) {
  const Plan& plan = results.plan();
  if (plan.series_count() > kMostZippedSeries) {
    return Error{"The IOHanalyzer archive holds at most " + grouped(kMostZippedSeries) +
                 " pairs of a puzzle and a variant, and this experiment has " + grouped(plan.series_count()) +
                 "."};
  }
  const std::string title = marked_title(plan.title, results);
  std::vector<ZippedFile> files;
  for (const Sample& sample : all_samples(results)) {
    // Imported runs have no trace of their improvements.
    if (plan.configurations[sample.configuration].is_imported) continue;
    if (sample.puzzle != kAllPuzzles && !sample.runs.empty()) add_ioh_series(files, plan, sample, title);
  }
  return zip_archive(files);
}

}  // namespace sudoku::experiment
