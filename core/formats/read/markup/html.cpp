#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/markup/entities.hpp"
#include "core/formats/read/markup/table.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// The value of an attribute, quoted or not, in a tag in lower case.
std::string_view attribute_of(std::string_view tag, std::string_view name) {
  const std::size_t at = tag.find(join({" ", name, "="}));
  if (at == tag.npos) return {};
  tag.remove_prefix(at + name.size() + 2);
  if (tag.empty() || !has("\"'", tag[0])) return take_until(tag, " /");
  return tag.substr(1, tag.find(tag[0], 1) - 1);
}

// With one space between attributes, and none around "=".
std::string plain_tag(std::string_view tag) {
  std::string plain;
  for (const std::string_view word : split_words(tag, " \t\n"))
    plain.append(plain.empty() || plain.back() == '=' || word[0] == '=' ? "" : " ").append(word);
  return plain;
}

// Some pages nest a small table for each box. This joins those tables into the rows of one grid.
MarkupTable join_boxes(const std::vector<MarkupTable>& boxes) {
  const std::size_t height = boxes[0].size();
  MarkupTable rows(boxes.size() + height);
  for (std::size_t box = 0; box < boxes.size(); ++box) {
    for (std::size_t row = 0; row < std::min(height, boxes[box].size()); ++row) {
      MarkupRow& joined = rows[box / height * height + row];
      joined.cells.insert(joined.cells.end(), boxes[box][row].cells.begin(), boxes[box][row].cells.end());
      joined.line = boxes[box][row].line;
      joined.borders_above = row == 0 ? 1 : 0;
    }
  }
  return rows;
}

// Pages are seldom well formed, so this follows tags as they come and needs no end tag but a table's.
class HtmlReader {
 public:
  HtmlReader(std::int64_t line, TextReader& text) : text_(text), line_(line) {}

  void read(std::string_view html) {
    const std::string lower = lower_case(html);
    for (std::size_t at = 0, end = 0; at < html.size(); at = end) {
      const std::string_view rest = std::string_view(lower).substr(at);
      if (rest.size() > 1 && rest[0] == '<' && (is_letter(rest[1]) || has("/!?", rest[1]))) {
        const std::string tag = plain_tag(rest.substr(1, rest.find('>') - 1));
        const std::string_view name = std::string_view(tag).substr(0, tag.find_first_of(" /", 1));
        const std::size_t stop = rest.starts_with("<!--") ? rest.find("-->")
                                 : is_hidden(name, tag)   ? rest.find(join({"</", name}))
                                                          : 0;
        end = at + std::min(rest.find('>', stop), rest.size() - 1) + 1;
        if (stop == 0) read_tag(name, tag);
      } else {
        end = at + std::min(rest.find_first_of("<\n", 1), rest.size());
        if (html[at] == '\n' && in_preformatted_) end_line();
        const bool is_prose = cell() == nullptr && !in_preformatted_;
        (cell() != nullptr ? *cell() : words_) += decode_entities(html.substr(at, end - at), is_prose);
      }
      line_ += std::count(html.begin() + at, html.begin() + end, '\n');
    }
    while (!tables_.empty()) end_table();
    end_line();
    read_loose_cells();
  }

 private:
  struct OpenTable {
    MarkupTable rows;
    std::vector<MarkupTable> inner;
    bool in_cell = false;
  };

  // Whether the element is skipped with its content: a script, a menu or a cell's pencil marks.
  bool is_hidden(std::string_view name, std::string_view tag) {
    return is_listed(name, "script style nav footer button select") ||
           (cell() != nullptr && is_listed(name, "div span small") &&
            has_part(attribute_of(tag, "class"), "candidate pencil note"));
  }

  // The text of the cell that is being read, or null outside any cell.
  std::string* cell() {
    if (!tables_.empty() && tables_.back().in_cell) return &tables_.back().rows.back().cells.back();
    return in_loose_cell_ ? &loose_.cells.back() : nullptr;
  }

  void read_tag(std::string_view name, std::string_view tag) {
    const std::string_view classes = attribute_of(tag, "class");
    if (name == "table") {
      end_line();
      if (tables_.size() < kDeepestTree) tables_.emplace_back();
    } else if (name == "/table" && !tables_.empty()) {
      end_table();
    } else if (is_listed(name, "tr td th /td /th /tr tbody")) {
      read_table_tag(name);
    } else if (name == "input") {
      read_input(tag);
    } else if (tables_.empty() && is_listed(name, "div span li") &&
               (is_listed("cell", replace_all(classes, "-cell", " cell")) || is_listed("square", classes))) {
      add_loose_cell();
    } else if (is_listed(name, "/div /li /span") && in_loose_cell_) {
      in_loose_cell_ = false;
    } else if (name == "br" ||
               is_listed(trim(name, "/"), "p div h1 h2 h3 h4 title caption pre li textarea")) {
      end_line();
      if (name != "br") text_.read("", line_);
      in_preformatted_ = name == "pre" || name == "textarea";
    }
    if (name == "img" && cell() != nullptr) {
      std::string buffer;
      const std::string alt = decode_entities(attribute_of(tag, "alt"));
      if (parse_count(plain_typography(alt, buffer))) cell()->append(alt);
    }
    if (is_listed(name, "table td") && !variant_in_name(classes).empty()) review_.rule(classes);
  }

  void read_table_tag(std::string_view name) {
    if (tables_.empty()) tables_.emplace_back();
    OpenTable& table = tables_.back();
    end_line();
    if (name == "tbody") starts_band_ = true;
    table.in_cell = name == "td" || name == "th";
    if (name == "tr" || (table.in_cell && table.rows.empty()))
      table.rows.push_back({.line = line_, .borders_above = std::exchange(starts_band_, false) ? 1 : 0});
    if (table.in_cell) table.rows.back().cells.emplace_back();
  }

  // If any input is read-only, the others hold the player's entries. Such an input may come later, so each
  // editable value is marked with kEditable, and add_table decides.
  void read_input(std::string_view tag) {
    if (!is_listed(attribute_of(tag, "type"), "text number tel") && has(tag, " type=")) return;
    const bool is_loose = cell() == nullptr;
    if (is_loose) add_loose_cell();
    const bool is_fixed = has(tag, " readonly") || has(tag, " disabled");
    has_fixed_inputs_ |= is_fixed;
    const std::string value(trim(decode_entities(attribute_of(tag, "value"))));
    cell()->append(is_fixed || value.empty() ? "" : kEditable).append(value);
    if (is_loose) in_loose_cell_ = false;
  }

  void add_loose_cell() {
    end_line();
    if (loose_.cells.empty()) loose_.line = line_;
    loose_.cells.emplace_back();
    in_loose_cell_ = true;
  }

  void end_line() {
    std::string buffer;
    const std::string words = replace_all(std::exchange(words_, {}), "\n", in_preformatted_ ? "" : " ");
    if (!trim(words).empty() || in_preformatted_) text_.read(plain_typography(words, buffer), line_);
  }

  void end_table() {
    OpenTable table = std::move(tables_.back());
    tables_.pop_back();
    end_line();
    std::size_t first_cells = 0;
    for (const MarkupRow& row : table.inner.empty() ? MarkupTable() : table.inner[0])
      first_cells += row.cells.size();
    if (first_cells == table.inner.size() && Shape::of_side(first_cells) != nullptr) {
      table.rows = join_boxes(table.inner);
      table.inner.clear();
    }
    for (MarkupTable& inner : table.inner) add_table(std::move(inner));
    if (tables_.empty() || !table.inner.empty()) return add_table(std::move(table.rows));
    tables_.back().inner.push_back(std::move(table.rows));
  }

  // Inputs or <div class="cell"> outside any table are a grid if there are as many as a grid has.
  void read_loose_cells() {
    const Shape* shape = Shape::of_cells(loose_.cells.size());
    if (shape == nullptr) return;
    MarkupTable rows(shape->side(), {.line = loose_.line});
    for (int cell = 0; cell < shape->cells(); ++cell)
      rows[shape->row_of(cell)].cells.push_back(loose_.cells[cell]);
    add_table(std::move(rows));
  }

  void add_table(MarkupTable rows) {
    bool is_empty = true;
    for (MarkupRow& row : rows) {
      for (std::string& cell : row.cells) {
        if (has_fixed_inputs_ && has(cell, kEditable)) {
          cell.clear();
          review_.note(kProgressNote);
        }
        cell = replace_all(replace_all(cell, kEditable, ""), "\n", " ");
        is_empty &= trim(cell).empty();
      }
    }
    if (is_empty) return;  // a script fills it in
    read_markup_table(rows, std::exchange(review_, Review()), "HTML", text_);
  }

  static constexpr const char* kEditable = "\x01";

  TextReader& text_;
  std::int64_t line_;
  std::vector<OpenTable> tables_;
  MarkupRow loose_;    // the cells that stand outside any table
  std::string words_;  // the current line of text outside the cells
  Review review_;
  bool in_loose_cell_ = false;
  bool in_preformatted_ = false;
  bool starts_band_ = false;
  bool has_fixed_inputs_ = false;
};

}  // namespace

void read_html(std::string_view html, std::int64_t line, TextReader& text) {
  HtmlReader(line, text).read(html);
}

}  // namespace sudoku::formats
