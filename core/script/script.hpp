#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/search/rows/toolkit.hpp"

// What the core needs of a method that a user wrote in another language. web/script supplies it for
// JavaScript. A call that fails does not return: the host reports the fault and discards the whole module.
namespace sudoku::script {

struct ScriptParameter {
  std::string name;
  std::string label;
  search::ParameterKind kind = search::ParameterKind::kReal;
  double minimum = 0;
  double maximum = 0;
  double fallback = 0;  // the default
  std::string help;
  PLAIN_FIELDS(name, label, kind, minimum, maximum, fallback, help)
};

struct ScriptDescription {
  std::string name;
  std::string title;
  std::string summary;
  std::string base;  // the method whose mutation it replaces; empty if it is a whole method
  std::vector<ScriptParameter> parameters;
  std::string source;
  PLAIN_FIELDS(name, title, summary, base, parameters, source)
};

// A script in mid-run, with all that it remembers.
class Program {
 public:
  virtual ~Program() = default;
  virtual std::unique_ptr<Program> clone() const = 0;

  virtual void init() = 0;
  virtual void step(bool watched) = 0;
  // Replaces the egg in the toolkit's slot 0 by one whose rows are permutations too.
  virtual void mutate() = 0;

  virtual std::vector<search::Egg> population() const = 0;
  virtual std::size_t bytes() const = 0;
};

class Script {
 public:
  virtual ~Script() = default;
  // The toolkit outlives the program and its clones. The arguments are those of the script's own parameters.
  virtual std::unique_ptr<Program> open(search::Toolkit& toolkit, const Domains& domains,
                                        const search::Arguments& arguments) const = 0;
  // Reports a fault that the core has found in the script's work, and does not return.
  virtual void fail(const std::string& sentence) const = 0;
};

}  // namespace sudoku::script
