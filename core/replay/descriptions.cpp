#include "core/replay/descriptions.hpp"

#include "core/exact/generator.hpp"
#include "core/exact/technique_generator.hpp"
#include "core/solve/catalogue.hpp"

namespace sudoku::replay {
namespace {

template <class Entry>
EntryInfo describe_entry(const Entry& entry) {
  return {.name = std::string(entry.name),
          .title = std::string(entry.title),
          .summary = std::string(entry.summary),
          .citation = std::string(entry.citation),
          .pseudocode = {entry.pseudocode.begin(), entry.pseudocode.end()}};
}

ParameterInfo describe_parameter(const search::Parameter& parameter) {
  return {.name = std::string(parameter.name),
          .label = std::string(parameter.label),
          .kind = std::string(enum_name(parameter.kind)),
          .minimum = parameter.minimum,
          .maximum = parameter.maximum,
          .fallback = parameter.fallback,
          .help = std::string(parameter.help)};
}

}  // namespace

Catalogue describe_catalogue(const Shape& shape) {
  Catalogue catalogue;
  for (const filter::FilterKind* kind : filter::filter_kinds())
    catalogue.filters.push_back(describe_entry(*kind));
  for (const search::Method* method : solve::methods()) {
    MethodInfo info{describe_entry(*method), std::string(method->member), std::string(method->cost_meaning),
                    static_cast<double>(method->iteration_limit(shape)), std::string(method->operators)};
    for (const search::Parameter& each : method->parameters(shape))
      info.parameters.push_back(describe_parameter(each));
    catalogue.methods.push_back(std::move(info));
  }
  for (int level = 0; level <= static_cast<int>(exact::hardest_difficulty(shape)); ++level)
    catalogue.difficulties.emplace_back(kEnumNames<exact::Difficulty>[level]);
  for (const techniques::Technique& technique : techniques::all_techniques()) {
    if (exact::can_generate(shape, technique))
      catalogue.techniques.push_back({std::string(technique.name), std::string(technique.title)});
  }
  return catalogue;
}

}  // namespace sudoku::replay
