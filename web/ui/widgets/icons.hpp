#pragma once

#include <imgui.h>

namespace sudoku::ui {

// A drawing on a 24×24 square. Each letter starts a figure, and its numbers follow:
// L a line through points, Z a closed one, F a filled convex shape (clockwise), O a ring, D a disc (x, y
// and radius).
using Icon = const char*;

// `size` is the side of the icon's square, in pixels.
void draw_icon(Icon icon, ImVec2 centre, float size, ImU32 colour);

namespace icons {
inline constexpr Icon kPlay = "F7 4 20 12 7 20";
inline constexpr Icon kPause = "F6 5 10 5 10 19 6 19F14 5 18 5 18 19 14 19";
inline constexpr Icon kForward = "L9 5 16 12 9 19";
inline constexpr Icon kBack = "L15 5 8 12 15 19";
inline constexpr Icon kRewind = "L6 5 6 19F19 5 19 19 8 12";
inline constexpr Icon kSolve = "F3 5 12 12 3 19F11 5 20 12 11 19L21 5 21 19";
inline constexpr Icon kDown = "L6 9 12 15 18 9";
inline constexpr Icon kTick = "L4 13 9 18 20 6";
inline constexpr Icon kCross = "L6 6 18 18L18 6 6 18";
inline constexpr Icon kPlus = "L12 5 12 19L5 12 19 12";
inline constexpr Icon kMinus = "L5 12 19 12";

inline constexpr Icon kMenu = "L4 6 20 6L4 12 20 12L4 18 20 18";
inline constexpr Icon kWaiting = "D5 12 2D12 12 2D19 12 2";
inline constexpr Icon kWarning = "Z12 3 22 20 2 20L12 9 12 14D12 17 1";
inline constexpr Icon kSeveral = "Z3 3 15 3 15 15 3 15L19 9 21 9 21 21 9 21 9 19";
inline constexpr Icon kOpen = "Z3 5 9 5 11 8 21 8 21 19 3 19";
inline constexpr Icon kEdit = "Z4 20 5 15 16 4 20 8 9 19L13 7 17 11";
inline constexpr Icon kErase = "Z2 12 8 5 21 5 21 19 8 19L11 9 17 15L17 9 11 15";
inline constexpr Icon kUndo = "L9 4 4 9 9 14L4 9 14 9 17 10 19 12 19 16 17 18 14 19 10 19";
inline constexpr Icon kRedo = "L15 4 20 9 15 14L20 9 10 9 7 10 5 12 5 16 7 18 10 19 14 19";
inline constexpr Icon kLink = "L9 15 15 9L11 6 14 3 18 3 21 6 21 10 18 13L13 18 10 21 6 21 3 18 3 14 6 11";
inline constexpr Icon kExport = "L12 3 12 15L7 10 12 15 17 10L4 16 4 20 20 20 20 16";
inline constexpr Icon kEmbed = "L8 7 3 12 8 17L16 7 21 12 16 17L13 5 11 19";
inline constexpr Icon kLab = "L8 3 16 3L10 3 10 9 4 19 5 21 19 21 20 19 14 9 14 3L7 15 17 15";
inline constexpr Icon kLessons = "Z12 6 8 4 3 4 3 18 8 18 12 20 16 18 21 18 21 4 16 4L12 6 12 20";
inline constexpr Icon kTheme = "O12 12 9F12 3 15 4 18 6 20 8 21 12 20 16 18 18 15 20 12 21";
inline constexpr Icon kHelp = "O12 12 10L9 9 10 7 12 6 14 7 15 9 14 11 12 12 12 14D12 17 1";
inline constexpr Icon kDice = "Z4 4 20 4 20 20 4 20D8 8 1D16 8 1D12 12 1D8 16 1D16 16 1";
inline constexpr Icon kDomains = "D6 6 2D12 6 2D18 6 2D6 12 2D18 12 2D6 18 2D12 18 2D18 18 2";
inline constexpr Icon kSum = "L18 7 18 4 6 4 13 12 6 20 18 20 18 17";
inline constexpr Icon kGrid = "Z3 3 21 3 21 21 3 21L9 3 9 21L15 3 15 21L3 9 21 9L3 15 21 15";
inline constexpr Icon kPopulation = "O7 7 3O17 7 3O7 17 3D17 17 4";
inline constexpr Icon kCost = "L3 3 3 21 21 21L7 6 10 13 14 11 20 17";
inline constexpr Icon kFilter = "Z3 4 21 4 14 12 14 20 10 18 10 12";
inline constexpr Icon kSearch = "O10 10 7L15 15 21 21";
inline constexpr Icon kParameters = "L3 7 12 7L18 7 21 7O15 7 3L3 17 6 17L12 17 21 17O9 17 3";
inline constexpr Icon kRace = "L5 22 5 3L5 4 20 4 16 9 20 14 5 14";
inline constexpr Icon kEgg = "F12 1 15 2 18 6 20 11 20 16 19 19 16 22 12 23 8 22 5 19 4 16 4 11 6 6 9 2";
inline constexpr Icon kSpeckles = "D9 9 1D15 12 1D10 16 1D14 6 0D16 17 0";
inline constexpr Icon kArrow = "L3 12 20 12L13 5 20 12 13 19";
inline constexpr Icon kPointer = "F4 6 20 6 12 20";
inline constexpr Icon kDiamond = "F12 0 24 12 12 24 0 12";
inline constexpr Icon kTile = "F1 1 23 1 23 23 1 23";
inline constexpr Icon kCornerFlag = "F16 0 26 0 26 10";
inline constexpr Icon kShare = "O18 5 2O6 12 2O18 19 2L9 10 15 7L9 14 15 17";
inline constexpr Icon kBulb =
    "L9 17 9 15 6 12 5 9 6 5 9 3 12 2 15 3 18 5 19 9 18 12 15 15 15 17 9 17L10 21 14 21";
inline constexpr Icon kPrint = "L7 8 7 3 17 3 17 8L7 17 3 17 3 8 21 8 21 17 17 17Z7 13 17 13 17 21 7 21";
inline constexpr Icon kEye = "Z2 12 6 7 12 5 18 7 22 12 18 17 12 19 6 17D12 12 3";
inline constexpr Icon kDigit = "Z3 3 21 3 21 21 3 21L10 9 13 7 13 17";
inline constexpr Icon kCorner = "Z3 3 21 3 21 21 3 21D8 8 1D16 8 1D8 16 1";
inline constexpr Icon kCentre = "Z3 3 21 3 21 21 3 21D8 12 1D12 12 1D16 12 1";
inline constexpr Icon kColour = "Z3 3 21 3 21 21 3 21F21 3 21 21 3 21";
inline constexpr Icon kStrike = "L4 18 20 6";
}  // namespace icons

}  // namespace sudoku::ui
