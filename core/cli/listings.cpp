#include "core/cli/listings.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/solve/catalogue.hpp"
#include "core/techniques/catalogue.hpp"

namespace sudoku::cli {
namespace {

// A name, and beside it a text wrapped to the width of a terminal.
std::string listing_item(std::string name, std::string_view text, std::size_t name_width = 29) {
  name.resize(std::max(name.size(), name_width), ' ');
  return wrapped(name + ' ', text, 100, static_cast<int>(name_width) + 1);
}

std::string describe_range(const search::Parameter& parameter) {
  const std::string range =
      parameter.kind == search::ParameterKind::kSwitch
          ? "0 or 1"
          : join({format_number(parameter.minimum), " to ", format_number(parameter.maximum)});
  return join({range, parameter.kind == search::ParameterKind::kInteger ? ", whole" : "", "; default ",
               format_number(parameter.fallback), "."});
}

}  // namespace

std::string list_methods(const Shape& shape, bool with_explanations, solve::Methods scripts) {
  std::string text = join({"Methods, and their parameters at ", shape.side(), "×", shape.side(), ":\n"});
  for (const search::Method* method : solve::methods_with(scripts)) {
    const std::string about =
        join({method->summary, " Default filter: ", method->default_filter,
              ". Default limit: ", method->iteration_limit(shape), " iterations. ", method->citation});
    text += listing_item(join({"  ", method->name}), with_explanations ? about : method->title);
    for (const search::Parameter& parameter : method->parameters(shape)) {
      text += listing_item(join({"      ", parameter.name}),
                           join({describe_range(parameter), " ", with_explanations ? parameter.help : ""}));
    }
  }
  return text;
}

std::string list_filters() {
  std::string text = "Filters, each stronger than the one before, but for the last:\n";
  for (const filter::FilterKind* filter : filter::filter_kinds())
    text += listing_item(join({"  ", filter->name}), filter->summary);
  return text;
}

std::string list_techniques() {
  return "Techniques, from the easiest to the hardest:\n" +
         listing_item("", listed(techniques::all_techniques(), &techniques::Technique::name), 1);
}

Command methods_command() {
  const auto run = [](const FlagValues& flags) {
    const Shape& shape = flags.shape("--size");
    for (const std::string& name : flags.all("--method"))
      value_or_fail(solve::find_method(name, flags.scripts));
    print(flags.has("--json") ? solve::catalogue_json(shape, flags.scripts) + '\n'
                              : join({list_methods(shape, true, flags.scripts), "\n", list_filters(), "\n",
                                      list_techniques()}));
    return kSuccess;
  };
  return {"methods",
          "List the methods, their parameters, the filters and the techniques",
          {{"--size", "N", "The grid size whose defaults are shown (default 9)"},
           {"--method", "FILE", "In the package's command, list this JavaScript method too", false, true},
           {"--json", "", "Print one JSON document, with each parameter's kind, range and default"}},
          "",
          run};
}

}  // namespace sudoku::cli
