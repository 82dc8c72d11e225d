#include "core/formats/read/plain/headings.hpp"

#include <algorithm>

#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/structured/source_code.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {

std::string_view variant_in_cell_names(std::string_view line) {
  if (line.size() > 200 || std::ranges::count_if(line, is_letter) < 2 || has(line, "<>")) return {};
  int names = 0;
  int numbers = 0;
  for (const std::string_view word : split_words(line, " \t,:;=+<>()[]")) {
    const bool is_name = is_letter(word[0]) && is_digit(word.back()) &&
                         (word.size() == 2 || to_upper(word[0]) == 'R') && parse_cell_name(word);
    if (!is_name && parse_count(word).value_or(0) <= 2) return {};
    ++(is_name ? names : numbers);
  }
  if (names < 2 || names > 8) return {};
  return has_any(line, "<>") ? "greater-than" : numbers == 1 ? "killer" : "";
}

std::optional<Setting> parse_setting(std::string_view line) {
  if (line.empty() || (!is_letter(line[0]) && line[0] != '"')) return std::nullopt;
  const std::size_t at = line.substr(0, 60).find_first_of(line.ends_with(").") ? ":=(" : ":=");
  if (at == line.npos || line.substr(at).starts_with("://") || line.substr(at).starts_with("=="))
    return std::nullopt;
  std::string_view name = trim(line.substr(0, at), " \t\"");
  if (has_any(name, "({") || line.substr(at).starts_with("::")) return std::nullopt;
  if (line.ends_with(';') || line.substr(at).starts_with(":="))
    name = variable_name(name);  // without its type
  return Setting{name, trim(line.substr(at + 1), line[at] == '(' ? " )." : " \t=;,\"'")};
}

// Starts a new heading, unless one is still open. With `may_trail` it is a trailer if it directly follows a
// puzzle. With `keeps_refusal`, a variant that the last heading named still applies.
void Headings::open(bool may_trail, bool keeps_refusal) {
  if (!may_trail) end_trailer();
  if (is_open_) return;
  previous_ = current_;
  current_ = std::make_shared<Review>(keeps_refusal && previous_->refuses() ? *previous_ : Review());
  count_at_start_ = collector_.count();
  is_open_ = true;
  is_trailer_ = may_trail && follows_puzzle_;
}

// Applies a trailer to the last puzzle, and goes back to the heading that was in force before it.
void Headings::end_trailer() {
  if (!std::exchange(is_trailer_, false)) return;
  collector_.review_last(*current_, line_);
  current_ = previous_;
  is_open_ = false;
}

void Headings::read_setting(std::string_view name, const Node& value, bool may_trail) {
  const Field field = classify_field(name);
  in_rules_ = field == Field::kRules;
  if (field == Field::kHarmless || field == Field::kSize ||
      (field == Field::kPuzzle && value.is_scalar() && value.text.empty()))
    return;
  const bool states_the_kind =
      field == Field::kTitle || field == Field::kKind || field == Field::kRules || field == Field::kVariant;
  open(may_trail && field != Field::kTitle, !states_the_kind);
  // A variant's name alone, as in "Cages:", heads its clues.
  if (field == Field::kVariant && value.is_scalar() && value.text.empty()) current_->rule(name);
  if (field == Field::kPuzzle)
    return value.is_object() ? current_->fields(value) : current_->words(value.text);
  current_->field(name, value);
}

void Headings::read(std::string_view line, std::int64_t number, bool may_trail) {
  line_ = number;
  const std::optional<Setting> setting = parse_setting(line);
  // Several words before a colon are a sentence, unless they are a field's name.
  const Field field = setting ? classify_field(setting->name) : Field::kUnknown;
  const std::string_view variant = variant_in_cell_names(line);
  if (setting && variant.empty() &&
      (!has(setting->name, ' ') || (field != Field::kUnknown && field != Field::kVariant))) {
    read_setting(setting->name, {.line = number, .text = std::string(setting->value)}, may_trail);
    if (field == Field::kRules) current_->words(setting->name);  // "Anti-king rules: ..."
    return;
  }
  in_rules_ = in_rules_ || plain_key(line) == "rules";
  if (in_rules_ || !variant.empty() || setting) {
    open(may_trail, true);
  } else {
    open(false, false);
  }
  if (names_only_classic(line)) current_->discount_outright_mentions();  // such as a page's own title
  current_->words(line);
  if (!variant.empty()) current_->rule(variant);
  // Outside comments and code, a sentence that says what must be is a rule even with no heading.
  if (may_trail && !has_any(line, "=({") &&
      has_part(lower_case(line.substr(0, 400)), "must cannot contain")) {
    const std::string_view rule = variant_in_rules(line);
    if (!rule.empty() && variant_in_words(line).certainty == Certainty::kNone) current_->rule(rule);
  }
  if (in_rules_ && has(line, ' ')) current_->rules({.line = number, .text = std::string(line)});
  if (has(lower_case(line.substr(0, 40)), "(tr)")) current_->is_by_column = true;  // as AMPL says it
}

void Headings::read_remark(std::string_view line, std::int64_t number) { read(line, number, true); }

// An .sdk file's headers are a letter after "#": the author, the date, the level and so on.
void Headings::read_comment(std::string_view line, std::int64_t number) {
  const bool is_header = line.size() > 2 && line[0] == '#' && is_letter(line[1]);
  const char letter = is_header ? to_upper(line[1]) : ' ';
  const bool is_spaced = is_header && line[2] == ' ';
  if (is_spaced && has("ABHLNSU", letter)) return;
  if (is_spaced && !has("CDT", letter))
    return read_setting(line.substr(0, 2), {.line = number, .text = std::string(line.substr(3))}, false);
  if (!is_spaced) read(trim(line, "#%/;` \t"), number, false);
  if (!has("CDT", letter)) return;
  open(false, !is_spaced);
  if (letter == 'C' && names_only_classic(line.substr(2))) current_->state_classic();
  current_->words(line.substr(2));
}

void Headings::read_field(std::string_view name, const Node& value) {
  line_ = value.line;
  read_setting(name, value, true);
  in_rules_ = false;
}

void Headings::read_gap() {
  end_trailer();
  follows_puzzle_ = in_rules_ = false;
}

const std::shared_ptr<Review>& Headings::use() {
  is_open_ = is_trailer_ = in_rules_ = false;
  follows_puzzle_ = true;
  return current_;
}

void Headings::finish() {
  if (!is_open_) return;
  if (!is_trailer_) current_->discount_outright_mentions();
  collector_.review_last(*current_, line_);
}

}  // namespace sudoku::formats
