#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/exercise/job.hpp"
#include "core/formats/link.hpp"
#include "core/picture/drawing.hpp"
#include "core/replay/timeline.hpp"

namespace sudoku::picture {

struct Picture {
  std::string svg;
  std::string description;  // a few sentences, to stand in for it
  PLAIN_FIELDS(svg, description)
};

// Replays a link's run to its moment, a slice at a time, and draws the grid there. It draws the givens, adds
// the domains if the link has a key about the filter, and adds an egg if it has one about the search. Of a
// game or an exercise, it draws only what the reader is shown.
class PictureJob {
 public:
  // A `brief` picture is to be pasted into a page, so it leaves out the domains where they are a side issue
  // or too small to read.
  static Result<std::unique_ptr<PictureJob>> start(const formats::Link& link, bool brief = false);

  bool work(const solve::Clock& clock, double seconds);
  Result<Picture> result();

 private:
  enum class Stage { kPuzzle, kFilter, kSearch };

  PictureJob(const formats::Link& link, bool brief);
  std::optional<Error> read_style();
  std::optional<Error> open_run();
  // Whether the link has any of these panels open. The names are separated by spaces.
  bool shows(std::string_view panels) const;
  Attention attention() const;
  Result<Picture> draw_puzzle();
  Result<Picture> draw_exercise();
  Result<Picture> draw_run();
  Picture finish(Scene& scene, std::string_view sentences);

  formats::Link link_;
  bool brief_;
  Stage stage_ = Stage::kPuzzle;
  Style style_;
  std::string_view member_;  // the method's word for a nest
  std::unique_ptr<exercise::ExerciseJob> exercise_;
  std::optional<replay::Timeline> timeline_;
  std::optional<search::EventKind> sought_;  // to look for once the step is reached
};

}  // namespace sudoku::picture
