#include "core/experiment/plan/plan.hpp"

#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {
namespace {

// FNV-1a of these members, in this order.
std::string hash_of(const Json& source, std::initializer_list<const char*> keys) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char* key : keys) {
    const Json* member = source.find(key);
    for (const char byte : member != nullptr ? to_json(*member) + "," : ",") {
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    }
  }
  return std::to_string(hash);
}

void check_version(const Field& version) {
  if (version.is(Json::Kind::kNumber) && version.any_number() > kFormatVersion) {
    version.fail("is " + exact_text(version.any_number()) + ", but this release reads version " +
                 exact_text(kFormatVersion) + ". Open the file with a newer release.");
  } else if (!version.is(Json::Kind::kNumber) || version.any_number() != kFormatVersion) {
    version.expect(exact_text(kFormatVersion));
  }
}

}  // namespace

std::int64_t Plan::most_runs() const {
  std::int64_t runs = 0;
  for (const Configuration& configuration : configurations) runs += configuration.runs;
  return runs * puzzle_count();
}

Result<Plan> read_plan(std::string_view text, const PuzzleFiles& files, int most_runs) {
  if (auto error = check_size(text)) return *error;
  auto source = parse_json(text);
  if (!source) return source.error();

  std::optional<Error> problem;
  const Field root(*source, problem);
  if (!root.is(Json::Kind::kObject)) root.expect("a JSON object");
  check_version(root["version"]);
  root.allow_only({"version", "title", "description", "puzzles", "methods", "filters", "parameters", "seed",
                   "runs", "untilSolved", "budget", "published"});

  Plan plan;
  plan.title = root["title"] ? root["title"].text(kLongestName) : "Experiment";
  if (root["description"]) plan.description = root["description"].text(2000);
  if (root["seed"]) plan.seed = static_cast<std::uint32_t>(root["seed"].within(solve::kSeeds));
  Json puzzles = read_puzzle_list(root["puzzles"], files, plan);
  if (!problem) read_configurations(root, plan);
  if (plan.most_runs() > most_runs) {
    root.fail("asks for up to " + counted(plan.most_runs(), "run") + ", and the limit is " +
              grouped(most_runs) + ". Lower \"runs\", or split it.");
  }
  if (problem) return *problem;

  plan.source = std::move(source->set("puzzles", std::move(puzzles)));
  if (to_json(plan.source, 2).size() >= kMostBytes) {
    return Error{"With its puzzles written out, the experiment is over the limit of 16 MB. Split it."};
  }
  plan.fingerprint = hash_of(
      plan.source, {"puzzles", "methods", "filters", "parameters", "seed", "runs", "untilSolved", "budget"});
  plan.identity = plan.fingerprint + "-" + hash_of(plan.source, {"title", "description", "published"});
  return plan;
}

}  // namespace sudoku::experiment
