#include "core/base/text.hpp"
#include "core/formats/link.hpp"
#include "core/formats/link_fields.hpp"
#include "core/formats/url.hpp"
#include "core/variants/code.hpp"

namespace sudoku::formats {
namespace {

std::vector<UrlPair> run_pairs(solve::Options run, const Shape& shape);

std::string comma_list(const std::vector<std::string>& items) {
  std::string list;
  for (const std::string& item : items) list.append(&item == items.data() ? "" : ",").append(item);
  return list;
}

// A field's value, or none to leave the field out.
struct FieldWriter {
  using Text = std::optional<std::string>;
  const Shape& shape;

  static Text unless_empty(std::string text) { return text.empty() ? Text() : std::move(text); }

  Text operator()(const std::string* name) const { return unless_empty(*name); }
  Text operator()(const LinkField::LongText& field) const { return unless_empty(*field.text); }
  Text operator()(const LinkField::HighlightText& field) const { return unless_empty(*field.text); }
  Text operator()(const bool* on) const { return unless_empty(*on ? "1" : ""); }
  Text operator()(const std::optional<bool>* on) const { return *on ? Text(**on ? "1" : "0") : Text(); }
  Text operator()(const LinkField::Names* names) const { return *names ? comma_list(**names) : Text(); }
  Text operator()(const LinkField::Number& number) const {
    return *number.value ? format_number(**number.value) : Text();
  }

  Text operator()(const std::vector<double>* counts) const {
    std::vector<std::string> items;
    for (const double count : *counts) items.push_back(format_number(count));
    return unless_empty(comma_list(items));
  }

  Text operator()(const std::vector<ValueSet>* marks) const {
    std::string digits;
    for (const ValueSet set : *marks) {
      for (int place = mark_width(shape) - 1; place >= 0; --place)
        digits += kMarkDigits[set >> 5 * place & 31];
    }
    return unless_empty(digits);
  }

  Text operator()(const std::vector<LinkPick>* picks) const {
    std::vector<std::string> items;
    for (const LinkPick& pick : *picks) items.push_back(join({format_number(pick.revision), ":", pick.unit}));
    return unless_empty(comma_list(items));
  }

  Text operator()(const std::vector<LinkMoment>* loop) const {
    std::vector<std::string> items;
    for (const auto& [iteration, operation, revision] : *loop) {
      items.push_back(revision                        ? join({"r", *revision})
                      : operation > 0                 ? join({exact_text(iteration), ":", operation})
                      : iteration == solve::kMaxCount ? "end"
                                                      : exact_text(iteration));
    }
    return unless_empty(comma_list(items));
  }

  Text operator()(const std::vector<solve::Options>* race) const {
    std::vector<std::string> items;
    for (const solve::Options& lane : *race) {
      items.push_back(lane.method);
      for (const UrlPair& pair : run_pairs(lane, shape)) {
        if (pair.key != "method") items.push_back(join({pair.key, ":", pair.value}));
      }
    }
    return unless_empty(comma_list(items));
  }
};

std::vector<UrlPair> field_pairs(const std::vector<LinkField>& fields, const Shape& shape) {
  std::vector<UrlPair> pairs;
  for (const LinkField& field : fields) {
    if (auto text = std::visit(FieldWriter{shape}, field.place))
      pairs.push_back({std::string(field.key), *text});
  }
  return pairs;
}

std::vector<UrlPair> run_pairs(solve::Options run, const Shape& shape) {
  std::vector<UrlPair> pairs = field_pairs(run_fields(run), shape);
  for (const auto& [name, value] : run.parameters) pairs.push_back({name, format_number(value)});
  return pairs;
}

}  // namespace

std::string write_link(Link link) {
  const Shape& shape = link.puzzle.shape();
  std::string text = join({"v=", kLinkVersion, "&p=", to_line(link.puzzle.givens)});
  const auto append = [&](const std::vector<UrlPair>& pairs) {
    for (const UrlPair& pair : pairs)
      text += join({"&", percent_encode(pair.key), "=", percent_encode(pair.value)});
  };
  if (!link.puzzle.rules.classic()) append({{"rules", variants::write_code(link.puzzle.rules)}});
  append(run_pairs(link.run, shape));
  append(field_pairs(view_fields(link), shape));
  return text + "&end";
}

}  // namespace sudoku::formats
