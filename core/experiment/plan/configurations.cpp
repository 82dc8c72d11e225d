#include <algorithm>

#include "core/base/text.hpp"
#include "core/experiment/plan/plan.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kDefaultRuns = 30;
constexpr int kDefaultTriesPerSuccess = 10;

// One parameter and the values that it takes.
struct Sweep {
  std::string name;
  std::vector<double> values;
};

void read_budget(const Field& budget, solve::Options& options) {
  budget.allow_only(budget_keys());
  for (const solve::Setting& setting : solve::kSettings) {
    if (setting.budget_key.empty() || !budget[setting.budget_key]) continue;
    options.*setting.number = budget[setting.budget_key].within(
        {setting.least_budget, setting.range->maximum, setting.range->whole});
  }
}

void read_run_counts(const Field& runs, const Field& until_solved, std::uint32_t seed,
                     Configuration& configuration) {
  const int most = runs ? static_cast<int>(runs.whole(1, kMostRuns)) : kMostRuns / kDefaultTriesPerSuccess;
  if (until_solved) configuration.until_solved = static_cast<int>(until_solved.whole(1, most));
  configuration.runs = runs           ? most
                       : until_solved ? kDefaultTriesPerSuccess * configuration.until_solved
                                      : kDefaultRuns;
  if (seed > solve::kMaxSeed - (configuration.runs - 1)) {
    runs.fail(counted(configuration.runs, "run") + " from seed " + exact_text(seed) +
              " would pass the last seed, " + exact_text(solve::kMaxSeed) + ".");
  }
}

std::map<int, Published> read_published(const Field& table, const Plan& plan) {
  std::map<int, Published> by_puzzle;
  for (const Field& row : table.members()) {
    if (row.failed()) break;
    row.allow_only({"tries", "solved", "min", "mean", "max", "sd"});
    Published figures{.tries = static_cast<int>(row["tries"].whole(1, kMostRuns))};
    figures.solved = static_cast<int>(row["solved"].whole(0, figures.tries));
    if (row["min"] || row["mean"] || row["max"] || row["sd"]) {
      const double min = row["min"].number(0, 1e9);
      const double mean = row["mean"].number(min, 1e9);
      figures.seconds = {min, mean, row["max"].number(mean, 1e9), row["sd"].number(0, 1e9)};
    }
    // Rows of other puzzles are no fault: a preset stays valid when some of its puzzles are left out.
    const auto puzzle = plan.puzzle_named.find(row.key());
    if (puzzle != plan.puzzle_named.end()) by_puzzle[puzzle->second] = figures;
  }
  return by_puzzle;
}

class ConfigurationReader {
 public:
  ConfigurationReader(Field root, Plan& plan) : root_(std::move(root)), plan_(plan) {
    for (const Puzzle& puzzle : plan.puzzles) {
      if (std::ranges::count(shapes_, &puzzle.shape()) == 0) shapes_.push_back(&puzzle.shape());
      if (first_variant_puzzle_ == nullptr && !puzzle.rules.classic()) first_variant_puzzle_ = &puzzle;
    }
  }

  void read_all() {
    if (!root_["methods"]) root_["methods"].expect("a list of methods");
    for (const Field& entry : root_["methods"].items()) {
      if (!entry.failed()) read_entry(entry);
    }
    for (const Field& parameter : root_["parameters"].members()) {
      if (root_.failed() || std::ranges::count(used_parameters_, parameter.key()) > 0) continue;
      parameter.fail(
          join({"none of the methods has this parameter.",
                plan_.scripts.empty() ? "" : " A script's parameters go in its own entry of methods."}));
    }
  }

 private:
  // A method's own setting, or else the experiment's.
  Field setting(const Field& entry, std::string_view key) const { return (entry[key] ? entry : root_)[key]; }

  // A script that is not loaded has not declared its parameters, so its settings cannot be checked yet.
  bool can_check(const std::string& method) const {
    return static_cast<bool>(solve::find_method(method, plan_.loaded_scripts));
  }

  void read_entry(const Field& entry) {
    const bool detailed = entry.is(Json::Kind::kObject);
    if (detailed) {
      entry.allow_only(
          {"method", "name", "filters", "parameters", "runs", "untilSolved", "budget", "published"});
    }
    const Field method_name = detailed ? entry["method"] : entry;
    const std::string method = method_name.text(kLongestName);
    const auto found = solve::find_method(method, plan_.loaded_scripts);
    if (method.ends_with(".js") || method.ends_with(".mjs"))
      return method_name.fail(
          "must be a method's name. Give a script's file as --method, to npx cuckoo-sudoku.");
    if (!found && !plan_.scripts.contains(method)) return method_name.fail(found.error().message);

    Configuration common{.name = entry["name"] ? entry["name"].text(kLongestName) : method};
    common.options.method = method;
    read_budget(setting(entry, "budget"), common.options);
    read_run_counts(setting(entry, "runs"), setting(entry, "untilSolved"), plan_.seed, common);
    common.published = read_published(setting(entry, "published"), plan_);
    const std::vector<Sweep> sweeps = read_sweeps(entry, method);
    // Every script has the usual filter, so that an experiment can be read without running its scripts.
    const std::string_view usual_filter = found ? (*found)->default_filter : search::Method{}.default_filter;
    for (const std::string& filter : read_filters(setting(entry, "filters"), usual_filter)) {
      common.options.filter = filter;
      expand(entry, common, sweeps, filter);
    }
  }

  static std::vector<std::string> read_filters(const Field& list, std::string_view usual) {
    if (!list) return {std::string(usual)};
    std::vector<std::string> names;
    for (const Field& item : list.items()) {
      names.push_back(item.text(kLongestName));
      if (const auto filter = solve::find_filter(names.back()); !filter) item.fail(filter.error().message);
    }
    return names;
  }

  // The experiment's parameters that this method has, overridden by the entry's own. A script gets only its
  // own, since which it has is not known until it runs.
  std::vector<Sweep> read_sweeps(const Field& entry, const std::string& method) {
    std::vector<Sweep> sweeps;
    const auto built_in = solve::find_method(method);
    const auto known = built_in ? (*built_in)->parameters(*shapes_[0]) : std::vector<search::Parameter>();
    for (const Field& list : root_["parameters"].members()) {
      const std::string name = solve::kebab_case(list.key());
      if (entry.failed() || std::ranges::count(known, name, &search::Parameter::name) == 0) continue;
      used_parameters_.push_back(list.key());
      read_sweep(list, method, sweeps);
    }
    for (const Field& list : entry["parameters"].members()) read_sweep(list, method, sweeps);
    return sweeps;
  }

  void read_sweep(const Field& list, const std::string& method, std::vector<Sweep>& sweeps) const {
    if (!list) list.expect("a number or a list of numbers");
    Sweep sweep{.name = printable(solve::kebab_case(list.key()), kLongestName)};
    for (const Field& item : list.items()) {
      if (item.failed()) return;
      sweep.values.push_back(item.any_number());
      if (!can_check(method)) continue;
      const solve::Options alone{.method = method, .parameters = {{sweep.name, sweep.values.back()}}};
      for (const Shape* shape : shapes_) {
        if (const auto settings = solve::resolve(alone, *shape, plan_.loaded_scripts); !settings)
          item.fail(settings.error().message);
      }
    }
    std::erase_if(sweeps, [&](const Sweep& earlier) { return earlier.name == sweep.name; });
    if (!list.failed()) sweeps.push_back(std::move(sweep));
  }

  // Adds a configuration for each combination of the swept values. `details` goes into its name, as in
  // "cuckoo (ac3, nests=5)". An entry with a name of its own lists only the parameters that vary.
  void expand(const Field& entry, Configuration& configuration, std::span<const Sweep> sweeps,
              const std::string& details) {
    if (entry.failed()) return;
    if (sweeps.empty()) return add(entry, configuration, details);
    const Sweep& sweep = sweeps.front();
    const bool listed = sweep.values.size() > 1 || !entry["name"];
    for (const double value : sweep.values) {
      configuration.options.parameters[sweep.name] = value;
      expand(entry, configuration, sweeps.subspan(1),
             listed ? details + ", " + sweep.name + "=" + exact_text(value) : details);
    }
  }

  void add(const Field& entry, Configuration configuration, const std::string& details) {
    configuration.name += " (" + details + ")";
    if (first_variant_puzzle_ != nullptr && can_check(configuration.options.method)) {
      if (const auto settings =
              solve::resolve(configuration.options, *first_variant_puzzle_, plan_.loaded_scripts);
          !settings)
        entry.fail(
            join({"it does not suit ", quote(first_variant_puzzle_->title), ". ", settings.error().message}));
    }
    if (!plan_.configuration_named.emplace(configuration.name, plan_.configuration_count()).second) {
      entry.fail(quote(configuration.name) + R"( comes twice. Remove one, or give it a "name".)");
    }
    plan_.configurations.push_back(std::move(configuration));
    if (plan_.configuration_count() > kMostConfigurations) {
      entry.fail("methods × filters × parameter values may come to at most " + grouped(kMostConfigurations) +
                 ".");
    }
    if (plan_.series_count() > kMostSeries) {
      entry.fail("puzzles × variants may come to at most " + grouped(kMostSeries) + ".");
    }
  }

  Field root_;
  Plan& plan_;
  std::vector<const Shape*> shapes_;
  // Settings that suit one variant Sudoku suit them all, so only the first is checked.
  const Puzzle* first_variant_puzzle_ = nullptr;
  std::vector<std::string> used_parameters_;  // those of the whole experiment that some method has
};

}  // namespace

void read_configurations(const Field& root, Plan& plan) { ConfigurationReader(root, plan).read_all(); }

}  // namespace sudoku::experiment
