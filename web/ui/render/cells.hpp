#pragma once

#include <span>

#include "core/grid/shape.hpp"
#include "web/ui/box.hpp"

// Small grids, each drawn as one quad by shaders/cells.glsl from a texture with a byte a cell.
namespace sudoku::ui {

enum class CellStyle { kEgg, kNumberedEgg, kAgreement };
enum EggCell : std::uint8_t { kBlankCell, kGivenCell, kSameCell, kDifferentCell, kConflictCell };

// Makes the program and the texture, once.
void start_cells();
// Forgets the last frame's grids.
void clear_cells();
// Returns the bytes to fill in, which last until the next call. The grid appears at `flush_cells`.
std::span<std::uint8_t> queue_cells(const Box& box, const Shape& shape, CellStyle style);
// Adds the queued grids to the current window's draw list.
void flush_cells();
// Hands the frame's bytes and colours to the GPU.
void upload_cells();

ImU32 colour_of(EggCell kind);

}  // namespace sudoku::ui
