#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "core/base/result.hpp"
#include "core/grid/shape.hpp"
#include "core/solve/catalogue.hpp"
#include "core/solve/options.hpp"

namespace sudoku::cli {

// Exit statuses. The worst one met is the program's.
inline constexpr int kSuccess = 0;
inline constexpr int kUnsolved = 1;
inline constexpr int kBadInput = 2;

#ifdef __EMSCRIPTEN__
inline constexpr bool kHasThreads = false;
#else
inline constexpr bool kHasThreads = true;
#endif

// Thrown to end the program with this message and kBadInput.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class T>
T value_or_fail(Result<T> result) {
  if (!result) throw Failure(result.error().message);
  return std::move(*result);
}

struct Flag {
  std::string name;         // "--seed", or "FILE" for a positional argument
  std::string placeholder;  // "N"; empty for a switch or a positional argument
  std::string help;
  bool required = false;
  bool repeats = false;
  bool can_be_off = false;  // a switch that also takes a value, as in --domains=0
};

// What the user gave, by the flag's name. A malformed value throws Failure.
struct FlagValues {
  bool has(const std::string& name) const { return values.contains(name); }
  std::vector<std::string> all(const std::string& name) const;
  std::string text(const std::string& name, const std::string& fallback = {}) const;
  std::optional<double> number(const std::string& name) const;
  std::int64_t count(const std::string& name, std::int64_t fallback, std::int64_t least,
                     std::int64_t most) const;
  double within(const std::string& name, double fallback, solve::Range range) const;
  const Shape& shape(const std::string& name) const;  // 9×9 by default
  int threads(int fallback) const;

  std::map<std::string, std::vector<std::string>> values = {};
  solve::Methods scripts = {};  // the methods that were loaded for --method
};

// Fails if `count` seeds from `first` up would go beyond the largest seed.
void check_seeds(std::int64_t first, std::int64_t count, const std::string& count_flag);

// A command's description of itself. Only program.cpp knows the library that parses it.
struct Command {
  std::string name;
  std::string summary;
  std::vector<Flag> flags;
  std::string details;  // follows the flags in --help
  int (*run)(const FlagValues&);
  std::string (*listing)() = nullptr;  // precedes the details, and is long enough to make only on request
};

Command solve_command();
Command filter_command();
Command check_command();
Command count_command();
Command hint_command();
Command explain_command();
Command convert_command();
Command generate_command();
Command experiment_command();
Command report_command();
Command methods_command();

}  // namespace sudoku::cli
