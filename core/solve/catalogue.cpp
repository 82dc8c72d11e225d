#include "core/solve/catalogue.hpp"

#include "core/base/wording.hpp"
#include "core/exact/exact.hpp"
#include "core/search/methods.hpp"

namespace sudoku::solve {

Methods methods() {
  static const std::vector<const search::Method*> all{
      &search::kCuckoo,    &search::kCuckooLiteral, &search::kCuckooRepair, &exact::kExact, &search::kGenetic,
      &search::kAnnealing, &search::kTabu,          &search::kSwarm,        &search::kAnts, &search::kBees,
  };
  return all;
}

std::vector<const search::Method*> methods_with(Methods scripts) {
  std::vector<const search::Method*> all(methods().begin(), methods().end());
  for (const search::Method* script : scripts) all.push_back(script);
  return all;
}

namespace {

template <class Entry>
Result<const Entry*> find_by_name(std::span<const Entry* const> entries, std::string_view name,
                                  const char* noun) {
  for (const Entry* entry : entries) {
    if (entry->name == name) return entry;
  }
  return Error{
      join({"There is no ", noun, " \"", name, "\". Choose from: ", listed(entries, &Entry::name), "."})};
}

}  // namespace

Result<const search::Method*> find_method(std::string_view name, Methods scripts) {
  return find_by_name<search::Method>(methods_with(scripts), name, "method");
}

Result<const filter::FilterKind*> find_filter(std::string_view name) {
  return find_by_name(filter::filter_kinds(), name, "filter");
}

}  // namespace sudoku::solve
