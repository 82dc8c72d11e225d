#pragma once

#include "core/base/result.hpp"
#include "core/script/script.hpp"

namespace sudoku::script {

// A script as a Method like any other. It owns all that the Method points to.
class ScriptedMethod {
 public:
  // Checks the description, and then tries the script on one of the paper's puzzles.
  static Result<std::unique_ptr<ScriptedMethod>> define(ScriptDescription description,
                                                        std::unique_ptr<Script> script);

  ScriptedMethod(const ScriptedMethod&) = delete;
  ScriptedMethod& operator=(const ScriptedMethod&) = delete;

  const search::Method& method() const { return method_; }

 private:
  ScriptedMethod(ScriptDescription description, std::unique_ptr<Script> script, const search::Method* base);

  std::vector<search::Parameter> parameters(const Shape& shape) const;
  std::unique_ptr<search::Search> start(const search::Problem& problem, const search::Arguments& arguments,
                                        std::uint32_t seed) const;
  void try_out() const;

  ScriptDescription description_;
  std::unique_ptr<Script> script_;
  const search::Method* base_;  // null for a whole method
  std::vector<std::string_view> lines_;
  search::Method method_;
};

}  // namespace sudoku::script
