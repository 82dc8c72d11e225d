#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/formats/link.hpp"
#include "core/formats/link_fields.hpp"
#include "core/formats/url.hpp"
#include "core/grid/highlight.hpp"
#include "core/variants/code.hpp"

namespace sudoku::formats {
namespace {

// Each function here returns what is wrong with a value, as the rest of "The link's seed ...", or nothing.
using Fault = std::string;

Fault read_run_pair(solve::Options& run, std::string_view key, std::string_view text, const Shape& shape);

// "12" is an iteration, "12:3" three events into the next, and "r5" a revision of the filter.
std::optional<LinkMoment> read_moment(std::string_view text) {
  if (text == "end") return LinkMoment{solve::kMaxCount};
  if (skip_prefix(text, "revision") || skip_prefix(text, "r")) {
    const auto revision = parse_count(text);
    return revision ? std::optional(LinkMoment{.revision = revision}) : std::nullopt;
  }
  const bool partway = has(text, ':');
  const double iteration = parse_number(take_until(text, ":")).value_or(-1);
  const auto operation = partway ? parse_count(text) : 0;
  if (!operation || !solve::kCounts.holds(iteration)) return std::nullopt;
  return LinkMoment{std::abs(iteration), *operation};
}

bool comes_before(const LinkMoment& one, const LinkMoment& other) {
  if (one.revision || other.revision)
    return !other.revision || (one.revision && one.revision < other.revision);
  return std::pair(one.iteration, one.operation) < std::pair(other.iteration, other.operation);
}

struct FieldReader {
  std::string_view text;
  const Shape& shape;

  Fault operator()(std::string* name) const {
    *name = printable(text, 200);
    return {};
  }

  Fault operator()(const LinkField::LongText& field) const {
    *field.text = printable(text, kMaxLinkBytes);
    return {};
  }

  Fault operator()(const LinkField::HighlightText& field) const {
    *field.text = printable(text, kMaxLinkBytes);
    const auto highlight = read_highlight(text, shape);
    if (highlight) return {};
    std::string_view fault = trim_end(highlight.error().message, ".");
    skip_prefix(fault, "The highlight ");
    return Fault(fault);
  }

  Fault operator()(std::vector<LinkMoment>* loop) const {
    loop->clear();
    // A loop that is only switched on, as in "loop=1", runs over the whole search.
    const std::string lower = lower_case(text);
    const double on = text.empty() || lower == "loop" ? 1 : parse_switch_or_number(text).value_or(-1);
    if (on == 0) return {};
    Words ends = split_words(on == 1 ? std::string_view("0 end") : lower, ", \t\r\n");
    if (ends.size() == 1) ends = split_fields(ends[0], "-");
    for (const std::string_view end : ends) {
      if (const auto moment = read_moment(end)) loop->push_back(*moment);
    }
    if (ends.size() == 2 && loop->size() == 2 && comes_before(loop->front(), loop->back())) return {};
    return join(
        {"must be two steps, the earlier first, as in \"10 20\". A step is an iteration (10), an event of "
         "the next one (10:3), a revision of the filter (r5) or end. It cannot be ",
         quote(text)});
  }

  Fault operator()(bool* on) const {
    const double number = text.empty() ? 1 : parse_switch_or_number(text).value_or(-1);
    *on = number == 1;
    return number == 0 || number == 1 ? "" : join({"must be 0 or 1, not ", quote(text)});
  }

  Fault operator()(std::optional<bool>* on) const { return (*this)(&on->emplace()); }

  Fault operator()(std::vector<double>* counts) const {
    counts->clear();
    for (const std::string_view item : split_words(text, ", ")) {
      counts->push_back(parse_number(item).value_or(-1));
      if (!solve::kCounts.holds(counts->back())) return solve::kCounts.refusal(quote(item));
    }
    return {};
  }

  Fault operator()(LinkField::Names* names) const {
    names->emplace();
    const std::string list = printable(text, kMaxLinkBytes);
    for (const std::string_view name : split_words(list, ", +")) (*names)->emplace_back(name);
    return {};
  }

  Fault operator()(const LinkField::Number& field) const {
    const double number = parse_number(text).value_or(-1);
    *field.value = text.empty() ? std::nullopt : std::optional(std::abs(number));  // -0 is 0
    return text.empty() || field.range.holds(number) ? "" : field.range.refusal(quote(text));
  }

  Fault operator()(const LinkField::CellNumber& field) const {
    const int named = cell_named(lower_case(text), shape.side());
    if (named >= 0) *field.value = named;
    const Fault fault = named >= 0 ? "" : (*this)(static_cast<const LinkField::Number&>(field));
    return fault.empty()
               ? ""
               : join({fault, ". It may also be a name from r1c1 to ", shape.cell_name(shape.cells() - 1)});
  }

  Fault operator()(std::vector<ValueSet>* marks) const {
    marks->assign(text.empty() ? 0 : shape.cells(), 0);
    const std::size_t width = mark_width(shape);
    if (text.size() != width * marks->size() || !has_only(text, kMarkDigits)) {
      return join(
          {"must be ", width * marks->size(), " digits of base 32. The link may have been cut short"});
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
      ValueSet& set = (*marks)[at / width];
      set = set << 5 | kMarkDigits.find(text[at]);
      if (set > shape.all_values()) return join({"hold too large a value at ", shape.cell_name(at / width)});
    }
    return {};
  }

  Fault operator()(std::vector<LinkPick>* picks) const {
    picks->clear();
    for (const std::string_view item : split_words(text, ", ")) {
      std::string_view rest = item;
      const auto revision = parse_count(take_until(rest, ":"));
      const auto unit = parse_count(rest);
      if (!revision || !unit || *unit >= shape.units()) {
        return join({"must be pairs such as 12:3, a revision and a unit from 0 to ", shape.units() - 1,
                     ", not ", quote(item)});
      }
      picks->push_back({static_cast<double>(*revision), *unit});
    }
    return {};
  }

  // "cuckoo,seed:7,tabu": a method starts a lane, and the pairs after it are that lane's.
  Fault operator()(std::vector<solve::Options>* race) const {
    race->clear();
    const std::string list = printable(text, kMaxLinkBytes);
    for (std::string_view item : split_words(list, ", ")) {
      const bool is_pair = has(item, ':');
      const std::string_view key = is_pair ? take_until(item, ":") : "method";
      if (is_pair && (race->empty() || key == "method")) return "must start each lane with a method's name";
      if (!is_pair) race->emplace_back();
      if (race->size() > kMaxLanes) return join({"may have at most ", kMaxLanes, " lanes"});
      const Fault fault = read_run_pair(race->back(), key, item, shape);
      if (!fault.empty()) return join({"has a lane whose ", printable(key, 40), " ", fault});
    }
    return {};
  }
};

// A key that is not one of the run's settings is taken for a parameter of the method.
Fault read_run_pair(solve::Options& run, std::string_view key, std::string_view text, const Shape& shape) {
  const std::vector<LinkField> fields = run_fields(run);
  const auto field = std::ranges::find(fields, solve::kebab_case(key), &LinkField::key);
  if (field != fields.end()) return std::visit(FieldReader{text, shape}, field->place);
  const auto number = parse_switch_or_number(text);
  // Our links close with "&end" to show that they are whole. If a parameter's name could start with "end",
  // a link cut off just there would pass for a whole one.
  const bool is_name = !key.empty() && !key.starts_with("end") &&
                       has_only(lower_case(key), "abcdefghijklmnopqrstuvwxyz0123456789-");
  if (!number || !is_name) {
    return join({"is neither a key of links nor a parameter with a number: it holds ", quote(text)});
  }
  run.parameters[std::string(key)] = *number;
  return {};
}

Result<Grid> read_link_grid(std::string_view value, bool has_rules) {
  std::string line = replace_all(value, "…", "...");  // chat apps turn three dots into an ellipsis
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char symbol = has("_*-xX", line[at]) ? '.' : to_upper(line[at]);
    if (symbol != '.' && !is_digit(symbol) && !is_letter(symbol)) {
      return Error{
          join({"The link's puzzle has a stray ", quote(first_character(std::string_view(line).substr(at))),
                " as its character ", at + 1, "."})};
    }
    line[at] = symbol;
  }
  const Shape* shape = kHasVariants && has_rules ? Shape::of_variant_cells(line.size()) : nullptr;
  if (shape == nullptr) shape = Shape::of_cells(line.size());
  if (auto grid = from_line(line, shape)) return *grid;
  if (shape == nullptr) {
    return Error{join({"The link's puzzle has ", line.size(),
                       " cells, but a 9×9 grid has 81 (other sizes have 16, 36, 64, 144, 256 or 625).",
                       line.size() == 82 ? "" : " The link may have been cut short."})};
  }
  const int cell = line.find_first_not_of(std::string_view(".0123456789ABCDEFGHIJKLMNOP", shape->side() + 2));
  return Error{join({"The link's puzzle has ", quote(line.substr(cell, 1)), " at ", shape->cell_name(cell),
                     ", which is no value of a grid of ", line.size(), " cells.",
                     line.size() < 81 ? " The link may have been cut short." : ""})};
}

// Removes the punctuation of the sentence that the link stood in. A puzzle's own dots stay.
void strip_punctuation(UrlPair& last) {
  if (last.key == "title" || last.key == "question") return;
  std::string& end = last.value.empty() ? last.key : last.value;
  const bool after_bracket = last.key == "p" && (end.ends_with(").") || end.ends_with(">."));
  if (after_bracket) end.pop_back();
  end.resize(trim_end(end, last.key == "p" ? ",;:!?)]}>\"' " : ".,;:!?)]}>\"'*_/ ").size());
}

}  // namespace

bool is_link_key(std::string_view name) {
  Link link{Puzzle{Grid(*Shape::of_side(9))}};
  const auto is_in = [&](const std::vector<LinkField>& fields) {
    return std::ranges::count(fields, name, &LinkField::key) > 0;
  };
  return is_one_of(name, "v p rules") || name.starts_with("end") || is_in(view_fields(link)) ||
         is_in(run_fields(link.run));
}

Result<Link> read_link(std::string_view text) {
  if (text.size() > kMaxLinkBytes) {
    return Error{
        join({"The link has ", text.size(), " bytes, and the limit is 64 KB (", kMaxLinkBytes, " bytes)."})};
  }
  std::vector<UrlPair> pairs = url_pairs(trim(text), "p");
  if (!pairs.empty()) strip_punctuation(pairs.back());

  const UrlPair* version = find_pair(pairs, "v");
  if (version != nullptr && !version->value.empty() && parse_count(version->value) != kLinkVersion) {
    return Error{
        join({"The link has format version ", quote(version->value), ", but this release reads version ",
              kLinkVersion, ". It may come from a newer release."})};
  }
  const bool is_ours = version != nullptr && pairs[0].key == "v";
  if (is_ours && find_pair(pairs, "end") == nullptr) {
    return Error{
        "The link was cut short: its closing \"&end\" is missing. Copy the whole link, or add \"&end\" to "
        "open what is left."};
  }
  const UrlPair* puzzle = find_pair(pairs, "p");
  if (puzzle == nullptr)
    return Error{"The link holds no puzzle: \"p=\" is missing. It may have been cut short."};
  const UrlPair* code = find_pair(pairs, "rules");
  const bool has_rules = code != nullptr && !code->value.empty();
  auto givens = read_link_grid(puzzle->value, has_rules);
  if (!givens) return givens.error();

  Link link{Puzzle{std::move(*givens)}};
  const Shape& shape = link.puzzle.shape();
  if (has_rules) {
    const Result<Rules> rules = kHasVariants ? variants::read_code(code->value, shape.side())
                                             : Error{"This module takes no variants."};
    if (!rules) return Error{join({"The link's rules are wrong. ", rules.error().message})};
    link.puzzle.rules = *rules;
  }
  const std::vector<LinkField> fields = view_fields(link);
  for (const auto& [key, value] : pairs) {
    if (is_one_of(key, "v p rules end") || (key.empty() && value.empty())) continue;
    const auto field = std::ranges::find(fields, key, &LinkField::key);
    const Fault fault = field != fields.end() ? std::visit(FieldReader{value, shape}, field->place)
                                              : read_run_pair(link.run, key, value, shape);
    if (fault.empty()) continue;
    // A stored link of ours may hold a selection that was made before the grid shrank. Such a selection is
    // dropped, so that the puzzle still opens.
    const bool stale = is_ours && is_one_of(key, "cell value") && parse_count(value) > 0;
    if (!stale) return Error{join({"The link's ", printable(key, 40), " ", fault, "."})};
    (key == "cell" ? link.view.cell : link.view.value).reset();
  }
  return link;
}

}  // namespace sudoku::formats
