#include "core/solve/settings.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sudoku::solve {
namespace {

Error unknown_parameter(const search::Method& method, const std::vector<search::Parameter>& known,
                        const std::string& name) {
  return Error{join({method.name, " has no parameter \"", name, "\". It has", known.empty() ? " none" : ": ",
                     listed(known, &search::Parameter::name), "."})};
}

Result<search::Arguments> complete_arguments(const search::Method& method, const search::Arguments& given,
                                             const Shape& shape) {
  const std::vector<search::Parameter> known = method.parameters(shape);
  search::Arguments arguments;
  for (const search::Parameter& parameter : known)
    arguments[std::string(parameter.name)] = parameter.fallback;
  for (const auto& entry : given) {
    const std::string name = kebab_case(entry.first);
    const auto parameter = std::ranges::find(known, name, &search::Parameter::name);
    if (parameter == known.end()) return unknown_parameter(method, known, entry.first);
    const Range range{parameter->minimum, parameter->maximum,
                      parameter->kind != search::ParameterKind::kReal};
    if (auto error = check_range(name, entry.second, range)) return *error;
    arguments[name] = entry.second;
  }
  return arguments;
}

Error cannot_take(std::string_view who, const Rules& rules, std::string_view advice) {
  return {join({who, " cannot take this variant (", list_rules(rules.variant()), ").", advice})};
}

}  // namespace

std::optional<Error> check_range(std::string_view name, double value, Range range) {
  if (range.holds(value)) return std::nullopt;
  const std::string given =
      std::isnan(value) ? "NaN" : printed("%.*g", std::abs(value) >= 1e15 ? 17 : 15, value);
  return Error{join({name, " ", range.refusal(given), "."})};
}

Result<Settings> resolve(const Options& options, const Shape& shape, Methods scripts) {
  const auto method = find_method(options.method, scripts);
  if (!method) return method.error();
  const auto filter = find_filter(options.filter.empty() ? (*method)->default_filter : options.filter);
  if (!filter) return filter.error();
  auto arguments = complete_arguments(**method, options.parameters, shape);
  if (!arguments) return arguments.error();
  for (const Setting& setting : kSettings) {
    if (!setting.range || !(options.*setting.number)) continue;
    if (auto error = check_range(setting.name, *(options.*setting.number), *setting.range)) return *error;
  }

  const bool limited = options.max_evaluations || options.time_limit;
  const std::int64_t usual_limit = limited ? kMaxCount : (*method)->iteration_limit(shape);
  return Settings{
      .method = *method,
      .filter = *filter,
      .seed = static_cast<std::uint32_t>(options.seed.value_or(kDefaultSeed)),
      .arguments = std::move(*arguments),
      .max_iterations = static_cast<std::int64_t>(options.max_iterations.value_or(usual_limit)),
      .max_evaluations = static_cast<std::int64_t>(options.max_evaluations.value_or(kMaxCount)),
      .time_limit = options.time_limit.value_or(std::numeric_limits<double>::infinity()),
  };
}

Result<Settings> resolve(const Options& options, const Puzzle& puzzle, Methods scripts) {
  Result<Settings> settings = resolve(options, puzzle.shape(), scripts);
  if (!settings || puzzle.rules.classic()) return settings;
  const search::Method& method = *settings->method;
  if (method.variant_iteration_limit == 0) {
    std::vector<const search::Method*> able = methods_with(scripts);
    std::erase_if(able, [](const search::Method* each) { return each->variant_iteration_limit == 0; });
    return cannot_take(join({"The method ", method.name}), puzzle.rules,
                       join({" These can: ", listed(able, &search::Method::name), "."}));
  }
  if (auto error = check_rules(*settings->filter, puzzle.rules)) return *error;
  for (const search::Parameter& parameter : method.parameters(puzzle.shape())) {
    if (parameter.is_classic_only && settings->arguments[std::string(parameter.name)] != 0)
      return cannot_take(join({"The parameter ", parameter.name}), puzzle.rules, "");
  }
  if (!options.max_iterations && !options.max_evaluations && !options.time_limit)
    settings->max_iterations = method.variant_iteration_limit;
  return settings;
}

std::optional<Error> check_rules(const filter::FilterKind& kind, const Rules& rules) {
  if (kind.takes_variants || rules.classic()) return std::nullopt;
  return cannot_take(join({"The filter ", kind.name}), rules, " The other filters can.");
}

Result<Options> normalise(Options options, const Puzzle& puzzle, Methods scripts) {
  const auto settings = resolve(options, puzzle, scripts);
  if (!settings) return settings.error();
  options.filter = settings->filter->name;
  options.seed = settings->seed;
  options.parameters = settings->arguments;
  for (const search::Parameter& parameter : settings->method->parameters(puzzle.shape())) {
    const std::string name(parameter.name);
    if (options.parameters[name] == parameter.fallback) options.parameters.erase(name);
  }
  return options;
}

}  // namespace sudoku::solve
