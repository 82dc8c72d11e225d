#include "core/formats/read/plain/text_reader.hpp"

#include <utility>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/aside.hpp"
#include "core/formats/read/plain/one_line.hpp"
#include "core/formats/read/sites/site_links.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {

void TextReader::read(std::string_view line, std::int64_t number) {
  skip_prefix(line, "> ");  // quoted in a mail
  const std::string_view trimmed = trim(line);
  if (read_section(trimmed, number)) return;
  if (trimmed.empty() && !has(line, "\t\t\t")) {
    after_gap_ = true;
    headings_.read_gap();
  } else if (is_comment(trimmed)) {
    read_comment(trimmed, number);
  } else if (auto records = columns_.read_row(line, options_); !records.empty()) {
    header_ = {};
    add_whole(std::move(records), number);
  } else {
    reject_header();
    read_outside_table(line, number);
  }
}

// Called when no table row follows a line that looked like a table's header. That line was then only a
// remark, such as "Sudoku, anti-knight".
void TextReader::reject_header() {
  if (header_.line == 0) return;
  const Remark header = std::exchange(header_, {});
  headings_.read_remark(header.text, header.line);
}

void TextReader::read_outside_table(std::string_view line, std::int64_t number) {
  const std::string_view trimmed = trim(line);
  if (auto linked = read_site_link(trimmed, options_)) {
    add_whole({std::move(*linked)}, number);
  } else if (is_oversized_row(trimmed)) {
    read_row(line, number, 0);
  } else if (auto entries = read_one_line(line, options_); !entries.empty()) {
    add_whole(std::move(entries), number);
  } else {
    read_rest(line, number);
  }
}

// Reads a line that is no whole puzzle: a grid's border, one of its rows, or a remark.
void TextReader::read_rest(std::string_view line, std::int64_t number) {
  const auto [row, aside] = split_aside(line);
  const std::string_view trimmed = trim(row);
  if (!trimmed.empty() && is_rule(trimmed)) {
    const char filler = trimmed.size() >= 4 && trimmed.size() < 200 ? filler_of(trimmed) : '\0';
    if (filler != 0) read_row(row, number, filler);
    if (trimmed == "---") headings_.read_gap();  // between YAML's documents
    after_rule_ = filler != '.' && filler != ' ';
  } else if ((looks_like_row(row) && variant_in_cell_names(row).empty()) ||
             (!block_.empty() && are_rows_of_labels(block_.last().text, row))) {
    read_row(row, number, 0);
  } else {
    flush_block();
    if (columns_.read_header(line)) {
      header_ = {std::string(trim(line)), number};
    } else {
      headings_.read_remark(trim(line), number);
    }
    return read_remark(trim(line), number, std::exchange(after_gap_, false));
  }
  if (aside.empty()) return;
  Review& heading = *headings_.use();
  heading.words(aside);
  if (!is_comment(trim(aside))) heading.note("The words beside the grid were left out.");
}

// Returns whether the line is a section's heading, or lies in a section that is skipped. An .sdk file keeps
// the player's work in sections after [Puzzle].
bool TextReader::read_section(std::string_view line, std::int64_t number) {
  if (!line.starts_with('[') || !line.ends_with(']') || line.size() > 20) return skips_section_;
  const std::string name = lower_case(trim(line, "[]"));
  const bool is_players = is_one_of(name, "state solution pencilmarks candidates colours colors");
  // [Regions] needs no handling here, since the collector recognises the grid under it as a map of regions.
  const bool is_other = has_sections_ && !is_players && is_letter(name[0]) &&
                        classify_field(name) != Field::kRegions && !name.starts_with("puzzle");
  if (name != "puzzle" && !is_players && !is_other) return skips_section_ = false;
  flush();
  has_sections_ = true;
  skips_section_ = name != "puzzle" && collector_.count() > 0 && (is_players || skips_section_) &&
                   classify_field(name) != Field::kRules;
  Review review;
  if (name == "puzzle") block_.expect_grid();
  if (is_players) review.note(join({"The section ", line, " was left out."}));
  if (is_other && classify_field(name) == Field::kRules) headings_.read_remark("Rules:", number);
  if (is_other && classify_field(name) != Field::kRules) review.field(name, "true");
  collector_.review_last(review, number);
  return true;
}

void TextReader::read_comment(std::string_view line, std::int64_t number) {
  after_rule_ = true;
  const bool is_description = lower_case(line.substr(0, 3)) == "#d " ||
                              (line.starts_with("#D") && !has(line.substr(0, 14), ':'));  // of an .sdk file
  if (is_description) title_ = printable(trim(line.substr(2)), 200);
  headings_.read_comment(line, number);
  if (!announces_companion(line)) return;
  flush_block();
  collector_.expect_companion();
}

void TextReader::read_remark(std::string_view line, std::int64_t number, bool after_gap) {
  if (line.empty()) return;
  if (first_remark_.text.empty()) first_remark_ = {printable(line, 200), number};
  if (announces_companion(line)) collector_.expect_companion();
  if (const auto setting = parse_setting(line); setting && is_listed(plain_key(setting->name), "title name"))
    title_ = printable(setting->value, 200);
  if (is_metadata(line) || announces_companion(line)) return;
  reject_remark();
  after_whole_line_ = after_whole_line_ && !after_gap;
  remark_ = {printable(line, 200), number, after_whole_line_ && !is_grade(line)};
  if (!parse_count(line) || line.size() > 2) title_ = printable(trim(line, " \t,;\":"), 200);
}

// The last remark is no title after all. If it interrupts a list of one-line puzzles, it is reported as a
// damaged one.
void TextReader::reject_remark() {
  const Remark remark = std::exchange(remark_, {});
  if (!remark.interrupts_list) return;
  title_.clear();
  collector_.add({.error = explain_remark(remark.text)}, remark.line, "line");
}

void TextReader::read_row(std::string_view line, std::int64_t number, char filler) {
  if (line.size() > 4 && lower_case(line.substr(0, 4)) == "row " && has(line, ':')) take_until(line, ":");
  block_.add({std::string(line), number, std::exchange(after_gap_, false), std::exchange(after_rule_, false),
              filler, std::exchange(title_, {}), headings_.use()});
  while (block_.full()) cut_block();
}

// Takes a puzzle from the front of the waiting rows, or else their first row, which was then only a remark.
void TextReader::cut_block() {
  RowBlock::Cut cut = block_.cut(collector_.count() > 0);
  if (cut.entry) {
    const std::int64_t line = cut.entry->line;
    const bool is_whole_line =
        cut.entry->format == "line" || (cut.entry->format.empty() && !cut.entry->puzzle);
    if (is_whole_line && !last_had_title_ && remark_.interrupts_list) {
      cut.first.title.clear();
      reject_remark();
    }
    remark_ = {};
    after_whole_line_ = is_whole_line;
    if (cut.first.heading->is_by_column) transpose(*cut.entry);
    if (!table_format_.empty() && cut.entry->format != kCageMap) cut.entry->format = table_format_;
    return add_titled(std::move(*cut.entry), line, cut.first.title, *cut.first.heading);
  }
  if (block_.empty()) headings_.reopen();
  if (cut.first.filler == 0 && !is_empty_row(cut.first)) {
    cut.first.heading->words(cut.first.text);
    const std::string later_title = std::exchange(title_, {});
    read_remark(trim(cut.first.text), cut.first.line, cut.first.after_gap);
    if (!later_title.empty()) title_ = later_title;
  } else if (title_.empty()) {
    title_ = cut.first.title;
  }
}

void TextReader::flush_block() {
  while (!block_.empty()) cut_block();
}

// Adds the puzzles that were found on one line.
void TextReader::add_whole(std::vector<Entry> entries, std::int64_t number) {
  flush_block();
  // Words between one-line puzzles are titles if each puzzle has one, or if they open a paragraph.
  if (!last_had_title_ && remark_.interrupts_list) reject_remark();
  if (remark_.line > 0 && !title_.empty()) {
    entries[0].notes.emplace_back("The line above the puzzle was read as its title.");
  }
  for (Entry& entry : entries) {
    if (entry.format.empty()) entry.format = "line";
    add_titled(std::move(entry), number, title_, *headings_.use());
  }
  last_had_title_ = remark_.line > 0;
  remark_ = {};
  title_.clear();
  after_whole_line_ = true;
  after_gap_ = false;
}

void TextReader::add_titled(Entry entry, std::int64_t number, const std::string& title,
                            const Review& heading) {
  const bool is_own_link = entry.format == "link";
  if (entry.puzzle && !title.empty()) entry.puzzle->title = title;
  collector_.add(std::move(entry), number, "grid");
  // The heading may refuse the puzzle, which drops its givens. It is applied only after the collector has
  // seen them, so that a solution which follows is still recognised.
  if (!is_own_link) collector_.review_last(heading, number);
}

void TextReader::read_table(const std::vector<Row>& rows, Review review, std::string_view format) {
  flush();
  table_format_ = format;
  after_gap_ = true;
  after_rule_ = false;
  block_.expect_grid();
  // Markup mostly leaves the boxes to a style sheet, which is not read.
  const Shape* shape = Shape::of_side(rows.size());
  if (shape != nullptr && shape->box_width() != shape->box_height()) review.note(note_wide_boxes(*shape));
  for (const Row& row : rows) {
    after_rule_ = row.after_rule;
    read_row(row.text, row.line, 0);
  }
  flush();
  collector_.review_last(review, rows[0].line);
  table_format_ = {};
}

void TextReader::add_found(std::vector<Entry> entries, std::string_view format) {
  flush();
  const bool takes_title = entries.size() == 1 && format == "YAML";
  for (Entry& entry : entries) {
    const std::int64_t line = entry.line;
    if (entry.format.empty()) entry.format = format;
    add_titled(std::move(entry), line, takes_title ? title_ : "", *headings_.use());
  }
  title_.clear();
}

void TextReader::add_named(std::string_view name, const Node& value, std::vector<Entry> entries,
                           std::string_view format) {
  const Field field = classify_field(name);
  const std::string key = plain_key(name);
  const bool is_named_puzzle =
      field == Field::kVariant && has_part(key, "puzzle sudoku grid board") && !has(key, "cage");
  if (entries.empty() || (is_about_rules(field) && !is_named_puzzle)) {
    flush();
    return headings_.read_field(name, value);
  }
  Review review;
  if (is_named_puzzle) review.rule(name);
  for (Entry& entry : entries) review.apply(entry);
  flush();
  if (field == Field::kSolution || announces_companion(name)) collector_.expect_companion();
  add_found(std::move(entries), format);
}

void TextReader::flush() {
  reject_header();
  flush_block();
  reject_remark();
  after_whole_line_ = false;
}

void TextReader::finish() {
  flush();
  headings_.finish();
  if (collector_.count() > 0) return;
  const bool is_empty = first_remark_.text.empty();
  collector_.add(
      {.error = is_empty ? "There is no puzzle in the input." : explain_remark(first_remark_.text)},
      is_empty ? 1 : first_remark_.line, "text");
}

std::vector<Entry> read_embedded_text(std::string_view text, const ReadOptions& options) {
  Collector collector;
  TextReader reader(options, collector);
  std::string buffer;
  for (std::int64_t number = 1; !text.empty(); ++number) {
    reader.read(plain_typography(trim_end(take_until(text, "\n"), "\r"), buffer), number);
  }
  reader.finish();
  collector.release();
  return collector.take();
}

}  // namespace sudoku::formats
