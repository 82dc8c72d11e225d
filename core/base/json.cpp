#include "core/base/json.hpp"

namespace sudoku::inline base {

// Writes what goes before a key or a value: a comma unless it comes first, and perhaps a new line.
void JsonWriter::begin_item() {
  if (std::exchange(after_key_, false)) return;
  if (!std::exchange(first_item_, false)) out_ += ',';
  if (depth_ > 0 && depth_ <= indented_levels_) out_.append("\n").append(2 * depth_, ' ');
}

JsonWriter& JsonWriter::begin(char bracket) {
  begin_item();
  out_ += bracket;
  ++depth_;
  first_item_ = true;
  return *this;
}

JsonWriter& JsonWriter::end(char bracket) {
  if (--depth_ < indented_levels_ && !first_item_) out_.append("\n").append(2 * depth_, ' ');
  out_ += bracket;
  first_item_ = false;
  return *this;
}

JsonWriter& JsonWriter::literal(std::string_view token) {
  begin_item();
  out_ += token;
  return *this;
}

JsonWriter& JsonWriter::integer(std::int64_t number) {
  if (number < 0 || number > 9) return literal(std::to_string(number));
  // A grid's domains are hundreds of single digits, and this way is several times faster.
  begin_item();
  out_ += static_cast<char>('0' + number);
  return *this;
}

// Bytes that are not UTF-8 are converted on the way, so the output is always valid.
JsonWriter& JsonWriter::text(std::string_view characters) {
  const auto stands_for_itself = [](unsigned char byte) {
    return byte >= ' ' && byte < 0x80 && byte != '"' && byte != '\\';
  };
  literal("\"");
  while (true) {
    std::size_t plain = 0;
    while (plain < characters.size() && stands_for_itself(characters[plain])) ++plain;
    out_ += characters.substr(0, plain);
    characters.remove_prefix(plain);
    if (characters.empty()) break;
    const char32_t code = take_character(characters);
    if (code < 0x80) out_ += code < 16 ? "\\u000" : code < ' ' ? "\\u001" : "\\";
    append_utf8(out_, code < ' ' ? "0123456789abcdef"[code % 16] : code);
  }
  out_ += '"';
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  text(name);
  out_ += ':';
  if (depth_ <= indented_levels_) out_ += ' ';
  after_key_ = true;
  return *this;
}

}  // namespace sudoku::inline base
