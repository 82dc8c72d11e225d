// A jigsaw or a killer as grids of text, in any order: a label for each cell's region or cage, the givens,
// and the sums. The sums are a grid with a number in each cage, or a list such as "A=16".
#include <map>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/mentions.hpp"
#include "core/formats/read/rules/variant_names.hpp"
#include "core/formats/read/rules/variants.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/readers.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

bool is_blank_label(std::string_view label) { return is_one_of(label, ". - _ *"); }

// The cells of each label, in the order of their first cells.
struct LabelledAreas {
  LabelledAreas(const Words& grid, int side) {
    for (int cell = 0; cell < side * side; ++cell) {
      if (is_blank_label(grid[cell])) continue;
      const std::size_t index = std::ranges::find(labels, grid[cell]) - labels.begin();
      if (index == labels.size()) labels.push_back(grid[cell]);
      cells.resize(labels.size());
      cells[index].push_back(cell);
      largest = std::max<int>(largest, cells[index].size());
      agreements += cell >= side && grid[cell] == grid[cell - side] ? 1 : 0;
      agreements += cell % side > 0 && grid[cell] == grid[cell - 1] ? 1 : 0;
    }
  }

  Words labels;
  std::vector<Cells> cells;
  int largest = 0;
  int agreements = 0;  // neighbours with one label, which a grid of givens never has
};

// The groups of these cells that are joined by their sides.
std::vector<Cells> pieces_of(Cells cells, int side) {
  std::vector<Cells> pieces;
  while (!cells.empty()) {
    Cells piece{cells[0]};
    for (std::size_t at = 0; at < piece.size(); ++at) {
      const int from = piece[at];
      std::erase_if(cells, [&](Cell cell) {
        const int distance = std::abs(cell / side - from / side) + std::abs(cell % side - from % side);
        if (distance == 1) piece.push_back(cell);
        return distance <= 1;
      });
    }
    std::ranges::sort(piece);
    pieces.push_back(std::move(piece));
  }
  return pieces;
}

class TextMap {
 public:
  explicit TextMap(const Shape& shape) : shape_(shape), side_(shape.side()) {}

  // Whether the line can be part of such a text.
  bool add_line(std::string_view line) {
    if (add_table_row(line)) return true;
    line = trim(line);
    if (line.empty() || (has(line, "--") && has_only(line, "+-|= "))) return true;
    if (has_any(line, "=:") && add_sums(line)) return true;
    const Words words = split_words(line, " \t,;|");
    Words symbols;
    for (const std::string_view word : words) {
      for (const std::string_view symbol : split_characters(word)) symbols.push_back(symbol);
    }
    const bool is_comment = has("#%/", line[0]) || line.ends_with(':');
    const bool are_whole_grids = words.size() <= 3 && symbols.size() == words.size() * shape_.cells();
    const bool are_short = std::ranges::all_of(words, [](std::string_view word) { return word.size() <= 3; });
    const Words& row = std::ssize(words) == side_ && are_short ? words : symbols;
    if (is_comment || (std::ssize(row) != side_ && !are_whole_grids)) return add_remark(line);
    labels_.insert(labels_.end(), row.begin(), row.end());
    return true;
  }

  std::optional<Entry> read() {
    if (labels_.size() % shape_.cells() != 0) return std::nullopt;
    std::vector<Words> grids;
    for (auto first = labels_.begin(); first != labels_.end(); first += shape_.cells())
      grids.emplace_back(first, first + shape_.cells());

    Draft draft(shape_);
    const bool has_regions = take_regions(grids, draft);
    const bool has_cages = take_cages(grids, draft);
    if (grids.size() > 1 ||
        (!has_cages && (grids.empty() || !has_regions || says_killer_ || !sums_.empty())) ||
        (says_jigsaw_ && !has_regions))
      return std::nullopt;
    for (int cell = 0; !grids.empty() && cell < shape_.cells(); ++cell) draft.set_given(cell, grids[0][cell]);
    if (!has_regions && shape_.has_boxes() && shape_.box_width() != shape_.box_height())
      add_note(draft.notes, note_wide_boxes(shape_));
    draft.puzzle.title = title_;
    return in_format(draft.finish(), "text map");
  }

 private:
  // In a spreadsheet's row, a blank is an empty field.
  bool add_table_row(std::string_view line) {
    Words fields = split_fields(line, ",;\t");
    for (std::string_view& field : fields) field = trim(field).empty() ? "." : trim(field);
    const auto is_label = [](std::string_view field) { return field.size() <= 3 && !has_any(field, " =:"); };
    if (std::ssize(fields) != side_ || !std::ranges::all_of(fields, is_label)) return false;
    labels_.insert(labels_.end(), fields.begin(), fields.end());
    return true;
  }

  bool add_sums(std::string_view line) {
    const Words words = split_words(line, " \t,;=:");
    const auto signs = std::ranges::count(line, '=') + std::ranges::count(line, ':');
    if (std::ssize(words) != 2 * signs) return false;
    for (std::size_t at = 0; at < words.size(); at += 2) {
      if (words[at].size() > 3 || !parse_count(words[at + 1])) return false;
    }
    for (std::size_t at = 0; at < words.size(); at += 2)
      sums_[words[at]].push_back(*parse_count(words[at + 1]));
    return true;
  }

  // A remark may name jigsaw or killer Sudoku. If it names another variant or states a rule, the text is no
  // map.
  bool add_remark(std::string_view line) {
    if (line.size() > 80 || Numbers(line).values.size() > 2 || has_any(line, "=<>")) return false;
    const std::string lower = lower_case(line);
    const Words words = split_words(lower, " \t,;:#%/()[]-_.");
    for (std::size_t at = 0; at < words.size(); ++at) {
      for (const Term term :
           {look_up(words[at]), look_up(join({words[at], words[(at + 1) % words.size()]}))}) {
        says_jigsaw_ |= term.variant == "jigsaw";
        says_killer_ |= term.variant == "killer" && term.usage < Usage::kCommon;
        if (!term.variant.empty() && !is_one_of(term.variant, "jigsaw killer")) return false;
      }
    }
    if (const std::string_view rule = variant_in_rules(line);
        !rule.empty() && !is_one_of(rule, "jigsaw killer"))
      return false;
    if (labels_.empty() && title_.empty() && !line.ends_with(':') && std::ranges::any_of(line, is_letter))
      title_ = printable(trim(line, "#%/ "), 200);
    return true;
  }

  bool take_regions(std::vector<Words>& grids, Draft& draft) const {
    for (auto grid = grids.begin(); grid != grids.end(); ++grid) {
      const LabelledAreas areas(*grid, side_);
      if (std::ssize(areas.labels) != side_ || areas.largest > 2 * side_ ||
          areas.agreements < side_ * (side_ - 2))
        continue;
      draft.set_regions(areas.cells);
      grids.erase(grid);
      return true;
    }
    return false;
  }

  // The sum of each cage, if the grid has one number in each, and none elsewhere.
  static std::vector<int> sums_in(const Words& grid, const LabelledAreas& cages) {
    const auto number = [](std::string_view text) {
      return parse_count(text).value_or(is_blank_label(text) ? 0 : -1);
    };
    std::vector<int> sums;
    std::ptrdiff_t used = 0;
    for (const Cells& cage : cages.cells) {
      int sum = 0;
      for (const Cell cell : cage) {
        const int own = number(grid[cell]);
        if (own < 0 || (own > 0 && sum > 0 && own != sum)) return {};
        sum = std::max(sum, own);
        used += own > 0 ? 1 : 0;
      }
      if (sum == 0) return {};
      sums.push_back(sum);
    }
    return used == std::ranges::count_if(grid, number) ? sums : std::vector<int>();
  }

  bool take_cages(std::vector<Words>& grids, Draft& draft) const {
    for (std::size_t map = 0; map < grids.size(); ++map) {
      const LabelledAreas cages(grids[map], side_);
      const bool looks_like_cages =
          std::ssize(cages.labels) > side_ && 4 * cages.agreements >= shape_.cells();
      if (!sums_.empty() && cages.agreements > 0 && cages.largest <= 2 * side_) {
        add_listed_cages(cages, draft);
        grids.erase(grids.begin() + map);
        return true;
      }
      for (std::size_t other = 0; looks_like_cages && other < grids.size(); ++other) {
        const std::vector<int> sums = other == map ? std::vector<int>() : sums_in(grids[other], cages);
        if (sums.empty()) continue;
        for (std::size_t at = 0; at < sums.size(); ++at)
          draft.add({&variants::kKillerCage, cages.cells[at], sums[at]});
        grids.erase(grids.begin() + std::max(map, other));
        grids.erase(grids.begin() + std::min(map, other));
        return true;
      }
    }
    return false;
  }

  void add_listed_cages(const LabelledAreas& cages, Draft& draft) const {
    for (const auto& entry : sums_) {
      if (std::ranges::count(cages.labels, entry.first) == 0)
        draft.fail(
            {"There is a sum for the killer cage ", quote(entry.first), ", but no cell has that label."});
    }
    for (std::size_t at = 0; at < cages.labels.size(); ++at) {
      const auto listed = sums_.find(cages.labels[at]);
      if (listed != sums_.end()) {
        add_cages_of_label(cages.labels[at], cages.cells[at], listed->second, draft);
      } else {
        add_note(draft.notes, join({"The cage ", quote(cages.labels[at]), " has no sum."}));
        draft.add({&variants::kKillerCage, cages.cells[at]});
      }
    }
  }

  // A label may be used again for a cage that does not touch the first. Its sums then come in reading order.
  void add_cages_of_label(std::string_view label, const Cells& cells, const std::vector<int>& sums,
                          Draft& draft) const {
    const std::vector<Cells> pieces = sums.size() == 1 ? std::vector<Cells>{cells} : pieces_of(cells, side_);
    if (pieces.size() != sums.size()) {
      return draft.fail({"The label ", quote(label), " has ", sums.size(), " sums, but ",
                         counted(pieces.size(), "killer cage"), "."});
    }
    for (std::size_t at = 0; at < sums.size(); ++at)
      draft.add({&variants::kKillerCage, pieces[at], sums[at]});
  }

  const Shape& shape_;
  int side_;
  Words labels_;  // of every grid's cells
  std::map<std::string_view, std::vector<int>> sums_;
  std::string title_;
  bool says_jigsaw_ = false;
  bool says_killer_ = false;
};

}  // namespace

std::optional<Entry> read_text_map(const std::vector<std::string>& lines) {
  for (int side = kMaxVariantSide; side >= kLeastVariantSide; --side) {
    TextMap map(*Shape::of_variant_side(side));
    if (!std::ranges::all_of(lines, [&](const std::string& line) { return map.add_line(line); })) continue;
    if (auto entry = map.read()) return entry;
  }
  return std::nullopt;
}

}  // namespace sudoku::formats
