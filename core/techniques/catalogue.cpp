#include "core/techniques/catalogue.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/base/wording.hpp"

namespace sudoku::techniques {

Result<const Technique*> find_technique(std::string_view name) {
  const auto technique = std::ranges::find(kTechniques, name, &Technique::name);
  if (technique != kTechniques.end()) return &*technique;
  return Error{join({"There is no technique ", quote(name),
                     ". The techniques are: ", listed(kTechniques, &Technique::name), "."})};
}

const Technique& technique_named(std::string_view name) {
  return name == kByRules.name ? kByRules : *std::ranges::find(kTechniques, name, &Technique::name);
}

}  // namespace sudoku::techniques
