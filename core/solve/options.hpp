#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <map>
#include <optional>

#include "core/base/fields.hpp"
#include "core/base/text.hpp"

// The one description of a run's settings. It is plain data, so links and the interface may include it.
// A setting is a field of Options and a row of kSettings. The command's flags, the keys of links, the
// element's attributes, the API's options and an experiment's budget all come from the rows.
namespace sudoku::solve {

// The largest count that JavaScript and JSON hold exactly, 2^53 - 1.
inline constexpr std::int64_t kMaxCount = 9007199254740991;
inline constexpr std::int64_t kMaxSeed = 4294967295;
inline constexpr std::int64_t kDefaultSeed = 1;

// The settings as a user gave them. Numbers are doubles, so that a message can name any wrong one.
struct Options {
  std::string method = "cuckoo-repair";
  std::string filter = {};  // empty for the method's own
  std::optional<double> seed = {};
  std::map<std::string, double> parameters = {};  // the method's, named in kebab-case or camelCase
  // With no limit at all, the method's own iteration limit applies.
  std::optional<double> max_iterations = {};
  std::optional<double> max_evaluations = {};
  std::optional<double> time_limit = {};  // seconds
  bool operator==(const Options&) const = default;
  PLAIN_FIELDS(method, filter, seed, parameters, max_iterations, max_evaluations, time_limit)
};

struct Range {
  double minimum = 0;
  double maximum = 0;
  bool whole = true;
  PLAIN_FIELDS(minimum, maximum, whole)

  bool holds(double value) const {
    return value >= minimum && value <= maximum && (!whole || value == std::floor(value));
  }
  // What to say of a value that is not in the range, after its name.
  std::string refusal(std::string_view value) const {
    return join({whole ? "must be a whole number from " : "must be a number from ", format_number(minimum),
                 " to ", format_number(maximum), ", not ", value});
  }
};

inline constexpr Range kSeeds{0, kMaxSeed};
inline constexpr Range kCounts{0, kMaxCount};
inline constexpr Range kSeconds{0, 1e9, false};

struct Setting {
  std::string_view name;  // as a flag, a link's key and an attribute; the API has it in camelCase
  // A setting is either a text or a number, and only a number has a range.
  std::string Options::* text = nullptr;
  std::optional<double> Options::* number = nullptr;
  std::optional<Range> range = {};
  bool in_links = false;             // and so an attribute of the element
  std::string_view budget_key = {};  // if it is a limit, its key in an experiment's "budget"
  double least_budget = 0;
  std::string_view placeholder;  // these two are for --help
  std::string_view help;
  PLAIN_FIELDS(name, range, in_links)
};

inline constexpr std::array kSettings{
    Setting{"method", &Options::method, nullptr, std::nullopt, true, "", 0, "M",
            "One of the methods below (default cuckoo-repair)"},
    Setting{"filter", &Options::filter, nullptr, std::nullopt, true, "", 0, "F",
            "One of the filters below (default: the method's own)"},
    Setting{"seed", nullptr, &Options::seed, kSeeds, true, "", 0, "N", "0 to 4294967295 (default 1)"},
    Setting{"max-iterations", nullptr, &Options::max_iterations, kCounts, true, "iterations", 1, "N",
            "Give up after this many (with no limit given, the method's own)"},
    Setting{"max-evaluations", nullptr, &Options::max_evaluations, kCounts, false, "evaluations", 1, "N",
            "Give up after this many evaluations of the cost"},
    Setting{"time-limit", nullptr, &Options::time_limit, kSeconds, false, "seconds", 0.001, "SECONDS",
            "Give up on a run after this long"},
};
static_assert(kSettings.size() + 1 == std::tuple_size_v<decltype(Options().fields())>,
              "Every field of Options but `parameters` needs a row.");

// The usual spelling of a setting's or a parameter's name: "restartAfter" becomes "restart-after".
inline std::string kebab_case(std::string_view name) {
  std::string kebab;
  for (const char letter : name) {
    if (letter >= 'A' && letter <= 'Z') kebab += '-';
    kebab += letter;
  }
  return lower_case(kebab);
}

}  // namespace sudoku::solve
