#include "core/formats/read/markup/xml.hpp"

#include <algorithm>
#include <pugixml.hpp>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/structured/tree_reader.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

constexpr std::size_t kMostNodesHeld = 2'000'000;

bool is_game(pugi::xml_node element) {
  const auto holds_cells = [](pugi::xml_attribute attribute) {
    return is_listed(lower_case(attribute.name()), "data cells_data");
  };
  return lower_case(element.name()) == "game" &&
         std::any_of(element.attributes_begin(), element.attributes_end(), holds_cells);
}

class XmlReader {
 public:
  XmlReader(std::string_view xml, std::int64_t first_line, const ReadOptions& options, TextReader& text)
      : xml_(xml), line_(first_line), options_(options), text_(text) {}

  // The line of a byte of the document. Offsets mostly come in order, so it counts on from the last one.
  std::int64_t line_at(std::ptrdiff_t offset) {
    for (; counted_ < std::min(offset, std::ssize(xml_)); ++counted_) line_ += xml_[counted_] == '\n' ? 1 : 0;
    return line_;
  }

  // False if the element holds no puzzle.
  bool read(pugi::xml_node element) {
    if (is_game(element) || element.find_node(is_game)) {
      read_games(element, Review(), {}, 0);
      return true;
    }
    const Node tree = to_tree(element, 0);
    std::vector<Entry> entries;
    if (nodes_ > kMostNodesHeld) {
      entries.push_back(
          {.error = "This XML has too many elements. Write one puzzle a line.", .line = tree.line});
    } else if (lower_case(tree["format"].text) == "xcsp3") {
      entries.push_back(in_format(read_xcsp3(tree), "XCSP3"));
    } else {
      // The root's name says little, unless it is a variant's.
      Review review;
      if (!variant_in_name(tree.key).empty()) review.rule(tree.key);
      entries = find_puzzles(tree, false, options_);
      for (Entry& entry : entries) review.apply(entry);
      if (entries.empty()) {
        review.field("info", tree);
        if (review.refuses()) review.apply(entries.emplace_back(Entry{.line = tree.line}));
      }
    }
    const bool has_found = !entries.empty();
    text_.add_found(std::move(entries), "XML");
    return has_found;
  }

 private:
  // Attributes and children become members. Consecutive children of the same name become one member, a list.
  Node to_tree(pugi::xml_node element, std::size_t depth) {
    Node node{.kind = Node::Kind::kObject,
              .line = line_at(element.offset_debug()),
              .key = lower_case(element.name())};
    std::vector<Node>& members = node.items;
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (has(attribute.name(), ':')) continue;  // a schema or a namespace
      members.push_back({.line = node.line, .key = lower_case(attribute.name()), .text = attribute.value()});
    }
    bool last_is_list = false;
    for (const pugi::xml_node child : element.children()) {
      if (depth == kDeepestTree || ++nodes_ > kMostNodesHeld) break;
      if (child.type() != pugi::node_element) {
        node.text += child.value();
        continue;
      }
      Node member = to_tree(child, depth + 1);
      if (members.empty() || members.back().key != member.key) {
        members.push_back(std::move(member));
        last_is_list = false;
        continue;
      }
      if (!std::exchange(last_is_list, true)) {
        Node first = std::exchange(
            members.back(), {.kind = Node::Kind::kArray, .line = members.back().line, .key = member.key});
        first.key.clear();
        members.back().items.push_back(std::move(first));
      }
      member.key.clear();
      members.back().items.push_back(std::move(member));
    }
    node.text = trim(node.text);
    if (members.empty()) {
      node.kind = Node::Kind::kScalar;
      // An empty element may be a switch, as <antiknight/> is, or an empty list, as <cages/> is.
      if (node.text.empty() && classify_field(node.key) == Field::kVariant && !node.key.ends_with('s'))
        node.text = "true";
    } else if (!node.text.empty()) {
      members.push_back({.line = node.line, .key = "text", .text = std::exchange(node.text, {})});
    } else if (members.size() == 1 && last_is_list) {
      node.kind = Node::Kind::kArray;
      if (classify_field(members[0].key) == Field::kVariant) node.key = members[0].key;
      members = std::vector(std::move(members[0].items));
    }
    return node;
  }

  // OpenSudoku's collections are long, so each game becomes a tree by itself.
  void read_games(pugi::xml_node element, Review review, std::string title, std::size_t depth) {
    if (is_game(element)) {
      Entry entry = in_format(read_opensudoku_game(to_tree(element, depth), options_), "OpenSudoku");
      if (entry.puzzle && !title.empty()) entry.puzzle->title = printable(title, 200);
      review.apply(entry);
      return text_.add_found({std::move(entry)}, {});
    }
    const auto holds_games = [&](pugi::xml_node child) {
      return depth < 8 && (is_game(child) || child.find_node(is_game));
    };
    const auto review_field = [&](const Node& field) {
      if (field.key == "name") title = field.text;
      review.field(field.key, field);
    };
    for (const pugi::xml_attribute attribute : element.attributes())
      review_field({.line = 1, .key = lower_case(attribute.name()), .text = attribute.value()});
    // A field may come after the games, and line_at cannot count backward, so another reader converts it.
    for (const pugi::xml_node child : element.children()) {
      if (child.type() == pugi::node_element && !holds_games(child))
        review_field(XmlReader({}, 1, options_, text_).to_tree(child, depth));
    }
    for (const pugi::xml_node child : element.children()) {
      if (holds_games(child)) read_games(child, review, title, depth + 1);
    }
  }

  std::string_view xml_;
  std::int64_t line_;
  std::ptrdiff_t counted_ = 0;
  std::size_t nodes_ = 0;
  const ReadOptions& options_;
  TextReader& text_;
};

}  // namespace

void read_xml(std::string_view xml, std::int64_t first_line, const ReadOptions& options, TextReader& text) {
  pugi::xml_document document;
  const pugi::xml_parse_result result =
      document.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
  XmlReader reader(xml, first_line, options, text);
  bool has_found = false;
  for (const pugi::xml_node root : document.children())
    has_found |= reader.read(root);  // what precedes an error is still there
  Entry error{.error = "This XML holds no puzzle. OpenSudoku keeps each in <game data=\"...\"/>.",
              .line = first_line};
  if (!result) {
    error = {.error = join({"The XML cannot be read: ", result.description(), "."}),
             .line = reader.line_at(std::min(result.offset, std::ssize(xml) - 1))};
  }
  if (!result || !has_found) text.add_found({error}, "XML");
}

}  // namespace sudoku::formats
