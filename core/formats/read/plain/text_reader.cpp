#include "core/formats/read/plain/text_reader.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/one_line.hpp"
#include "core/formats/read/sites/site_links.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

// A rating, a count, a setting or a table's header: neither a title nor a mistake.
bool is_metadata(std::string_view line) {
  const std::string lower = lower_case(line.substr(0, 200));
  const Words columns = split_words(lower, ",;\t\"");
  const auto names_puzzles = [](std::string_view column) {
    return is_one_of(trim(column), "puzzle puzzles quizzes quiz solution solutions");
  };
  const bool is_setting = is_letter(line[0]) && (has(lower, ": ") || (has(lower, '=') && !has(lower, "://")));
  const bool is_rating = lower.size() <= 5 && has(lower, '.') && parse_number(lower);
  return is_setting || is_rating || std::ranges::any_of(columns, names_puzzles) ||
         lower.starts_with("the solution to") || lower.starts_with("there are ") ||
         has_only(lower, "[]{}();,");
}

// "Hard", which may head a list or follow a puzzle.
bool is_grade(std::string_view line) {
  return is_one_of(lower_case(trim(line.substr(0, 20), "():")),
                   "simple easy medium moderate intermediate hard difficult expert extreme evil");
}

// Why the line is not a puzzle, for when it should have been one.
std::string explain_remark(std::string_view line) {
  if (has(line, "://") || line.starts_with("www.")) {
    return join(
        {"The link ", quote(line),
         " does not hold a puzzle itself. Open it, export the puzzle as 81 digits, and paste those."});
  }
  if (has_only(line, "0123456789. "))
    return wrong_cell_count(split_row(line, RowStyle::kSymbols).size()).error;
  return join({quote(line),
               " is not a puzzle. Write 81 cells on a line, or nine rows of nine, with . or 0 for a blank."});
}

}  // namespace

bool is_comment(std::string_view line) {
  if (has(line.substr(0, 9), "!,") || has(line.substr(0, 9), "!;"))
    return false;  // "#DIV/0!" in a first cell
  if (line.starts_with('#'))
    return !has(line.substr(0, 20), '=') || has(line.substr(0, 20), ' ') || !has(line, "p=");
  return line.starts_with("//") || line.starts_with('%') || line.starts_with("; ") || line.starts_with("```");
}

bool announces_companion(std::string_view line) {
  const std::string lower = lower_case(trim(line.substr(0, 40), "#%/[]: "));
  return is_one_of(split_fields(lower, " :")[0],
                   "solution solved answer state saved progress current candidate candidates");
}

void TextReader::read(std::string_view line, std::int64_t number) {
  skip_prefix(line, "> ");  // quoted in a mail
  const std::string_view trimmed = trim(line);
  if (read_section(trimmed)) return;
  if (trimmed.empty() && !has(line, "\t\t\t")) {
    after_gap_ = true;
  } else if (is_comment(trimmed)) {
    read_comment(trimmed);
  } else if (auto linked = read_site_link(trimmed, options_)) {
    add_whole({std::move(*linked)}, number);
  } else if (auto entries = read_one_line(line, options_); !entries.empty()) {
    add_whole(std::move(entries), number);
  } else if (!trimmed.empty() && is_rule(trimmed)) {
    const char filler = trimmed.size() >= 4 && trimmed.size() < 200 ? filler_of(trimmed) : '\0';
    if (filler != 0) read_row(line, number, filler);
    after_rule_ = filler != '.';
  } else if (looks_like_row(without_comment(line))) {
    read_row(without_comment(line), number, 0);
  } else {
    flush_block();
    read_remark(trimmed, number, std::exchange(after_gap_, false));
  }
}

// An .sdk file keeps the player's work in sections after [Puzzle].
bool TextReader::read_section(std::string_view line) {
  if (!line.starts_with('[') || !line.ends_with(']') || line.size() > 20) return skips_section_;
  const std::string name = lower_case(trim(line, "[]"));
  const bool is_players = is_one_of(name, "state solution pencilmarks candidates colours colors");
  if (name != "puzzle" && !is_players && !skips_section_) return false;
  flush();
  skips_section_ = name != "puzzle" && collector_.count() > 0;
  if (name == "puzzle") block_.expect_grid();
  if (is_players) collector_.note_on_last(join({"The section ", line, " was left out."}));
  return true;
}

// A heading that names a variant holds until the next heading.
void TextReader::note_variant(std::string_view heading) {
  const std::string_view variant = variant_in_title(heading);
  if (!variant.empty() || !std::exchange(in_heading_, true)) variant_ = variant;
  in_heading_ = true;
}

void TextReader::read_comment(std::string_view line) {
  after_rule_ = true;
  const bool is_description = line.starts_with("#D") && !has(line.substr(0, 14), ':');  // of an .sdk file
  if (is_description) title_ = printable(trim(line.substr(2)), 200);
  note_variant(is_description ? line.substr(2) : line);
  if (!announces_companion(line)) return;
  flush_block();
  collector_.expect_companion();
}

void TextReader::read_remark(std::string_view line, std::int64_t number, bool after_gap) {
  if (line.empty()) return;
  if (first_remark_.text.empty()) first_remark_ = {printable(line, 200), number};
  note_variant(line);
  if (announces_companion(line)) collector_.expect_companion();
  if (is_metadata(line) || announces_companion(line)) return;
  reject_remark();
  after_whole_line_ = after_whole_line_ && !after_gap;
  remark_ = {printable(line, 200), number, after_whole_line_ && !is_grade(line)};
  if (!parse_count(line) || line.size() > 2) title_ = printable(trim(line, " \t,;\":"), 200);
}

void TextReader::reject_remark() {
  const Remark remark = std::exchange(remark_, {});
  if (!remark.interrupts_list) return;
  title_.clear();
  collector_.add({.error = explain_remark(remark.text)}, remark.line, "line");
}

void TextReader::read_row(std::string_view line, std::int64_t number, char filler) {
  if (line.size() > 4 && lower_case(line.substr(0, 4)) == "row " && has(line, ':')) take_until(line, ":");
  block_.add({std::string(line), number, std::exchange(after_gap_, false), std::exchange(after_rule_, false),
              filler, std::exchange(title_, {}), variant_});
  in_heading_ = in_heading_ && filler != 0;
  while (block_.full()) cut_block();
}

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
    add_titled(std::move(*cut.entry), line, cut.first.title, cut.first.variant);
  } else if (cut.first.filler == 0 && !is_empty_row(cut.first)) {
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

void TextReader::add_whole(std::vector<Entry> entries, std::int64_t number) {
  flush_block();
  // Words between one-line puzzles are titles if each puzzle has one, or if they open a paragraph.
  if (!last_had_title_ && remark_.interrupts_list) reject_remark();
  if (remark_.line > 0 && !title_.empty()) {
    entries[0].notes.emplace_back("The line above the puzzle was read as its title.");
  }
  for (Entry& entry : entries) {
    if (entry.format.empty()) entry.format = "line";
    add_titled(std::move(entry), number, title_, variant_);
  }
  last_had_title_ = remark_.line > 0;
  remark_ = {};
  title_.clear();
  after_whole_line_ = true;
  after_gap_ = in_heading_ = false;
}

void TextReader::add_titled(Entry entry, std::int64_t number, const std::string& title,
                            std::string_view variant) {
  if (!variant.empty() && entry.format != "link") entry = refuse_titled_variant(variant);
  if (entry.puzzle && !title.empty()) entry.puzzle->title = title;
  collector_.add(std::move(entry), number, "grid");
}

void TextReader::flush() {
  flush_block();
  reject_remark();
  after_whole_line_ = false;
}

void TextReader::report_nothing() {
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
  reader.flush();
  if (collector.count() == 0) reader.report_nothing();
  collector.release();
  return collector.take();
}

}  // namespace sudoku::formats
