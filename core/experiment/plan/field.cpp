#include "core/experiment/plan/field.hpp"

#include <algorithm>

#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {

Field Field::child(const Json* value, const std::string& step) const {
  Field inner = *this;
  inner.value_ = value;
  inner.path_ += step;
  return inner;
}

Field Field::operator[](std::string_view key) const {
  return child(value_ != nullptr ? value_->find(key) : nullptr,
               (path_.empty() ? "" : ".") + std::string(key));
}

std::vector<Field> Field::members() const {
  std::vector<Field> all;
  if (*this && !is(Json::Kind::kObject)) expect("an object");
  for (std::size_t index = 0; *this && index < value_->keys.size(); ++index) {
    const std::string& key = value_->keys[index];
    all.push_back(child(&value_->items[index], (path_.empty() ? "" : ".") + printable(key, 60)));
    all.back().key_ = key;
  }
  return all;
}

std::vector<Field> Field::items() const {
  if (!*this) return {};
  if (!is(Json::Kind::kArray)) return {*this};
  if (value_->items.empty()) fail("must hold at least one item.");
  std::vector<Field> all;
  all.reserve(value_->items.size());
  for (const Json& item : value_->items) all.push_back(child(&item, "[" + std::to_string(all.size()) + "]"));
  return all;
}

void Field::allow_only(const Words& keys) const {
  for (const Field& member : members()) {
    if (failed()) return;
    if (value_->find(member.key_) != member.value_) member.fail("is given twice.");
    if (std::ranges::count(keys, member.key_) > 0) continue;
    member.fail("is not a known field. Choose from: " + listed(keys) + ".");
  }
}

double Field::any_number() const {
  if (is(Json::Kind::kNumber) || is(Json::Kind::kBoolean)) return value_->number;
  expect("a number");
  return 0;
}

double Field::within(solve::Range range) const {
  if (is(Json::Kind::kNumber) && range.holds(value_->number)) return value_->number;
  expect(join({range.whole ? "a whole number" : "a number", " from ", exact_text(range.minimum), " to ",
               exact_text(range.maximum)}));
  return range.minimum;
}

std::string Field::text(int longest) const {
  if (is(Json::Kind::kString) && character_count(value_->text) <= longest) {
    std::string clean = printable(value_->text, longest);
    if (clean.find_first_not_of(' ') != std::string::npos) return clean;
  }
  expect("a text of 1 to " + counted(longest, "character"));
  return {};
}

void Field::fail(const std::string& sentence) const {
  if (!failed())
    *problem_ = Error{(path_.empty() ? "The experiment " : path_ + ": ") + printable(sentence, 1000)};
}

void Field::expect(const std::string& wanted) const {
  if (failed()) return;
  if (value_ == nullptr) return fail("is missing. It must be " + wanted + ".");
  const std::string found = is(Json::Kind::kArray)    ? "a list"
                            : is(Json::Kind::kObject) ? "an object"
                            : is(Json::Kind::kString) ? quote(value_->text)
                                                      : to_json(*value_);
  fail("must be " + wanted + ", not " + found + ".");
}

}  // namespace sudoku::experiment
