#include "web/ui/state.hpp"

#include "core/base/text.hpp"
#include "core/picture/scene.hpp"

namespace sudoku::ui {
namespace {

template <class Info>
const Info& find_named(const std::vector<Info>& infos, const std::string& name) {
  static const Info kUnknown;
  for (const Info& info : infos) {
    if (info.name == name) return info;
  }
  return kUnknown;
}

}  // namespace

const replay::MethodInfo& AppState::method(Lane lane) const {
  return find_named(catalogue.methods, settings_of(lane).method);
}

const replay::EntryInfo& AppState::filter(Lane lane) const {
  return find_named(catalogue.filters, settings_of(lane).filter);
}

bool AppState::follows_events() const {
  return snapshot && picture::follows_events(*snapshot, steps_by_operator());
}

const char* AppState::why_no_search() const {
  if (!clashes.empty()) return "Givens clash, so there is nothing to search.";
  if (!snapshot) return "";
  if (snapshot->position.revision) return "The search starts when the filter has finished.";
  if (snapshot->solved_by_filter)
    return "The filter solved this puzzle alone, so there is nothing to search.";
  return "The puzzle has no solution, so there is nothing to search.";
}

std::string AppState::member_name(int nest) const {
  return printed("%s %d", capitalised(method().member).c_str(), nest + 1);
}

}  // namespace sudoku::ui
