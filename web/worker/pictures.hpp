#pragma once

#include "core/picture/keys.hpp"
#include "core/picture/picture_job.hpp"
#include "core/picture/sheet.hpp"
#include "web/worker/jobs.hpp"

// The part of solver.wasm's exports that draws grids as SVG.
namespace sudoku::worker {

inline Result<std::unique_ptr<picture::PictureJob>> start_picture(const PlainPuzzle& plain,
                                                                  const std::string& link,
                                                                  const std::vector<picture::KeyValue>& keys,
                                                                  bool brief) {
  const auto moment = picture::moment_of(plain.puzzle(), link, keys);
  if (!moment) return moment.error();
  return picture::PictureJob::start(*moment, brief);
}

inline std::string draw_sheet(const PlainPuzzle& plain, const std::optional<std::vector<Value>>& filled,
                              const std::optional<std::vector<ValueSet>>& domains, bool for_print) {
  return picture::draw_sheet(plain.puzzle(), {filled, domains, for_print});
}

inline void export_pictures(bridge::Exports& exports) {
  exports.function<start_picture>("startPicture");
  export_job<picture::PictureJob>(exports);
  exports.function<draw_sheet>("drawSheet");
  exports.constant("PICTURE_KEYS", picture::kKeys);
}

}  // namespace sudoku::worker
