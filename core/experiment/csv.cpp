#include "core/experiment/csv.hpp"

#include <algorithm>

namespace sudoku::experiment {
namespace {

// A spreadsheet runs a field that begins like a formula, even in quotation marks. An apostrophe stops that.
bool looks_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos && has("=+-@", text[first]);
}

}  // namespace

std::string csv_field(const Json& value) {
  if (value.kind == Json::Kind::kString)
    return join({looks_like_formula(value.text) ? "\"'" : "\"", replace_all(value.text, "\"", "\"\""), "\""});
  const std::string text = to_json(value);
  return text == "null" ? "" : text;
}

CsvReader::CsvReader(std::string_view text) : rest_(text) {
  skip_prefix(rest_, "\xEF\xBB\xBF");  // a byte order mark
  if (has(rest_, '\0'))
    fault_ = Error{"This is not CSV in UTF-8: it holds a NUL byte. Save it as CSV UTF-8."};
  std::string_view header = trim(rest_, "\r\n");
  header = take_until(header, "\r\n");
  for (const char each : {';', '\t'}) {
    if (std::ranges::count(header, each) > std::ranges::count(header, separator_)) separator_ = each;
  }
}

std::string CsvReader::take_field() {
  std::string field;
  while (skip_prefix(rest_, " ")) continue;
  // Inside quotation marks, two of them stand for one.
  for (bool again = false; skip_prefix(rest_, "\""); again = true) {
    if (!has(rest_, '"')) fault_ = Error{join({"Line ", line_, ": a quotation mark is not closed."})};
    const std::string_view part = take_until(rest_, "\"");
    line_ += std::ranges::count(part, '\n');
    field.append(again ? "\"" : "").append(part);
  }
  const char ends[]{separator_, '\r', '\n', '\0'};
  const std::size_t length = std::min(rest_.find_first_of(ends), rest_.size());
  field += trim(rest_.substr(0, length));
  rest_.remove_prefix(length);
  return field.starts_with('\'') && looks_like_formula(field.substr(1)) ? field.substr(1) : field;
}

bool CsvReader::read(std::vector<std::string>& fields) {
  while (!rest_.empty() && !fault_) {
    row_line_ = line_;
    fields.clear();
    do {
      fields.push_back(take_field());
    } while (skip_prefix(rest_, {&separator_, 1}));
    skip_prefix(rest_, "\r");
    skip_prefix(rest_, "\n");
    ++line_;
    if (!std::ranges::all_of(fields, &std::string::empty)) return !fault_;
  }
  return false;
}

}  // namespace sudoku::experiment
