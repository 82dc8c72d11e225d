#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fields.hpp"
#include "core/base/result.hpp"
#include "core/formats/link.hpp"

// The keys of a link that say which moment to draw, and how. The command's flags and the API's options come
// from this table, and the reader of links checks their values.
namespace sudoku::picture {

struct Key {
  std::string_view name;
  std::string_view type;         // of the API's option; "|" separates alternatives
  std::string_view placeholder;  // these two are for --help
  std::string_view help;
  PLAIN_FIELDS(name, type)
};

inline constexpr std::array kKeys{
    Key{"filter", "string", "F", "Add the domains that this filter leaves"},
    Key{"revision", "number", "N", "Stop the filter after this many revisions, and mark the last"},
    Key{"picks", "string|array", "R:U,...", "Units revised out of turn, as revision:unit"},
    Key{"compare", "string", "F", "Ring the values that only this second filter removes"},
    Key{"method", "string", "M", "Add this method's best egg (default cuckoo, as in links)"},
    Key{"seed", "number", "N", "0 to 4294967295 (default 1)"},
    Key{"set", "object", "NAME=VALUE", "Set a parameter of the method; may be repeated"},
    Key{"max-iterations", "number", "N", "Where the run gives up"},
    Key{"step", "number", "N", "The iteration, or the run's end if that comes first"},
    Key{"op", "number", "N", "This many events into the next iteration"},
    Key{"operator", "string", "KIND", "Go on to the first event of this kind, such as pmx"},
    Key{"nest", "number", "N", "The egg of this nest, from 0"},
    Key{"cell", "number|string", "CELL", "Select this cell: its number from 0, or a name such as r5c8"},
    Key{"value", "number", "N", "Show why the filter struck this value from that cell"},
    Key{"highlight", "string|array", "LIST", "Cells, units and values, such as \"r5c8 box6 7 r1c2=6\""},
    Key{"domains", "boolean", "", "Show the domains; --domains=0 hides them"},
    Key{"unit-costs", "boolean", "", "Show how many values each unit of the egg lacks"},
    Key{"view", "string", "V", "play shows nothing of the run"},
    Key{"exercise", "string", "KIND", "Show the grid that this exercise asks about"},
    Key{"theme", "string", "T", "light (the default) or dark"},
    Key{"title", "string", "TEXT", "The picture's name, for screen readers"},
};

// A key with its value as text. That of `set` is one "name=number".
struct KeyValue {
  std::string name;
  std::string value;
  PLAIN_FIELDS(name, value)
};

// The moment to draw of a puzzle. If the puzzle came as one of our links, the keys replace that link's.
Result<formats::Link> moment_of(const Puzzle& puzzle, std::string_view link,
                                const std::vector<KeyValue>& keys);

}  // namespace sudoku::picture
