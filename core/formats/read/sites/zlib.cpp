#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "core/base/text.hpp"
#include "core/formats/read/sites/unpack.hpp"

namespace sudoku::formats {
namespace {

using CodeLengths = std::vector<std::uint8_t>;

// A canonical Huffman code: its symbols, by the length of their codes and then by number.
struct HuffmanCode {
  explicit HuffmanCode(const CodeLengths& lengths) {
    for (int length = 1; length < 16; ++length) {
      for (int symbol = 0; symbol < std::ssize(lengths); ++symbol) {
        if (lengths[symbol] != length) continue;
        symbols.push_back(symbol);
        ++counts[length];
      }
    }
  }

  std::array<int, 16> counts{};
  std::vector<int> symbols;
};

class Inflater {
 public:
  explicit Inflater(std::string_view bytes) : bytes_(bytes) {}

  std::optional<std::string> run() {
    const int method = take_bits(8);
    failed_ |= method % 16 != 8 || (256 * method + take_bits(8)) % 31 != 0;
    for (bool is_last = false; !is_last && !failed_;) {
      is_last = take_bits(1) == 1;
      const int kind = take_bits(2);
      failed_ |= kind == 3;
      if (kind == 0) copy_stored_block();
      if (kind == 1) decode_block(fixed_lengths(), 288);
      if (kind == 2) decode_dynamic_block();
    }
    verify_checksum();
    return failed_ ? std::nullopt : std::optional(output_);
  }

 private:
  int take_bits(int count) {
    int number = 0;
    for (int bit = 0; bit < count && !failed_; ++bit, ++position_) {
      failed_ = position_ / 8 >= bytes_.size();
      if (!failed_) number |= (static_cast<unsigned char>(bytes_[position_ / 8]) >> position_ % 8 & 1) << bit;
    }
    return number;
  }

  void skip_to_byte() { position_ = (position_ + 7) / 8 * 8; }

  int take_symbol(const HuffmanCode& code) {
    int rank = 0;  // among the codes of the current length
    for (int length = 1, passed = 0; length < 16;
         passed += code.counts[length], rank -= code.counts[length++]) {
      rank = 2 * rank + take_bits(1);
      if (rank < code.counts[length]) return code.symbols[passed + rank];
    }
    failed_ = true;
    return 0;
  }

  // Lengths and distances come in groups of `group` symbols, each group with one more extra bit.
  int take_amount(int symbol, int group) {
    if (symbol < 2 * group) return symbol;
    const int extra = symbol / group - 1;
    return ((group + symbol % group) << extra) + take_bits(extra);
  }

  void copy_stored_block() {
    skip_to_byte();
    int length = take_bits(16);
    failed_ |= (length ^ take_bits(16)) != 0xFFFF;
    while (length-- > 0 && !failed_) output_ += static_cast<char>(take_bits(8));
  }

  static CodeLengths fixed_lengths() {
    CodeLengths lengths(144, 8);
    lengths.resize(256, 9);
    lengths.resize(280, 7);
    lengths.resize(288, 8);
    lengths.resize(288 + 30, 5);
    return lengths;
  }

  void decode_dynamic_block() {
    static constexpr std::uint8_t kOrder[]{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    const int literals = take_bits(5) + 257;
    const int total = literals + take_bits(5) + 1;
    CodeLengths lengths(19);
    for (int at = 0, count = take_bits(4) + 4; at < count; ++at) lengths[kOrder[at]] = take_bits(3);
    const HuffmanCode code(lengths);
    lengths.clear();
    while (std::ssize(lengths) < total && !failed_) {
      const int symbol = take_symbol(code);
      const int repeats = symbol < 16 ? 1 : symbol == 18 ? 11 + take_bits(7) : 3 + take_bits(symbol - 14);
      const int length = symbol < 16 ? symbol : symbol == 16 && !lengths.empty() ? lengths.back() : 0;
      lengths.resize(lengths.size() + repeats, length);
    }
    failed_ |= std::ssize(lengths) != total;
    if (!failed_) decode_block(lengths, literals);
  }

  void decode_block(const CodeLengths& lengths, int literal_count) {
    const HuffmanCode literals({lengths.begin(), lengths.begin() + literal_count});
    const HuffmanCode distances({lengths.begin() + literal_count, lengths.end()});
    for (int symbol = 0; !failed_ && (symbol = take_symbol(literals)) != 256;) {
      if (symbol < 256) {
        output_ += static_cast<char>(symbol);
        continue;
      }
      int length = symbol == 285 ? 258 : 3 + take_amount(symbol - 257, 4);
      const std::size_t distance = 1 + take_amount(take_symbol(distances), 2);
      failed_ |= distance > output_.size() || output_.size() > kMostUnpackedBytes;
      while (length-- > 0 && !failed_) output_ += output_[output_.size() - distance];
    }
  }

  void verify_checksum() {
    std::uint32_t low = 1;
    std::uint32_t high = 0;
    for (const char byte : output_) {
      low = (low + static_cast<unsigned char>(byte)) % 65521;
      high = (high + low) % 65521;
    }
    skip_to_byte();
    for (const std::uint32_t byte : {high / 256, high % 256, low / 256, low % 256}) {
      const bool matches = take_bits(8) == static_cast<int>(byte);
      failed_ |= !matches;
    }
  }

  std::string_view bytes_;
  std::size_t position_ = 0;
  std::string output_;
  bool failed_ = false;
};

}  // namespace

std::optional<std::string> unpack_zlib(std::string_view base32) {
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char digit : base32) {
    if (!is_digit(digit) && !is_letter(digit)) break;
    bits = bits << 5 | (is_digit(digit) ? digit - '0' : (to_upper(digit) - 'A' + 10) % 32);
    count += 5;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return Inflater(bytes).run();
}

}  // namespace sudoku::formats
