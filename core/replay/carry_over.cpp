#include "core/replay/carry_over.hpp"

#include <algorithm>

#include "core/solve/catalogue.hpp"

namespace sudoku::replay {

Result<CarriedOptions> carry_over(solve::Options options, const std::string& method, const Shape& shape) {
  const auto from = solve::find_method(options.method);
  if (!from) return from.error();
  const auto to = solve::find_method(method);
  if (!to) return to.error();

  const std::vector<search::Parameter> offered = (*to)->parameters(shape);
  std::string remark;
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
    } else if (chosen->second < twin->minimum || chosen->second > twin->maximum) {
      remark += join({setting, " does not fit a ", shape.side(), "×", shape.side(),
                      " grid, so it is back at its default, ", format_number(twin->fallback), ". "});
    } else {
      continue;
    }
    options.parameters.erase(chosen);
  }
  options.method = method;
  return CarriedOptions{std::move(options), std::string(trim(remark))};
}

}  // namespace sudoku::replay
