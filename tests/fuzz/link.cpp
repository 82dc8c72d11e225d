#include "core/formats/link.hpp"

#include "tests/fuzz/require.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudoku;
  const auto link = formats::read_link({reinterpret_cast<const char*>(data), size});
  if (!link) {
    require(!link.error().message.empty(), "a refusal has a message");
    require_printable(link.error().message);
    return 0;
  }
  require_printable(link->puzzle.title);
  // Compared as text, since a parameter may be NaN.
  const std::string written = formats::write_link(*link);
  if (written.size() > formats::kMaxLinkBytes) return 0;
  const auto again = formats::read_link(written);
  require(again && formats::write_link(*again) == written, "a written link reads back");
  require(!formats::read_link(written.substr(0, size * 7919 % written.size())),
          "a link that is cut short does not open");
  return 0;
}
