// What reader.wasm offers the worker's TypeScript: the files' readers and writers. A link or a puzzle in line
// form needs none of it, so it is a module of its own that is downloaded on demand.
#include "core/base/text.hpp"
#include "core/formats/reader.hpp"
#include "core/formats/writer.hpp"
#include "core/replay/plain_puzzle.hpp"
#include "core/solve/options.hpp"
#include "core/variants/code.hpp"
#include "web/bridge/bridge.hpp"

namespace sudoku::worker {
namespace {

// A formats::Entry. A collection may have a million, so an empty list is null and costs no object.
struct PlainEntry {
  std::int64_t line = 0;
  std::string_view format;
  std::string error;  // with its line number; empty if all is well
  std::optional<std::vector<std::string>> notes;
  std::optional<std::vector<formats::Choice>> choices;
  std::string givens;  // in line form; empty if nothing could be read
  std::string title;
  std::optional<std::vector<ValueSet>> candidates;
  std::optional<std::vector<Value>> filled;
  std::string link;
  std::string rules;  // the code of a variant's rules; empty for a classic puzzle
  std::string refusal;
  PLAIN_FIELDS(line, format, error, notes, choices, givens, title, candidates, filled, link, rules, refusal)
};

template <class Item>
std::optional<std::vector<Item>> unless_empty(std::vector<Item> items) {
  return items.empty() ? std::nullopt : std::optional(std::move(items));
}

std::optional<Error> check_read_options(const std::string& alphabet, double size) {
  if (!solve::Range{0, kMaxSide}.holds(size))
    return Error{"The option size must be 4 or 16, not " + format_number(size) + "."};
  return formats::check_options({alphabet, static_cast<int>(size)});
}

std::unique_ptr<formats::Reader> open_reader(const bridge::Partial<formats::ReadOptions>& options) {
  return std::make_unique<formats::Reader>(options.with_defaults());
}

void feed(formats::Reader& reader, const std::vector<std::uint8_t>& bytes) {
  reader.feed({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

std::vector<PlainEntry> take_entries(formats::Reader& reader) {
  std::vector<PlainEntry> entries;
  for (formats::Entry& entry : reader.take()) {
    entries.push_back({entry.line, entry.format, entry.ok() ? "" : entry.message(),
                       unless_empty(std::move(entry.notes)), unless_empty(std::move(entry.choices))});
    if (!entry.puzzle) continue;
    entries.back().givens = to_line(entry.puzzle->givens);
    entries.back().title = std::move(entry.puzzle->title);
    entries.back().candidates = unless_empty(std::move(entry.puzzle->candidates));
    entries.back().rules = variants::write_code(entry.puzzle->rules);
    // The refusal passes through `error` so that `message` puts the line number before it.
    entry.error = std::move(entry.refusal);
    entries.back().refusal = entry.ok() ? "" : entry.message();
    entries.back().link = std::move(entry.link);
    entries.back().filled = unless_empty(std::move(entry.filled));
  }
  return entries;
}

struct WrittenPuzzle {
  std::string text;
  std::string_view extension;
  std::string_view separator;  // between two puzzles of a file
  bool keeps_marks = false;
  PLAIN_FIELDS(text, extension, separator, keeps_marks)
};

Result<WrittenPuzzle> write_puzzle(const replay::PlainPuzzle& plain, const std::string& format_name) {
  const auto format = formats::find_format(format_name);
  if (!format) return format.error();
  if (auto error = formats::check_writable(**format, plain.puzzle())) return *error;
  return WrittenPuzzle{(*format)->write(plain.puzzle()), (*format)->extension, (*format)->separator,
                       (*format)->keeps_marks};
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  exports.function<check_read_options>("checkReadOptions");
  exports.function<open_reader>("openReader");
  exports.object<formats::Reader>()
      .method<feed>("feed")
      .method<&formats::Reader::finish>("finish")
      .method<&formats::Reader::stopped>("stopped")
      .method<take_entries>("take");
  exports.function<write_puzzle>("writePuzzle");
  exports.constant("MOST_BYTES", formats::kMaxDocumentBytes);
}

}  // namespace sudoku::worker
