// Lines whose parts have equal sums.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

template <std::vector<Cells> (*kParts)(const Cells& line, const Variant&)>
constexpr RuleKind equal_parts(std::string_view key, std::string_view name) {
  return {key, name, Form::kLine,
          [](const Clue& clue, const Grid& grid, const Variant& variant) {
            const std::vector<Cells> parts = kParts(clue.cells, variant);
            return std::ranges::all_of(
                parts, [&](const Cells& part) { return sum_in(grid, part) == sum_in(grid, parts[0]); });
          },
          [](const Clue& clue, Model& model) {
            // Equations between near parts prune more than a single chain of them would.
            constexpr std::size_t kReach = 4;
            const std::vector<Cells> parts = kParts(clue.cells, model.variant);
            for (std::size_t one = 0; one < parts.size(); ++one) {
              for (std::size_t other = one + 1; other < parts.size() && other <= one + kReach; ++other)
                model.sums.push_back(Sum{}.add(parts[one]).add(parts[other], -1));
            }
          }};
}

std::vector<Cells> ends_and_inside(const Cells& line, const Variant&) {
  return {{line.front(), line.back()}, inner_cells(line)};
}

std::vector<Cells> pairs_about_middle(const Cells& line, const Variant&) {
  std::vector<Cells> parts;
  if (line.size() % 2 == 1) parts.push_back({line[line.size() / 2]});
  for (std::size_t at = 0; at < line.size() / 2; ++at)
    parts.push_back({line[at], line[line.size() - 1 - at]});
  return parts;
}

std::vector<Cells> stretches_by_region(const Cells& line, const Variant& variant) {
  const bool is_loop = line.size() > 2 && line.front() == line.back();
  const auto region_of = [&](const Cells& part) { return variant.regions[part[0]]; };
  std::vector<Cells> parts;
  for (const Cell cell : std::span(line).subspan(is_loop ? 1 : 0)) {
    if (parts.empty() || region_of(parts.back()) != variant.regions[cell]) parts.emplace_back();
    parts.back().push_back(cell);
  }
  if (is_loop && parts.size() > 1 && region_of(parts.front()) == region_of(parts.back())) {
    parts.front().insert(parts.front().end(), parts.back().begin(), parts.back().end());
    parts.pop_back();
  }
  return parts;
}

}  // namespace

constinit const RuleKind kDoubleArrow = equal_parts<ends_and_inside>("doublearrow", "double arrow");
constinit const RuleKind kZipperLine = equal_parts<pairs_about_middle>("zipperline", "zipper line");
constinit const RuleKind kRegionSumLine =
    equal_parts<stretches_by_region>("regionsumline", "region sum line");

}  // namespace sudoku::variants
