#include "core/formats/results.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "core/formats/writer.hpp"

namespace sudoku::formats {
namespace {

std::string json_line_form(const Grid* grid) {
  return grid == nullptr ? "null" : join({"\"", to_line(*grid), "\""});
}

// Takes names and values in turn.
std::string json_object(std::initializer_list<Piece> members) {
  std::string text;
  for (const Piece* name = members.begin(); name != members.end(); name += 2) {
    text += join({text.empty() ? "{\"" : ",\"", name[0], "\":", name[1]});
  }
  return text += '}';
}

}  // namespace

std::string to_json(const SolveResult& result) {
  return json_object({
      "puzzle",         json_line_form(result.puzzle),                          //
      "method",         json_string(result.method),                             //
      "filter",         json_string(result.filter),                             //
      "seed",           result.seed,                                            //
      "status",         json_string(result.status),                             //
      "solution",       json_line_form(result.solution),                        //
      "cost",           result.cost ? Piece(*result.cost) : "null",             //
      "iterations",     result.iterations,                                      //
      "evaluations",    result.evaluations,                                     //
      "seconds",        format_number(std::round(result.seconds * 1e9) / 1e9),  //
      "solvedByFilter", result.solved_by_filter ? "true" : "false",             //
      "message",        json_string(result.message),
  });
}

std::string to_json(const FilterResult& result) {
  const Domains* domains = result.domains;
  return json_object({
      "puzzle",
      json_line_form(result.puzzle),  //
      "filter",
      json_string(result.filter),  //
      "status",
      json_string(result.status),  //
      "openCells",
      domains != nullptr ? Piece(domains->open_cells()) : "null",  //
      "candidates",
      domains != nullptr ? Piece(domains->candidates()) : "null",  //
      "domains",
      domains != nullptr ? json_value_sets(domains->sets) : "null",  //
      "message",
      json_string(result.message),
  });
}

}  // namespace sudoku::formats
