#include "core/formats/reader.hpp"

#include "core/formats/read/alphabet.hpp"
#include "core/formats/read/decoder.hpp"
#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/literal_reader.hpp"
#include "core/formats/read/structured/xml.hpp"
#include "core/formats/read/typography.hpp"

namespace sudoku::formats {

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

// bytes -> lines -> the reader of XML, of bracketed values or of plain text -> the collector
struct Reader::State {
  explicit State(ReadOptions given) : options(std::move(given)) {}

  void read_lines() {
    while (!stopped) {
      const auto line = decoder.next_line();
      if (!line) break;
      read_line(*line, decoder.line_number());
      stopped = xml.is_too_large();
    }
    stopped = stopped || !decoder.error().empty();
  }

  void read_line(std::string_view line, std::int64_t number) {
    if (!in_xml && literals.read(line, number)) return;
    in_xml = xml.read(line, number);
    if (!in_xml) text.read(plain_typography(line, buffer), number);
  }

  ReadOptions options;
  LineDecoder decoder;
  Collector collector;
  TextReader text{options, collector};
  LiteralReader literals{options, collector, text};
  XmlReader xml{options, collector};
  std::string buffer;
  bool in_xml = false;
  bool stopped = false;
};

Reader::Reader(ReadOptions options) : state_(std::make_unique<State>(std::move(options))) {
  if (auto error = check_options(state_->options)) {
    state_->collector.add({.error = std::move(error->message)}, 1, "text");
    state_->stopped = true;
  }
}

Reader::Reader(Reader&&) noexcept = default;
Reader::~Reader() = default;

void Reader::feed(std::string_view bytes) {
  constexpr std::size_t kPiece = 1 << 16;  // so that a large chunk is not copied whole
  for (std::size_t at = 0; at < bytes.size() && !state_->stopped; at += kPiece) {
    state_->decoder.feed(bytes.substr(at, kPiece));
    state_->read_lines();
  }
}

void Reader::finish() {
  State& state = *state_;
  state.decoder.finish();
  state.read_lines();
  state.literals.finish();
  state.text.flush();
  state.xml.finish();
  if (!state.decoder.error().empty() && !state.xml.is_too_large() && !check_options(state.options)) {
    state.collector.add({.error = state.decoder.error()}, state.decoder.line_number() + 1, "text");
  }
  if (state.collector.count() == 0) state.text.report_nothing();
  release();
}

std::vector<Entry> Reader::take() { return state_->collector.take(); }
void Reader::release() { state_->collector.release(); }
bool Reader::stopped() const { return state_->stopped; }

std::vector<Entry> read_puzzles(std::string_view bytes, const ReadOptions& options) {
  Reader reader(options);
  reader.feed(bytes);
  reader.finish();
  return reader.take();
}

}  // namespace sudoku::formats
