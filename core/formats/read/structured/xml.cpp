#include "core/formats/read/structured/xml.hpp"

#include <algorithm>
#include <pugixml.hpp>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

// OpenSudoku's saved game: "version: 1", then for each cell its value, its notes and whether it is editable.
Entry read_saved_game(std::string_view data) {
  const Words fields = split_words(data.substr(0, 1 << 16), "| \n");
  const std::size_t stride = (fields.size() - 2) / 81;
  if (fields.size() < 2 || stride < 3 || stride > 4 || fields.size() != 2 + 81 * stride) {
    return entry_of_error({"This saved game of OpenSudoku is damaged, or of an unknown version."});
  }
  Words cells;
  for (std::size_t at = 2; at < fields.size(); at += stride)
    cells.push_back(fields[at + stride - 1] == "0" ? fields[at] : "0");
  Entry entry = read_cells(cells, {});
  entry.notes.emplace_back(kProgressNote);
  return entry;
}

class XmlWalker : public pugi::xml_tree_walker {
 public:
  XmlWalker(const ReadOptions& options, Collector& collector, std::string_view text, std::int64_t first_line)
      : options_(options), collector_(collector), text_(text), line_(first_line) {}

  // Offsets come in order, so counting on from the last keeps this linear.
  std::int64_t line_at(std::ptrdiff_t offset) {
    for (; counted_ < std::min(offset, std::ssize(text_)); ++counted_)
      line_ += text_[counted_] == '\n' ? 1 : 0;
    return line_;
  }

  bool for_each(pugi::xml_node& node) override {
    const bool is_text = node.type() != pugi::node_element;
    const std::string name = lower_case(is_text ? node.parent().name() : node.name());
    if (name == "solution") return true;
    const std::int64_t line = line_at(node.offset_debug());
    if (is_text) {
      read_value(name, node.value(), line, false);
      return true;
    }
    if (name == "game") variant_ = collection_variant_;
    if (const std::string_view variant = variant_in_name(name); !variant.empty()) {
      variant_ = collection_variant_ = variant;
      collector_.refuse_last(variant);
    }
    for (const pugi::xml_attribute attribute : node.attributes()) {
      if (is_one_of(attribute.name(), "type variant")) variant_ = variant_in_name(attribute.value());
    }
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const std::string key = lower_case(attribute.name());
      read_value(key, attribute.value(), line, name == "game" && is_one_of(key, "data cells_data"));
    }
    return true;
  }

 private:
  void read_value(std::string_view name, std::string_view value, std::int64_t line, bool is_game) {
    if (name == "name") title_ = printable(trim(value), 200);
    if (is_one_of(name, "type variant")) variant_ = variant_in_name(value);
    if (!is_game && (value.size() < 16 || is_one_of(name, "solution original_values command_stack"))) return;
    const bool is_saved = is_game && value.starts_with("version:");
    for (Entry& entry :
         is_saved ? std::vector{read_saved_game(value)} : read_embedded_text(value, options_)) {
      if (!entry.puzzle && entry.choices.empty() && !is_game) continue;
      if (!variant_.empty()) entry = refuse_variant(variant_);
      if (entry.puzzle && !title_.empty()) entry.puzzle->title = title_;
      entry.format = is_game ? "OpenSudoku" : "XML";
      collector_.add(std::move(entry), line, {});
    }
  }

  const ReadOptions& options_;
  Collector& collector_;
  std::string_view text_;
  std::int64_t line_;
  std::ptrdiff_t counted_ = 0;
  std::string title_;
  std::string_view variant_;
  std::string_view collection_variant_;
};

}  // namespace

bool starts_xml(std::string_view line) {
  if (line.size() < 3 || line[0] != '<') return false;
  return has("?!", line[1]) || (is_letter(line[1]) && !has(line.substr(0, line.find_first_of(" >")), "://"));
}

void read_xml(std::string_view text, std::int64_t first_line, const ReadOptions& options,
              Collector& collector) {
  pugi::xml_document document;
  const pugi::xml_parse_result result =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  const std::int64_t before = collector.count();
  XmlWalker walker(options, collector, text, first_line);
  document.traverse(walker);  // what precedes an error is still there
  if (!result) {
    const std::int64_t line = walker.line_at(std::min(result.offset, std::ssize(text) - 1));
    collector.add(entry_of_error({"The XML cannot be read: ", result.description(), "."}), line, "XML");
  } else if (collector.count() == before) {
    collector.add(
        entry_of_error({"This XML holds no puzzle. OpenSudoku keeps each in <game data=\"...\"/>."}),
        first_line, "XML");
  }
}

}  // namespace sudoku::formats
