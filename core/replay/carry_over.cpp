#include "core/replay/carry_over.hpp"

#include <algorithm>

#include "core/search/methods.hpp"
#include "core/solve/catalogue.hpp"

namespace sudoku::replay {

Result<CarriedOptions> carry_over(solve::Options options, const std::string& method, const Puzzle& puzzle,
                                  solve::Methods scripts) {
  const Shape& shape = puzzle.shape();
  const bool is_variant = !puzzle.rules.classic();
  const auto from = solve::find_method(options.method, scripts);
  if (!from) return from.error();
  auto to = solve::find_method(method, scripts);
  if (!to) return to.error();
  std::string remark;
  if (is_variant && *to == *from && (*to)->variant_iteration_limit == 0) {
    to = &search::kCuckooRepair;
    remark = join({"The method ", method, " cannot take a variant, so ", (*to)->name, " takes its place. "});
  }
  if (const auto filter = solve::find_filter(options.filter);
      is_variant && filter && !(*filter)->takes_variants) {
    remark += join({"The filter ", options.filter, " cannot take a variant, so ", (*to)->default_filter,
                    " takes its place. "});
    options.filter = (*to)->default_filter;
  }

  const std::vector<search::Parameter> offered = (*to)->parameters(shape);
  for (const search::Parameter& parameter : (*from)->parameters(shape)) {
    const auto chosen = options.parameters.find(std::string(parameter.name));
    if (chosen == options.parameters.end()) continue;
    // Two methods may give one name to different things, so the description must match too.
    const auto twin = std::ranges::find_if(offered, [&](const search::Parameter& other) {
      return other.name == parameter.name && other.help == parameter.help;
    });
    const std::string setting = join({"“", parameter.label, "” at ", format_number(chosen->second)});
    if (twin == offered.end()) {
      remark += join({setting, " belongs to ", (*from)->name, ", so it is dropped. "});
    } else if (is_variant && twin->is_classic_only && chosen->second != 0) {
      remark += join({setting, " cannot take a variant, so it is dropped. "});
    } else if (chosen->second < twin->minimum || chosen->second > twin->maximum) {
      remark += join({setting, " does not fit a ", shape.side(), "×", shape.side(),
                      " grid, so it is back at its default, ", format_number(twin->fallback), ". "});
    } else {
      continue;
    }
    options.parameters.erase(chosen);
  }
  options.method = (*to)->name;
  return CarriedOptions{std::move(options), std::string(trim(remark))};
}

}  // namespace sudoku::replay
