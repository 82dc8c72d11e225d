#include "core/formats/reader.hpp"

#include "core/formats/read/cells.hpp"
#include "core/formats/read/structured/xml.hpp"
#include "core/formats/read/typography.hpp"

namespace sudoku::formats {

std::optional<Error> check_options(const ReadOptions& options) {
  if (!options.alphabet.empty() && !is_alphabet(options.alphabet)) {
    return Error{join({"The option alphabet must be 1-G, 0-F or A-P, not ", quote(options.alphabet), "."})};
  }
  if (options.size != 0 && options.size != 4 && options.size != 16) {
    return Error{
        join({"The option size must be 4 or 16, not ", options.size, ". Other sizes are always detected."})};
  }
  return std::nullopt;
}

Reader::Reader(ReadOptions options) : options_(std::move(options)) {
  const std::optional<Error> error = check_options(options_);
  has_bad_options_ = error.has_value();
  if (error) collector_.add({.error = error->message}, 1, "text");
}

// bytes -> lines -> the reader of XML, of bracketed values or of plain text -> the collector
void Reader::read_lines() {
  while (!stopped()) {
    const auto line = decoder_.next_line();
    if (!line) break;
    const std::int64_t number = decoder_.line_number();
    if (xml_.empty() && literals_.read(*line, number)) continue;
    if (xml_.empty() && !starts_xml(trim(*line))) {
      text_.read(plain_typography(*line, buffer_), number);
    } else {
      if (xml_.empty()) xml_line_ = number;
      xml_.append(*line).append("\n");
    }
  }
}

void Reader::feed(std::string_view bytes) {
  constexpr std::size_t kPiece = 1 << 16;  // so that a large chunk is not copied whole
  for (std::size_t at = 0; at < bytes.size() && !stopped(); at += kPiece) {
    decoder_.feed(bytes.substr(at, kPiece));
    read_lines();
  }
}

void Reader::finish() {
  if (has_bad_options_) return release();
  decoder_.finish();
  read_lines();
  literals_.finish();
  text_.flush();
  if (xml_is_too_large()) {
    collector_.add({.error = "This XML document is larger than the limit of 64 MB."}, xml_line_, "XML");
  } else {
    if (!xml_.empty()) read_xml(xml_, xml_line_, options_, collector_);
    if (stopped()) collector_.add({.error = decoder_.error()}, decoder_.line_number() + 1, "text");
  }
  if (collector_.count() == 0) text_.report_nothing();
  release();
}

std::vector<Entry> read_puzzles(std::string_view bytes, const ReadOptions& options) {
  Reader reader(options);
  reader.feed(bytes);
  reader.finish();
  return reader.take();
}

}  // namespace sudoku::formats
