#include "core/experiment/plan/plan.hpp"

#include <algorithm>

#include "core/base/text.hpp"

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

// Appends to the file's "methods" each of these names that it does not have yet.
void add_methods(const std::vector<std::string>& names, Json& source) {
  const Json* given = source.find("methods");
  Json list = given != nullptr && given->kind == Json::Kind::kArray ? *given : Json::array();
  if (given != nullptr && given->kind != Json::Kind::kArray) list.push(*given);
  const std::size_t before = list.items.size();
  for (const std::string& name : names) {
    const auto names_it = [&](const Json& entry) {
      const Json* method = entry.find("method");
      return (method != nullptr ? *method : entry).text == name;
    };
    if (std::ranges::none_of(list.items, names_it)) list.push(name);
  }
  if (list.items.size() > before) source.set("methods", std::move(list));
}

void read_scripts(const Field& table, solve::Methods loaded, Plan& plan) {
  for (const Field& script : table.members()) {
    if (!script.is(Json::Kind::kString)) script.expect("the text of a script");
    if (solve::find_method(script.key())) script.fail("is the name of a built-in method.");
    plan.scripts[script.key()] = script.any_text();
  }
  for (const search::Method* method : loaded) plan.scripts[std::string(method->name)] = method->source;
  plan.loaded_scripts.assign(loaded.begin(), loaded.end());
}

// A script that no method entry names is dropped, so that the user is not asked whether it may run.
void keep_used_scripts(Plan& plan) {
  std::erase_if(plan.scripts, [&](const auto& script) {
    const auto uses_it = [&](const Configuration& each) { return each.options.method == script.first; };
    return std::ranges::none_of(plan.configurations, uses_it);
  });
  Json table = Json::object();
  for (const auto& [name, text] : plan.scripts) table.set(name, text);
  if (!plan.scripts.empty() || plan.source.find("scripts") != nullptr)
    plan.source.set("scripts", std::move(table));
}

}  // namespace

std::optional<std::string> Plan::unloaded_script() const {
  for (const auto& script : scripts) {
    if (!solve::find_method(script.first, loaded_scripts)) return script.first;
  }
  return std::nullopt;
}

std::int64_t Plan::most_runs() const {
  std::int64_t runs = 0;
  for (const Configuration& configuration : configurations) runs += configuration.runs;
  return runs * puzzle_count();
}

Result<Plan> read_plan(std::string_view text, const PuzzleFiles& files, int most_runs,
                       const Additions& additions) {
  if (auto error = check_size(text)) return *error;
  auto source = parse_json(text);
  if (!source) return source.error();
  if (source->kind == Json::Kind::kObject) add_methods(additions.methods, *source);

  std::optional<Error> problem;
  const Field root(*source, problem);
  if (!root.is(Json::Kind::kObject)) root.expect("a JSON object");
  check_version(root["version"]);
  root.allow_only({"version", "title", "description", "puzzles", "methods", "filters", "parameters", "seed",
                   "runs", "untilSolved", "budget", "published", "scripts"});

  Plan plan;
  plan.title = root["title"] ? root["title"].text(kLongestName) : "Experiment";
  if (root["description"]) plan.description = root["description"].text(2000);
  if (root["seed"]) plan.seed = static_cast<std::uint32_t>(root["seed"].within(solve::kSeeds));
  Json puzzles = read_puzzle_list(root["puzzles"], files, plan);
  read_scripts(root["scripts"], additions.scripts, plan);
  if (!problem) read_configurations(root, plan);
  if (plan.most_runs() > most_runs) {
    root.fail("asks for up to " + counted(plan.most_runs(), "run") + ", and the limit is " +
              grouped(most_runs) + ". Lower \"runs\", or split it.");
  }
  if (problem) return *problem;

  plan.source = std::move(source->set("puzzles", std::move(puzzles)));
  keep_used_scripts(plan);
  if (to_json(plan.source, 2).size() >= kMostBytes) {
    return Error{"With its puzzles written out, the experiment is over the limit of 16 MB. Split it."};
  }
  // Browsers store results under these hashes, so the members and their order may never change.
  plan.fingerprint = hash_of(
      plan.source, {"puzzles", "methods", "filters", "parameters", "seed", "runs", "untilSolved", "budget"});
  if (!plan.scripts.empty()) plan.fingerprint += "-" + hash_of(plan.source, {"scripts"});
  plan.identity = plan.fingerprint + "-" + hash_of(plan.source, {"title", "description", "published"});
  return plan;
}

}  // namespace sudoku::experiment
