#include "core/picture/keys.hpp"

#include "core/base/text.hpp"
#include "core/formats/url.hpp"

namespace sudoku::picture {
namespace {

// Drops the link's values that the new keys make meaningless, such as the parameters of another method. The
// element does the same when its attributes change.
void drop_outdated(formats::Link& link, const std::vector<KeyValue>& keys) {
  for (const auto& [name, value] : keys) {
    if (name == "method" && !link.run.method.empty() && value != link.run.method)
      link.run = {.seed = link.run.seed};
    if (name == "step") link.view.op.reset();
    if (is_one_of(name, "step op operator nest")) link.view.revision.reset();
    if (name == "cell") link.view.value.reset();
  }
}

}  // namespace

Result<formats::Link> moment_of(const Puzzle& puzzle, std::string_view link,
                                const std::vector<KeyValue>& keys) {
  auto base = link.empty() ? formats::Link{puzzle} : formats::read_link(link);
  if (!base) return base;
  base->puzzle = puzzle;
  drop_outdated(*base, keys);
  // The link's first key, its version, is cut off. The reader then treats the link as written by hand, and
  // reports every wrong value as an error.
  std::string text = formats::write_link(*base);
  text.erase(0, text.find('&') + 1);
  for (const auto& [name, value] : keys) {
    if (name != "set") text += join({"&", name, "=", formats::percent_encode(value)});
  }
  auto moment = formats::read_link(text + "&end");
  if (!moment) return Error{replace_all(moment.error().message, "The link's", "The picture's")};
  for (const auto& [name, value] : keys) {
    if (name != "set") continue;
    std::string_view rest = value;
    const std::string parameter = solve::kebab_case(take_until(rest, "="));
    const auto number = parse_switch_or_number(rest);
    if (!number)
      return Error{join({"The picture's set takes NAME=NUMBER, such as nests=20, not ", quote(value), "."})};
    moment->run.parameters[parameter] = *number;
  }
  return moment;
}

}  // namespace sudoku::picture
