#pragma once

#include <string>
#include <vector>

#include "core/base/fields.hpp"

// The catalogue of methods and filters as plain data, for the interface.
namespace sudoku::replay {

struct ParameterInfo {
  std::string name;
  std::string label;
  std::string kind;  // "integer", "real", "switch"
  double minimum = 0;
  double maximum = 0;
  double fallback = 0;  // the default
  std::string help;
  PLAIN_FIELDS(name, label, kind, minimum, maximum, fallback, help)
};

// What a filter and a method both say of themselves.
struct EntryInfo {
  std::string name;
  std::string title;
  std::string summary;
  std::string citation;
  std::vector<std::string> pseudocode;
  bool takes_puzzle = true;  // false if it cannot take this variant
  PLAIN_FIELDS(name, title, summary, citation, pseudocode, takes_puzzle)
};

struct MethodInfo : EntryInfo {
  std::string member;
  std::string cost_meaning;
  double iteration_limit = 0;
  std::string operators;
  std::vector<ParameterInfo> parameters;
  bool is_script = false;
  PLAIN_FIELDS(name, title, summary, citation, pseudocode, takes_puzzle, member, cost_meaning,
               iteration_limit, operators, parameters, is_script)
};

struct Titled {
  std::string name;
  std::string title;
  PLAIN_FIELDS(name, title)
};

struct Catalogue {
  std::vector<MethodInfo> methods;
  std::vector<EntryInfo> filters;
  // What the generator offers at this size. Difficulties and techniques go from the easiest.
  std::vector<std::string> difficulties;
  std::vector<Titled> techniques;
  std::vector<Titled> variants;
  PLAIN_FIELDS(methods, filters, difficulties, techniques, variants)
};

}  // namespace sudoku::replay
