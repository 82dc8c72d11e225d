#include "core/formats/reader.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/bare_line.hpp"
#include "core/formats/read/typography.hpp"
#include "core/formats/read/variants/readers.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// Large collections are made of such puzzles or rows, and only the reader of plain text need see them.
bool starts_with_nine_cells(std::string_view line) {
  return line.size() >= 9 && std::all_of(line.begin(), line.begin() + 9,
                                         [](char symbol) { return is_digit(symbol) || symbol == '.'; });
}

}  // namespace

std::optional<Error> check_options(const ReadOptions& options) {
  if (!options.alphabet.empty() && find_alphabet(options.alphabet) == nullptr) {
    return Error{join({"The option alphabet must be 1-G, 0-F or A-P, not ", quote(options.alphabet), "."})};
  }
  if (options.size != 0 && options.size != 4 && options.size != 16) {
    return Error{
        join({"The option size must be 4 or 16, not ", options.size, ". Other sizes are always detected."})};
  }
  return std::nullopt;
}

Reader::Reader(ReadOptions options, Visit visit) : options_(std::move(options)), visit_(std::move(visit)) {
  const std::optional<Error> error = check_options(options_);
  has_bad_options_ = error.has_value();
  if (error) collector_.add({.error = error->message}, 1, "text");
}

void Reader::read_lines() {
  const std::function<void(Entry&)> pass_on_last = std::bind_front(&Reader::pass_on, this);
  while (!stopped()) {
    const auto line = decoder_.next_line();
    if (!line) break;
    const std::int64_t number = decoder_.line_number();
    const bool is_bare = read_bare_line(*line, bare_givens_);
    if (is_bare && follows_bare_line_ && collector_.add_bare(bare_givens_, number, pass_on_last)) continue;
    read_line(*line, number);
    follows_bare_line_ = is_bare && !may_be_map_ && collector_.holds_bare(number) && !text_.last_had_title();
    visit_completed();
  }
}

// A line goes to the first reader that takes it: of documents, of listed cells, of bracketed values, or of
// plain text. All of them end in the collector.
void Reader::read_line(std::string_view line, std::int64_t number) {
  if (may_be_map_) keep_for_map(line);
  if (starts_with_nine_cells(line) && !literals_.is_reading() && !documents_.is_reading() &&
      !cell_lines_.is_reading()) {
    text_.read(plain_typography(line, buffer_), number);
  } else if (literals_.is_reading() || !documents_.read(line, number, [this] { cell_lines_.flush(); })) {
    read_outside_documents(line, number);
  }
}

// Gives an entry to the visitor or, if there is none, keeps a copy for `take`.
void Reader::pass_on(Entry& entry) {
  if (!visit_) {
    gather();
    return completed_.push_back(entry);
  }
  entry.number = ++visited_;
  visit_(entry);
}

void Reader::visit_completed() {
  if (!visit_) return;
  for (Entry& entry : take()) pass_on(entry);
}

void Reader::gather() {
  for (Entry& entry : collector_.take()) completed_.push_back(std::move(entry));
}

void Reader::read_outside_documents(std::string_view line, std::int64_t number) {
  if (literals_.is_reading() || !cell_lines_.read(plain_typography(line, buffer_), number))
    read_literal_or_text(line, number);
}

void Reader::read_literal_or_text(std::string_view line, std::int64_t number) {
  std::string buffer;
  if (!literals_.read(line, number)) text_.read(plain_typography(line, buffer), number);
}

void Reader::feed(std::string_view bytes) {
  constexpr std::size_t kPiece = 1 << 13;  // so that the decoder's copy stays in the fastest cache
  for (std::size_t at = 0; at < bytes.size() && !stopped(); at += kPiece) {
    decoder_.feed(bytes.substr(at, kPiece));
    read_lines();
  }
}

void Reader::finish() {
  if (has_bad_options_) return release();
  decoder_.finish();
  read_lines();
  documents_.finish();
  cell_lines_.flush();
  literals_.finish();
  if (!decoder_.error().empty())
    text_.add_found({{.error = decoder_.error(), .line = decoder_.line_number() + 1}}, "text");
  text_.finish();
  collector_.release();
  if (may_be_map_ && decoder_.error().empty()) try_text_map();
  may_be_map_ = false;
  visit_completed();
}

// Keeps the line for `try_text_map`, or ends `may_be_map_` if the input has grown too long to be one puzzle.
void Reader::keep_for_map(std::string_view line) {
  constexpr std::size_t kMostLines = 250;
  constexpr std::size_t kLongestLine = 800;
  constexpr std::int64_t kMostGrids = 3;
  gather();
  may_be_map_ = first_lines_.size() < kMostLines && line.size() <= kLongestLine &&
                std::ranges::count_if(completed_, &Entry::ok) <= kMostGrids;
  if (may_be_map_) first_lines_.emplace_back(line);
}

// Tries to read the whole input as one variant with maps of regions or cages. The other readers report such a
// map as an error, so an input with no error need not be tried.
void Reader::try_text_map() {
  gather();
  std::optional<Entry> entry =
      std::ranges::all_of(completed_, &Entry::ok) ? std::nullopt : read_text_map(first_lines_);
  if (!entry) return;
  if (entry->puzzle) entry->error = find_clash(*entry->puzzle).value_or(Error{}).message;
  entry->line = completed_[0].line;
  completed_ = {std::move(*entry)};
}

std::vector<Entry> Reader::take() {
  if (may_be_map_) return {};
  gather();
  return std::exchange(completed_, {});
}

void Reader::release() {
  may_be_map_ &= collector_.count() == 0;
  collector_.release();
  visit_completed();
}

std::vector<Entry> read_puzzles(std::string_view bytes, const ReadOptions& options) {
  Reader reader(options);
  reader.feed(bytes);
  reader.finish();
  return reader.take();
}

}  // namespace sudoku::formats
