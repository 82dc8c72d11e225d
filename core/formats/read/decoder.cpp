#include "core/formats/read/decoder.hpp"

#include <bit>

#include "core/base/simd.hpp"
#include "core/base/text.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::formats {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kBytesToDetect = 8;

constexpr const char* kPictureAdvice = "a picture, and pictures are not read. Type the puzzle in.";
// How a file that is not text starts, and what to say of it.
constexpr std::pair<std::string_view, const char*> kSignatures[]{
    {"PK\3\4", "a zip archive or a workbook. Unpack it, or save the sheet as CSV."},
    {"\xD0\xCF\x11\xE0", "an Office document. Save it as CSV or plain text."},
    {"\x1F\x8B", "compressed with gzip. Unpack it first."},
    {"%PDF", "a PDF. Paste the puzzle's text, or type it in."},
    {"{\\rtf", "rich text. Save it as plain text."},
    {"\x89PNG", kPictureAdvice},
    {"\xFF\xD8\xFF", kPictureAdvice},
    {"GIF8", kPictureAdvice},
    {"RIFF", kPictureAdvice},
};

// The first line break from `at` on, or the end of the text.
std::size_t find_line_break(std::string_view text, std::size_t at) {
  for (; at + sizeof(simd::Bytes) <= text.size(); at += sizeof(simd::Bytes)) {
    const auto bytes = simd::load<simd::Bytes>(&text[at]);
    const std::uint32_t breaks = simd::top_bits((simd::Bytes)((bytes == '\n') | (bytes == '\r')));
    if (breaks != 0) return at + std::countr_zero(breaks);
  }
  return std::min(text.find_first_of("\n\r", at), text.size());
}

}  // namespace

void LineDecoder::detect_encoding() {
  const std::string_view start = std::string_view(undecoded_).substr(0, kBytesToDetect);
  const auto is_zero = [&](std::size_t at) { return at < start.size() && start[at] == '\0'; };
  unit_bytes_ = 1;
  for (const auto& [signature, advice] : kSignatures) {
    if (start.starts_with(signature)) error_ = join({"This file is ", advice});
  }
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
    unit_bytes_ = 4;
  } else if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF") ||
             (is_zero(0) != is_zero(1) && is_zero(2) == is_zero(0) && is_zero(3) == is_zero(1))) {
    unit_bytes_ = 2;
  } else if (error_.empty() && has(start, "\0\0"sv)) {
    error_ = "This file holds binary data, not text.";
  }
  big_endian_ = is_zero(0) || start.starts_with("\xFE");
}

void LineDecoder::decode() {
  if (unit_bytes_ == 0) detect_encoding();
  if (unit_bytes_ == 1) text_ += undecoded_;
  const std::size_t whole = undecoded_.size() / unit_bytes_ * unit_bytes_;
  for (std::size_t at = 0; unit_bytes_ > 1 && at < whole; at += unit_bytes_) {
    char32_t code = 0;
    for (int byte = 0; byte < unit_bytes_; ++byte) {
      code = code << 8 |
             static_cast<unsigned char>(undecoded_[at + (big_endian_ ? byte : unit_bytes_ - 1 - byte)]);
    }
    // UTF-16 writes a large code as two surrogates: one from D800 (0x36 << 10), then one from DC00.
    const char32_t high = high_surrogate_;
    high_surrogate_ = code >> 10 == 0x36 ? code : 0;
    if (high != 0 && code >> 10 == 0x37) code = 0x10000 + ((high & 0x3FF) << 10 | (code & 0x3FF));
    if (high_surrogate_ == 0) append_utf8(text_, code > 0x10FFFF ? 0xFFFD : code);
  }
  undecoded_.erase(0, whole);
}

void LineDecoder::feed(std::string_view bytes) {
  text_.erase(0, line_start_);
  scanned_ -= line_start_;
  line_start_ = 0;
  (unit_bytes_ == 1 ? text_ : undecoded_) += bytes;
  if (unit_bytes_ != 0 || undecoded_.size() >= kBytesToDetect) decode();
}

void LineDecoder::finish() {
  decode();
  finished_ = true;
}

std::optional<std::string_view> LineDecoder::next_line() {
  if (!error_.empty()) return std::nullopt;
  if (after_return_ && scanned_ < text_.size()) {
    if (text_[scanned_] == '\n') line_start_ = ++scanned_;
    after_return_ = false;
  }
  scanned_ = find_line_break(text_, scanned_);
  std::string_view line = std::string_view(text_).substr(line_start_, scanned_ - line_start_);
  if (line.size() > kMaxDocumentBytes) error_ = "This line is longer than the limit of 64 MB.";
  if (!error_.empty() || (scanned_ == text_.size() && (!finished_ || line.empty()))) return std::nullopt;
  if (scanned_ < text_.size()) after_return_ = text_[scanned_++] == '\r';
  line_start_ = scanned_;
  ++line_number_;
  if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);  // on any line, since files get joined
  return line;
}

}  // namespace sudoku::formats
