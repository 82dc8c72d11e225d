#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"
#include "core/formats/entry.hpp"
#include "core/formats/read/decoder.hpp"
#include "core/formats/read/documents.hpp"
#include "core/formats/read/plain/cell_lines.hpp"
#include "core/formats/read/structured/literal_reader.hpp"

namespace sudoku::formats {

// The most that the browser opens, and the most that one line or one XML document may hold.
inline constexpr std::size_t kMaxDocumentBytes = std::size_t{64} << 20;

// The error in the options, if there is one. A Reader that is given such options makes it its only entry.
std::optional<Error> check_options(const ReadOptions& options);

// Reads puzzles in any form of docs/reference/formats.md from bytes that arrive in chunks. The entries do not
// depend on where the chunks are cut, and there is always at least one.
class Reader {
 public:
  using Visit = std::function<void(const Entry&)>;

  // With `visit`, entries are numbered and go to it as they are completed, which is quicker than `take`. It
  // is called from inside `feed`, `release` and `finish`. If it throws, the reader must not be used again.
  explicit Reader(ReadOptions options = {}, Visit visit = {});
  Reader(const Reader&) = delete;  // its parts refer to one another

  void feed(std::string_view bytes);
  void finish();
  // The entries completed since the last call. Taking them after each chunk keeps memory constant.
  std::vector<Entry> take();

  // A puzzle is held back until it is known whether its solution follows. This lets it go, for a
  // caller whose input has gone quiet.
  void release();
  // Whether the rest of the input would be ignored, as after a picture or an overlong line.
  bool stopped() const { return has_bad_options_ || documents_.is_too_large() || !decoder_.error().empty(); }

 private:
  void read_lines();
  void read_line(std::string_view line, std::int64_t number);
  void pass_on(Entry& entry);
  void visit_completed();
  void gather();
  void keep_for_map(std::string_view line);
  void try_text_map();
  void read_outside_documents(std::string_view line, std::int64_t number);
  void read_literal_or_text(std::string_view line, std::int64_t number);

  ReadOptions options_;
  Visit visit_;
  std::int64_t visited_ = 0;
  bool has_bad_options_ = false;
  LineDecoder decoder_;
  Collector collector_;
  TextReader text_{options_, collector_};
  LiteralReader literals_{options_, text_};
  CellLines cell_lines_{text_, std::bind_front(&Reader::read_literal_or_text, this)};
  DocumentReader documents_{options_, collector_, text_,
                            std::bind_front(&Reader::read_outside_documents, this)};
  std::string buffer_;
  // A bare line holds a 9×9 puzzle and nothing else. After one has been read in the usual way, none of the
  // readers above has anything pending, so the bare lines that follow can go straight to the collector.
  bool follows_bare_line_ = false;
  Grid bare_givens_{*Shape::of_side(9)};
  // The grids of a jigsaw or a killer make sense only together. So while the input is short enough to be one,
  // its lines are kept and its entries held back.
  bool may_be_map_ = true;
  std::vector<std::string> first_lines_;
  std::vector<Entry> completed_;
};

std::vector<Entry> read_puzzles(std::string_view bytes, const ReadOptions& options = {});

}  // namespace sudoku::formats
