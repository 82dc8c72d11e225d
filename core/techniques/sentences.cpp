#include "core/techniques/sentences.hpp"

#include <algorithm>
#include <array>

#include "core/techniques/geometry.hpp"

namespace sudoku::techniques {
namespace {

class SentenceWriter {
 public:
  SentenceWriter(const Shape& shape, std::string& text, const char* conjunction)
      : shape_(shape), text_(text), conjunction_(conjunction) {}

  void write(const Term& term) {
    const std::size_t length = term.number;
    switch (term.kind) {
      case Term::Kind::kText:
        text_.append(static_cast<const char*>(term.items), length);
        return;
      case Term::Kind::kCount:
        return count(term.number);
      case Term::Kind::kAll:
        text_ += term.number == 2 ? "both" : "all ";
        if (term.number != 2) count(term.number);
        return;
      case Term::Kind::kCell:
        return cells({&term.number, 1});
      case Term::Kind::kUnit:
        return units({&term.number, 1});
      case Term::Kind::kValue:
        return values(set_of(term.number));
      case Term::Kind::kValues:
        return values(term.number);
      case Term::Kind::kCells:
        return cells({static_cast<const int*>(term.items), length});
      case Term::Kind::kUnits:
        return units({static_cast<const int*>(term.items), length});
      case Term::Kind::kRemovals:
        return removals({static_cast<const Candidate*>(term.items), length});
    }
  }

 private:
  // Ends an item of a list, which has this many items still to come.
  void separate(int left) { text_ += left == 0 ? "" : left == 1 ? conjunction_ : ", "; }

  void count(int number) {
    static constexpr std::array kWords{"no",   "one", "two",   "three", "four",
                                       "five", "six", "seven", "eight", "nine"};
    text_ += number < std::ssize(kWords) ? kWords[number] : std::to_string(number);
  }

  void values(ValueSet set) {
    int left = size_of(set);
    for (const int value : values_in(set)) {
      text_ += symbol_of(value);
      separate(--left);
    }
  }

  void cells(std::span<const int> list) {
    int left = list.size();
    for (const int cell : list) {
      text_ += shape_.cell_name(cell);
      separate(--left);
    }
  }

  // Units of one kind share their noun.
  void units(std::span<const int> list) {
    static constexpr std::array kPlurals{"rows ", "columns ", "boxes "};
    const int kind = kind_of(shape_, list[0]);
    const bool alike = list.size() > 1 && (kind != kBox || shape_.has_boxes()) &&
                       std::ranges::all_of(list, [&](int unit) { return kind_of(shape_, unit) == kind; });
    if (alike) text_ += kPlurals[kind];
    int left = list.size();
    for (const int unit : list) {
      text_ += alike ? std::to_string(unit % shape_.side() + 1) : shape_.unit_name(unit);
      separate(--left);
    }
  }

  // Values that leave the same cells are named together.
  void removals(std::span<const Candidate> list) {
    const auto cells_losing = [&](int value) {
      std::vector<int> losers;
      for (const Candidate& removal : list) {
        if (removal.value == value) losers.push_back(removal.cell);
      }
      return losers;
    };
    ValueSet left = 0;
    for (const Candidate& removal : list) left |= set_of(removal.value);
    for (bool first = true; left != 0; first = false) {
      const std::vector<int> losers = cells_losing(lowest(left));
      ValueSet together = 0;
      for (const int value : values_in(left)) {
        if (cells_losing(value) == losers) together |= set_of(value);
      }
      left &= ~together;
      if (!first) text_ += left == 0 ? "; and " : "; ";
      values(together);
      text_ += " from ";
      cells(losers);
    }
  }

  const Shape& shape_;
  std::string& text_;
  const char* conjunction_;
};

}  // namespace

std::string say(const Shape& shape, std::string_view pattern, std::initializer_list<Term> terms) {
  std::string text;
  text.reserve(2 * pattern.size());
  for (std::size_t at = 0; at < pattern.size();) {
    std::size_t gap = at;
    while (gap < pattern.size() && pattern[gap] != '%' && pattern[gap] != '|') ++gap;
    text += pattern.substr(at, gap - at);
    if (gap == pattern.size()) break;
    SentenceWriter(shape, text, pattern[gap] == '%' ? " and " : " or ")
        .write(terms.begin()[pattern[gap + 1] - '0']);
    at = gap + 2;
  }
  return text;
}

void look_at(Step& step, const Shape& shape, std::string_view pattern, std::initializer_list<Term> terms) {
  step.where = say(shape, pattern, terms);
  for (const Term& term : terms) {
    if (term.kind == Term::Kind::kCell) step.where_cells.push_back(term.number);
    if (term.kind == Term::Kind::kUnit) step.where_units.push_back(term.number);
    const int* items = static_cast<const int*>(term.items);
    if (term.kind == Term::Kind::kCells) step.where_cells.assign(items, items + term.number);
    if (term.kind == Term::Kind::kUnits) step.where_units.assign(items, items + term.number);
  }
}

}  // namespace sudoku::techniques
