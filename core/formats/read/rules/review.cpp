#include "core/formats/read/rules/review.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/words.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

bool is_classic_rule(std::string_view name) {
  return names_only_classic(name) ||
         is_listed(plain_key(name), "row rows column columns cols box boxes blocks regions sudoku");
}

// Whether a value speaks of particular cells, as a constraint does.
bool names_cells(const Node& value) {
  const Numbers numbers(std::string_view(value.text).substr(0, 8));
  const bool is_cell_name = numbers.values.size() > 1 && starts_with_cell_name(numbers.gaps);
  return is_cell_name || value["cells lines"].is_set() || std::ranges::any_of(value.items, names_cells);
}

}  // namespace

void Review::field(std::string_view name, std::string_view text) {
  field(name, Node{.line = 1, .text = std::string(text)});
}

void Review::field(std::string_view name, const Node& value) {
  const Field field = classify_field(name);
  if (field == Field::kRegions) return region_field(name, value);
  if (!value.is_set()) return;
  switch (field) {
    case Field::kHarmless:
      return;
    case Field::kSize:
      side_ = Numbers(value.text).values.empty() ? 0 : Numbers(value.text).values[0];
      return;
    case Field::kOrder:
      is_by_column |= has(plain_key(value.text), "col");
      return;
    case Field::kSolution:
      return note(kSolutionNote);
    case Field::kProgress:
      return note(kProgressNote);
    case Field::kTitle:
    case Field::kRemark:
    case Field::kGroup:
      words(value.text);
      for (const Node& item : value.items) this->field(item.key.empty() ? name : item.key, item);
      return;
    case Field::kKind:
      return kind(name, value);
    case Field::kRules:
      return rules(value);
    case Field::kBoxWidth:
    case Field::kBoxHeight:
      (field == Field::kBoxWidth ? box_width_ : box_height_) = parse_count(value.text).value_or(0);
      return;
    case Field::kVariant:
      return rule(name);
    default:
      // A name for a puzzle with only a number, as in "clues": 25, is a count and needs no note.
      if (field == Field::kUnknown || !parse_count(value.text)) unknown(name, value);
  }
}

void Review::fields(const Node& object, std::string_view used) {
  for (const Node& member : object.items) {
    if (!is_listed(plain_key(member.key), used)) field(member.key, member);
  }
}

void Review::unknown(std::string_view name, const Node& value) {
  const bool is_switch = is_listed(lower_case(value.text), "true t yes on");
  const std::string key = plain_key(name);
  if (value.is_object()) fields(value);
  if (names_cells(value) || (expects_rules_ && (is_switch || !value.is_scalar())) ||
      (is_switch && (key.starts_with("anti") || key.starts_with("non"))))
    return rule(name);
  words(value.text);
  for (const Node& item : value.items) {
    if (value.is_array()) words(item.is_scalar() ? item.text : item["type"].text);
  }
  note(join({"The field ", quote(lower_case(name)), " is not known, and was left out."}));
}

void Review::kind(std::string_view name, const Node& value) {
  for (const Node& item : value.items) kind(name, item);
  const std::string key = plain_key(value.text);
  if (names_only_classic(value.text)) {
    states_classic_ = true;
  } else if (!variant_in_name(key).empty()) {
    rule(key);
  } else if (!is_listed(key, "sudoku puzzle grid 9x9 simple easy medium hard expert") && !key.empty()) {
    note(join({"The ", printable(lower_case(name), 20), " ", quote(value.text),
               " is not known, and was read as classic Sudoku."}));
  }
  if (has_part(key, "vertical tall")) says_tall_ = true;
}

void Review::rules(const Node& value) {
  if (value.is_scalar()) return rule_text(value.text);
  if (const Node& type = value["type kind name"]; type.is_set()) {
    if (classify_field(type.text) == Field::kRegions && value.items.size() > 1)
      return region_field(type.text, value);
    if (!is_classic_rule(type.text)) rule(type.text);
    return;
  }
  for (const Node& item : value.items) {
    const Field field = classify_field(item.key);
    if (item.key.empty() || (field != Field::kVariant && std::ranges::count(item.text, ' ') > 2)) {
      rules(item);
    } else if (field != Field::kUnknown && field != Field::kVariant) {
      if (field != Field::kPuzzle) this->field(item.key, item);
    } else if (!is_classic_rule(item.key) &&
               (item.is_set() || (item.is_scalar() && item.text.empty()))) {  // YAML may give only the name
      rule(item.key);
    }
  }
}

// One word is a rule's name. More are sentences, which may only retell the classic rules.
void Review::rule_text(std::string_view text) {
  text = trim(text);
  if (names_only_classic(text)) {
    states_classic_ = true;
  } else if (const std::string_view variant = variant_in_rules(text); !variant.empty()) {
    if (rule_.empty()) rule_ = variant;
  } else if (has(text, ' ') && variant_in_name(text.size() < 20 ? text : "").empty()) {
    note(join({"Only the classic rules apply here. The puzzle's own say: \"", printable(text, 200), "\""}));
  } else if (!text.empty() && is_letter(text[0]) && !is_classic_rule(text)) {
    rule(text);
  }
}

void Review::region_field(std::string_view name, const Node& value) {
  if (const auto found = regions_of_value(value)) return regions(*found);
  const std::string text = lower_case(
      value.items.size() == 2 ? join({value.items[0].text, "x", value.items[1].text}) : value.text);
  if (value.is_object()) {
    fields(value);
    box_height_ = parse_count(value["rows"].text).value_or(box_height_);
  } else if (const Numbers sides(text); sides.values.size() == 2) {
    std::ranges::copy(sides.values, box_sides_);
    if (has_part(sides.gaps[1], "row high tall")) box_height_ = sides.values[0];
    if (has_part(sides.gaps[1], "col wide")) box_width_ = sides.values[0];
  } else if (is_listed(text, "false no off") && plain_key(name) != "region") {
    regions(Regions::kNone);
  } else if (value.is_set() && !parse_count(text) && text != "true") {
    value.is_scalar() ? kind(name, value) : regions(Regions::kIrregular);
  }
}

void Review::words(std::string_view text) {
  if (std::ranges::none_of(text.substr(0, 400), is_letter)) return;
  suspect(variant_in_words(text));
  const std::string lower = lower_case(text.substr(0, 100));
  says_tall_ |= has(lower, "tall box") || (has(lower, "vertical") && has_part(lower, "6x6 8x8 12x12 box"));
}

void Review::rule(std::string_view name) {
  const std::string_view variant = variant_in_name(name);
  // The first rule stands, unless it is only a long sentence and this one is a known variant.
  if (rule_.empty() || (rule_.size() > 30 && !variant.empty()))
    rule_ = !variant.empty() ? variant : name.empty() ? "a rule with no name" : name;
}

void Review::suspect(Mention mention) {
  if (mention.certainty > mention_.certainty) mention_ = mention;
}

void Review::regions(Regions regions) {
  if (regions != Regions::kBoxes) regions_ = regions;
}

void Review::note(std::string sentence) { add_note(notes_, std::move(sentence)); }

bool Review::refuses() const {
  return !rule_.empty() || regions_ > Regions::kTallBoxes ||
         (mention_.certainty > Certainty::kPassing && !states_classic_);
}

void Review::discount_outright_mentions() {
  if (mention_.certainty == Certainty::kOutright) mention_.certainty = Certainty::kPassing;
}

// How a grid of this size is divided, going by the sizes of boxes and the regions that were stated.
Regions Review::regions_at(const Grid& givens) const {
  const Shape& shape = *givens.shape;
  const bool can_be_tall = shape.box_width() != shape.box_height() && regions_ <= Regions::kTallBoxes;
  if (can_be_tall &&
      ((says_tall_ && !states_classic_) || (box_sides_[0] == shape.box_width() && find_clash(givens)) ||
       box_height_ == shape.box_width() || box_width_ == shape.box_height()))
    return Regions::kTallBoxes;
  const bool has_other_boxes =
      std::int64_t{box_width_} * box_height_ == shape.side() && box_height_ != shape.box_height();
  return has_other_boxes ? Regions::kIrregular : regions_;
}

void Review::apply(Entry& entry) const {
  // A variant that was read with its rules is not refused for words that name it.
  if (states_all_rules(entry) && rule_.empty() && regions_ == Regions::kBoxes) {
    for (const std::string& sentence : notes_) add_note(entry.notes, sentence);
    return;
  }
  const Regions regions = entry.puzzle ? regions_at(entry.puzzle->givens) : regions_;
  Entry refusal;
  if (!rule_.empty()) {
    refusal = refuse_variant(rule_);
  } else if (regions > Regions::kTallBoxes || states_all_rules(entry)) {
    refusal = refuse_variant(regions == Regions::kNone ? "Latin square" : "jigsaw");
  } else if (refuses()) {
    refusal = refuse_variant(mention_.variant);
    refusal.error += " If it is a classic one, remove what says otherwise.";
  }
  if (!refusal.ok()) entry = {.error = std::move(refusal.error), .line = entry.line, .format = entry.format};
  if (!entry.puzzle) return;
  for (const std::string& sentence : notes_) add_note(entry.notes, sentence);
  if (!mention_.variant.empty())
    add_note(entry.notes, join({"Some words hint at a variant (", mention_.variant,
                                "), but this was read as classic Sudoku."}));
  const Shape& shape = entry.puzzle->shape();
  // A size may also be the number of cells, or a box's side.
  if (side_ > 5 && side_ != shape.side() && side_ != shape.cells())
    add_note(entry.notes, join({"The file states the size ", side_, ", but the grid is ", shape.side(), "×",
                                shape.side(), "."}));
  if (regions == Regions::kTallBoxes) return make_boxes_tall(entry);
  if (box_sides_[0] > 0 && box_height_ + box_width_ == 0 && shape.box_width() != shape.box_height())
    add_note(entry.notes, note_wide_boxes(shape));
}

}  // namespace sudoku::formats
