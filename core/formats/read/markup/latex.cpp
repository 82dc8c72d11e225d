#include <algorithm>

#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/markup/table.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// Commands whose first argument, or two, is not a cell's content.
constexpr std::string_view kHideOneArgument =
    "cline cmidrule hhline phantom hspace vspace color textcolor cellcolor rowcolor noalign xhline end";
constexpr std::string_view kHideTwoArguments = "multicolumn rule";
constexpr std::string_view kPlainCommands =
    "hline toprule midrule bottomrule textbf mathbf textit text bf it bfseries mathrm textsf texttt emph "
    "cdot quad "
    "qquad square large huge small centering par strut setrow setcell setcounter node draw";

// Removes and returns a group in braces or brackets, if one comes next.
std::optional<std::string_view> take_group(std::string_view& text, char opener = '{') {
  const std::size_t start = text.find_first_not_of(" \n");
  if (start == text.npos || text[start] != opener) return std::nullopt;
  std::size_t end = start;
  for (int depth = 0; end < text.size(); ++end) {
    // In ASCII, "}" and "]" each come two places after their opener.
    depth += text[end] == opener ? 1 : text[end] == opener + 2 ? -1 : 0;
    if (depth == 0) break;
  }
  const std::string_view group = text.substr(start + 1, end - start - 1);
  text.remove_prefix(std::min(end + 1, text.size()));
  return group;
}

std::string_view take_command(std::string_view& text) {
  const std::size_t length = std::ranges::find_if_not(text, is_letter) - text.begin();
  const std::string_view command = text.substr(0, std::max<std::size_t>(length, 1));
  text.remove_prefix(command.size());
  return command;
}

// The environment's body is a tabular or a matrix, the sudoku package's rows of "|1| |3|.", or \setrow and
// \setcell commands.
class LatexTable {
 public:
  LatexTable(std::string_view body, std::int64_t line, bool has_bars)
      : rest_(body), line_(line), has_bars_(has_bars) {
    while (!rest_.empty()) read_next();
    end_row();
  }

  MarkupTable rows;
  std::vector<ListedCell> listed;
  Review review;

 private:
  void read_next() {
    const char symbol = rest_[0];
    rest_.remove_prefix(1);
    if (symbol == '\\') return read_command(take_command(rest_));
    if (symbol == '\n') ++line_;
    if (symbol == (has_bars_ ? '|' : '&')) {
      row_.line = line_;
      if (!has_bars_ || in_row_) row_.cells.push_back(cell_);
      cell_.clear();
      in_row_ = true;
    } else if (has_bars_ && symbol == '.' && !rest_.starts_with('|')) {
      end_row();
    } else if (!has("{}$~\n", symbol)) {
      cell_ += symbol;
    }
  }

  void read_command(std::string_view name) {
    if (name.empty()) return;
    if (name == "\\" || name == "tabularnewline" || name == "cr") {
      take_group(rest_, '[');
      return end_row();
    }
    if (name == "setrow") return read_row_command();
    if (name == "setcell") return read_cell_command();
    if (has_part(name, "line rule")) row_.borders_above += name == "hline" ? 1 : 2;
    if (name == "cellcolor") review.note("The cells' colours were left out.");
    const int hidden = is_listed(name, kHideTwoArguments) ? 2 : is_listed(name, kHideOneArgument) ? 1 : 0;
    for (int count = 0; count < hidden; ++count) {
      take_group(rest_, '[');
      take_group(rest_);
    }
    if (hidden == 0 && name.size() > 1 && !is_listed(name, kPlainCommands))
      review.field(join({"\\", name}), "true");
  }

  void end_row() {
    if (in_row_ && !has_bars_) row_.cells.push_back(cell_);
    if (in_row_) rows.push_back(std::exchange(row_, {}));
    in_row_ = false;
    cell_.clear();
  }

  // \setrow{9}{1,{},3} numbers the rows from the bottom. TikZ's example has \setrow{1}{ }{3}, from the top.
  void read_row_command() {
    Words groups;
    while (const auto group = take_group(rest_)) groups.push_back(*group);
    const bool is_numbered = groups.size() == 2;
    const int row = is_numbered ? parse_count(trim(groups[0])).value_or(0) : 0;
    if (is_numbered) groups = split_fields(groups[1], ",");
    if (!is_numbered) rows.push_back({.line = line_});
    for (std::size_t at = 0; at < groups.size(); ++at) {
      const std::string_view cell = trim(groups[at], " {}\n");
      if (is_numbered)
        listed.push_back(
            {row, static_cast<int>(at + 1), cell.empty() ? 0 : parse_count(cell).value_or(99), line_});
      if (!is_numbered) rows.back().cells.emplace_back(cell);
    }
  }

  // \setcell{column}{row}{value}. A number that cannot be read becomes 99, which is then reported as out of
  // range.
  void read_cell_command() {
    const auto next = [&] { return parse_count(trim(take_group(rest_).value_or(""))).value_or(99); };
    const int column = next();
    listed.push_back({next(), column, next(), line_});
  }

  std::string_view rest_;
  std::int64_t line_;
  bool has_bars_;
  bool in_row_ = false;
  MarkupRow row_;
  std::string cell_;
};

// The logicpuzzle package counts rows upward.
Entry read_upward_cells(const std::vector<ListedCell>& cells) {
  Entry entry = read_cell_list(cells, 9);
  if (!entry.puzzle) return entry;
  Grid& givens = entry.puzzle->givens;
  for (int cell = 0; cell < 4 * 9; ++cell) std::swap(givens[cell], givens[(8 - cell / 9) * 9 + cell % 9]);
  return entry;
}

}  // namespace

void read_latex(std::string_view environment, std::int64_t line, TextReader& text) {
  const std::string lower = lower_case(environment);
  std::string_view body = lower;
  skip_prefix(body, "\\begin");
  const std::string_view name = take_group(body).value_or("");
  body = body.substr(0, body.find(join({"\\end{", name})));
  const std::string_view options = take_group(body, '[').value_or("");
  const std::string_view columns = has_part(name, "tabular array tblr") ? take_group(body).value_or("") : "";
  LatexTable table(body, line, !has(body, '&') && has(name, "sudoku"));
  if (!variant_in_name(name).empty()) table.review.rule(name);
  table.review.words(options);
  // The column specification shows how wide a box is, as in "|cc|cc|cc|" or "||c|c||c|c||c|c||".
  const std::string_view inner = trim(columns, "| ");
  const std::string_view box = inner.substr(0, inner.find(has(inner, "||") ? "||" : "|"));
  if (box.size() < inner.size() && has_only(box, "clr| ")) {
    const std::size_t width = std::ranges::count_if(box, is_letter);
    if (width > 1) table.review.field("box width", std::to_string(width));
  }
  if (!table.rows.empty()) return read_markup_table(table.rows, table.review, "LaTeX", text);
  Entry entry = table.listed.empty() ? Entry{.line = line} : read_upward_cells(table.listed);
  table.review.apply(entry);
  if (entry.puzzle || !entry.ok()) text.add_found({entry}, "LaTeX");
}

}  // namespace sudoku::formats
