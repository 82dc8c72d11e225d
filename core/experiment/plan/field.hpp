#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/experiment/json.hpp"
#include "core/solve/options.hpp"

namespace sudoku::experiment {

// A place in a JSON document, such as methods[0].runs, which may hold nothing. Reading a wrong value records
// an error with that path and returns a harmless value. So the caller need not check after every read, and
// looks at the first error when it is done.
class Field {
 public:
  Field(const Json& root, std::optional<Error>& first_problem) : value_(&root), problem_(&first_problem) {}

  explicit operator bool() const { return value_ != nullptr && value_->kind != Json::Kind::kNull; }
  bool is(Json::Kind kind) const { return value_ != nullptr && value_->kind == kind; }
  const std::string& key() const { return key_; }

  Field operator[](std::string_view key) const;
  std::vector<Field> members() const;
  // The items of a list that is not empty. A lone value counts as a list of one, and nothing as none.
  std::vector<Field> items() const;
  // Requires an object with no other members than these, each at most once.
  void allow_only(const Words& keys) const;

  double any_number() const;
  double within(solve::Range range) const;
  double number(double minimum, double maximum) const { return within({minimum, maximum, false}); }
  double whole(double minimum, double maximum) const { return within({minimum, maximum, true}); }
  // The text as it was written. Any other kind of value gives an empty text, and no error.
  std::string_view any_text() const { return value_ != nullptr ? value_->text : std::string_view(); }
  // Requires a text of at most `longest` characters that is not blank, and makes it printable.
  std::string text(int longest) const;

  void fail(const std::string& sentence) const;
  // Fails with "must be <this>, not <what it is>".
  void expect(const std::string& wanted) const;
  bool failed() const { return problem_->has_value(); }

 private:
  Field child(const Json* value, const std::string& step) const;

  const Json* value_;
  std::optional<Error>* problem_;
  std::string path_;
  std::string key_;
};

}  // namespace sudoku::experiment
