#pragma once

#include <string>
#include <vector>

#include "core/formats/read/rules/field_names.hpp"
#include "core/formats/read/rules/mentions.hpp"
#include "core/formats/read/rules/regions.hpp"
#include "core/formats/read/rules/variant_names.hpp"
#include "core/formats/read/rules/variants.hpp"

namespace sudoku::formats {

// What the fields, headers and words around a puzzle say of it. Every format passes on whatever it does not
// use itself, so that nothing is dropped unseen: a rule refuses the puzzle, and an unknown field gets a note.
class Review {
 public:
  // In a format made for variants, any unknown switch or list is taken for a rule.
  explicit Review(bool expects_rules = false) : expects_rules_(expects_rules) {}

  void field(std::string_view name, const Node& value);
  void field(std::string_view name, std::string_view text);
  // Every member of the object but those named in `used`.
  void fields(const Node& object, std::string_view used = {});
  // A title, a comment or a remark.
  void words(std::string_view text);
  // The name or the text of a rule, or a list of those.
  void rules(const Node& value);

  // The puzzle surely has this rule besides the classic ones.
  void rule(std::string_view name);
  // A sign of a variant that an explicit "classic" outweighs.
  void suspect(Mention mention);
  void regions(Regions regions);
  void note(std::string sentence);

  bool refuses() const;
  // Whether any words hint at a variant or at tall boxes.
  bool has_doubts() const { return says_tall_ || !mention_.variant.empty(); }
  void state_classic() { states_classic_ = true; }
  // Lowers an outright mention to a passing one, for words that may not be about the puzzle, such as a page's
  // footer.
  void discount_outright_mentions();
  // Turns the entry into a refusal, or adds the notes.
  void apply(Entry& entry) const;

  // The text says that its table is written column by column. apply() does not transpose it: the caller must.
  bool is_by_column = false;

 private:
  void rule_text(std::string_view text);
  void kind(std::string_view name, const Node& value);
  void region_field(std::string_view name, const Node& value);
  void unknown(std::string_view name, const Node& value);
  Regions regions_at(const Grid& givens) const;

  bool expects_rules_;
  bool states_classic_ = false;
  bool says_tall_ = false;
  std::string rule_;  // the name or the sentence of the rule that refuses the puzzle
  Mention mention_;   // the surest so far
  Regions regions_ = Regions::kBoxes;
  int side_ = 0;
  int box_width_ = 0;
  int box_height_ = 0;
  int box_sides_[2] = {};  // as in "3x2", which leaves open which side is the width
  std::vector<std::string> notes_;
};

}  // namespace sudoku::formats
