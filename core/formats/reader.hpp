#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"
#include "core/formats/entry.hpp"

namespace sudoku::formats {

// The most that the browser opens, and the most that one line or one XML document may hold.
inline constexpr std::size_t kMaxDocumentBytes = std::size_t{64} << 20;

// A Reader makes this error its only entry.
std::optional<Error> check_options(const ReadOptions& options);

// Reads puzzles in any form of docs/formats.md from bytes that arrive in chunks. The entries do not depend
// on where the chunks are cut, and there is always at least one.
class Reader {
 public:
  explicit Reader(ReadOptions options = {});
  Reader(Reader&&) noexcept;
  ~Reader();

  void feed(std::string_view bytes);
  void finish();
  // The entries completed since the last call. Taking them after each chunk keeps memory constant.
  std::vector<Entry> take();

  // A puzzle is held back until it is known whether its solution follows. This lets it go, for a
  // caller whose input has gone quiet.
  void release();
  // Whether the rest of the input would be ignored, as after a picture or an overlong line.
  bool stopped() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

std::vector<Entry> read_puzzles(std::string_view bytes, const ReadOptions& options = {});

}  // namespace sudoku::formats
