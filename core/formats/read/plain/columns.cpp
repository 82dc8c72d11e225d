#include "core/formats/read/plain/columns.hpp"

#include "core/formats/read/plain/one_line.hpp"
#include "core/formats/read/sites/site_links.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// A separator between quotation marks is text.
Words split_record(std::string_view line, char separator) {
  Words fields;
  bool is_quoted = false;
  for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
    if (at < line.size() && line[at] == '"') is_quoted = !is_quoted;
    if (at < line.size() && (is_quoted || line[at] != separator)) continue;
    const std::string_view field = trim(line.substr(start, at - start));
    fields.push_back(field.size() > 1 && field[0] == '"' && field.back() == '"'
                         ? field.substr(1, field.size() - 2)
                         : field);
    start = at + 1;
  }
  return fields;
}

}  // namespace

bool Columns::read_header(std::string_view line) {
  const std::size_t at = line.find_first_of(",;\t|");
  if (at == line.npos || line.size() > 1000) return false;
  std::vector<Column> columns;
  bool names_puzzle = false;
  for (const std::string_view name : split_record(line, line[at])) {
    const std::string key = plain_key(name);
    Field field = classify_field(name);
    if (name.empty() || (field == Field::kUnknown && key.ends_with("id"))) field = Field::kTitle;  // an index
    names_puzzle |= field == Field::kPuzzle || field == Field::kSolution ||
                    (field == Field::kUnknown && has_part(key, "puzzle board grid") && !has(name, ' '));
    columns.push_back({std::string(name), field});
  }
  if (!names_puzzle) return false;
  columns_ = std::move(columns);
  separator_ = line[at];
  return true;
}

std::vector<Entry> Columns::read_row(std::string_view line, const ReadOptions& options) const {
  if (columns_.empty() || line.size() > 1 << 15) return {};
  Words fields = split_record(line, separator_);
  while (fields.size() > columns_.size() && fields.back().empty()) fields.pop_back();
  if (fields.size() > columns_.size() || fields.size() < 2) return {};
  std::string grids;
  std::string_view id;
  std::string rest;
  std::string_view link;
  bool has_puzzle = false;
  Review review;
  for (std::size_t at = 0; at < fields.size(); ++at) {
    const auto& [name, field] = columns_[at];
    const std::string_view text = fields[at];
    const bool is_named = field == Field::kPuzzle || field == Field::kSolution;
    const bool is_link = has(text, "://");
    if (is_link) link = text;
    if (is_named ? text.size() > 4 : field == Field::kUnknown && text.size() >= 36 && !has(text, ' ')) {
      // Without a title, 16 cells would be taken for a row.
      grids.append(text).append(text.size() == 16 ? " a " : " ");
      has_puzzle |= field != Field::kSolution && !is_link;
    } else if (!text.empty()) {
      if (field != Field::kHarmless && (field != Field::kTitle || !parse_count(text)))
        review.field(name.empty() ? "id" : name, text);
      if (field == Field::kTitle && (id.empty() || parse_count(id))) id = text;
      rest.append(rest.empty() ? "" : ",").append(text);
    }
  }
  // Where a row has only a link and a solution, the puzzle is in the link.
  if (auto linked = has_puzzle || grids.empty() ? std::nullopt : read_site_link(link, options))
    return {std::move(*linked)};
  std::vector<Entry> entries = read_one_line(grids, options);
  for (Entry& entry : entries) {
    if (entry.puzzle) entry.puzzle->title = printable(replace_all(id.empty() ? rest : id, "\"\"", "\""), 200);
    review.apply(entry);
  }
  return entries;
}

}  // namespace sudoku::formats
