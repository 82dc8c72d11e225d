#include "web/ui/state.hpp"

#include "web/ui/kit/frame.hpp"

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

const replay::MethodInfo& AppState::method(const std::string& name) const {
  return find_named(catalogue.methods, name);
}
const replay::FilterInfo& AppState::filter(const std::string& name) const {
  return find_named(catalogue.filters, name);
}

bool AppState::shows(std::string_view panel) const {
  return std::find(panels.begin(), panels.end(), panel) != panels.end();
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
  return print("%s %d", capitalised(method(settings.method).member).c_str(), nest + 1);
}

}  // namespace sudoku::ui
