#include <nlohmann/json.hpp>

#include "core/experiment/plan/plan.hpp"

namespace sudoku::experiment {
namespace {

// A puzzle and its published figures come to ten values, besides the pencil marks.
constexpr std::size_t kMostValues = std::size_t{12} * kMostSeries;

// Counts a document's values from the events of nlohmann's SAX interface, and keeps none of them.
struct ValueCounter {
  struct Container {
    bool is_list;
    int most;
    int count = 0;
    std::string key = {};  // of the latest member
  };

  bool null() { return add(); }
  bool boolean(bool) { return add(); }
  bool number_integer(std::int64_t) { return add(); }
  bool number_unsigned(std::uint64_t) { return add(); }
  bool number_float(double, const std::string&) { return add(); }
  static bool binary(nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(false); }
  bool start_array(std::size_t) { return open(true); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  // Bad syntax is left for parse_json() to report.
  static bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception&) { return false; }

  bool key(std::string& name) {
    unfinished.back().key = printable(name, 60);
    return true;
  }

  bool string(std::string& text) {
    if (is_member("puzzle")) cells += std::min<std::size_t>(text.size(), kMaxCells);
    return add();
  }

  bool is_member(std::string_view name) const { return !unfinished.empty() && unfinished.back().key == name; }

  bool add() {
    ++values;
    if (unfinished.empty() || ++unfinished.back().count <= unfinished.back().most) return true;
    problem = Error{join({place(), "may hold at most ", counted(unfinished.back().most, "item"), "."})};
    return false;
  }

  // Only "puzzles" and "published" have an item for each puzzle. Any other container is at most as long as
  // a grid's list of pencil marks.
  bool open(bool is_list) {
    const int most = is_member("puzzles") || is_member("published") ? kMostSeries : kMaxCells;
    if (!add() || unfinished.size() == kDeepestJson) return false;
    unfinished.push_back({is_list, most});
    return true;
  }

  bool close() {
    unfinished.pop_back();
    return true;
  }

  // The start of a message about the innermost container, as Field words it.
  std::string place() const {
    std::string path;
    for (const Container& outer : std::span(unfinished).first(unfinished.size() - 1)) {
      path += outer.is_list ? join({"[", outer.count - 1, "]"}) : join({path.empty() ? "" : ".", outer.key});
    }
    return path.empty() ? "The experiment " : path + ": ";
  }

  std::vector<Container> unfinished;
  std::size_t values = 0;
  std::size_t cells = 0;  // in the written-out puzzles; each cell may add a value, its pencil marks
  std::optional<Error> problem;
};

}  // namespace

std::optional<Error> check_size(std::string_view text) {
  if (text.size() > kMostBytes) return Error{"An experiment file may hold at most 16 MB."};
  ValueCounter counter;
  nlohmann::json::sax_parse(text, &counter);
  if (counter.problem || counter.values <= kMostValues + counter.cells) return counter.problem;
  return Error{
      join({"The experiment may hold at most ", grouped(kMostValues), " values besides pencil marks."})};
}

}  // namespace sudoku::experiment
