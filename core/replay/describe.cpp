#include "core/replay/describe.hpp"

#include "core/exact/generator.hpp"
#include "core/exact/technique_generator.hpp"
#include "core/exact/variants/variant_generator.hpp"
#include "core/filter/variant/variant_filter.hpp"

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

EntryInfo describe_filter(const filter::FilterKind& kind, const Rules& rules) {
  EntryInfo info = describe_entry(kind);
  if (rules.classic() || kind.name == "none") return info;
  const auto lines = filter::variant_pseudocode(kind);
  info.pseudocode.assign(lines.begin(), lines.end());
  info.takes_puzzle = kind.takes_variants;
  info.summary += kind.takes_variants ? " On a variant, it also keeps each clue generalised arc consistent."
                                      : " It cannot take a variant.";
  return info;
}

void adapt_to_variant(const search::Method& method, MethodInfo& info) {
  info.iteration_limit = static_cast<double>(method.variant_iteration_limit);
  info.takes_puzzle = method.variant_iteration_limit > 0;
  if (method.cost_meaning == search::Method{}.cost_meaning)
    info.cost_meaning = "values missing from units, plus broken constraints";
}

}  // namespace

Catalogue describe_catalogue(const Shape& shape, const Rules& rules, solve::Methods scripts) {
  Catalogue catalogue;
  for (const filter::FilterKind* kind : filter::filter_kinds())
    catalogue.filters.push_back(describe_filter(*kind, rules));
  for (const search::Method* method : solve::methods_with(scripts)) {
    MethodInfo info{describe_entry(*method), std::string(method->member), std::string(method->cost_meaning),
                    static_cast<double>(method->iteration_limit(shape)), std::string(method->operators)};
    for (const search::Parameter& each : method->parameters(shape))
      info.parameters.push_back(describe_parameter(each));
    info.is_script = std::ranges::count(scripts, method) > 0;
    if (!rules.classic()) adapt_to_variant(*method, info);
    catalogue.methods.push_back(std::move(info));
  }
  for (const exact::GeneratedVariant& variant : exact::kGeneratedVariants) {
    if (variant.has_side(shape.side()))
      catalogue.variants.push_back({std::string(variant.name), std::string(variant.title)});
  }
  if (Shape::of_side(shape.side()) == nullptr) return catalogue;
  for (int level = 0; level <= static_cast<int>(exact::hardest_difficulty(shape)); ++level)
    catalogue.difficulties.emplace_back(kEnumNames<exact::Difficulty>[level]);
  for (const techniques::Technique& technique : techniques::all_techniques()) {
    if (exact::can_generate(shape, technique))
      catalogue.techniques.push_back({std::string(technique.name), std::string(technique.title)});
  }
  return catalogue;
}

}  // namespace sudoku::replay
