#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

struct NumberedLine {
  std::string text;
  std::int64_t number = 0;
};

// A line such as "Board:" or "- name: a" may open a block of YAML, but it may as well be a label above a
// grid. So the lines are gathered, and count as YAML only if every one of them parses.
bool may_open_yaml(std::string_view line);
bool may_continue_yaml(std::string_view first_line, std::string_view line);
// Block mappings and sequences, flow values and block scalars. No anchors or tags.
std::optional<Node> parse_yaml(const std::vector<NumberedLine>& lines);

}  // namespace sudoku::formats
