#include "core/variants/code.hpp"

#include <charconv>
#include <utility>

#include "core/base/text.hpp"
#include "core/variants/clues.hpp"
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdef";
// The letters for a move to a touching cell. They are a 3×3 block, row by row, with the current cell in its
// middle.
constexpr std::string_view kMoves = "ABCD EFGH";

char letter_of(Direction move) { return kMoves[3 * move.rows + move.columns + 4]; }

// Only letters, digits and spaces stand for themselves, so that no text can pass for a part of the code.
std::string escaped(std::string_view text) {
  std::string code;
  for (const char symbol : text) {
    const auto byte = static_cast<unsigned char>(symbol);
    const bool is_plain = is_letter(symbol) || is_digit(symbol) || symbol == ' ';
    code += is_plain ? std::string{symbol} : std::string{'.', kHexDigits[byte / 16], kHexDigits[byte % 16]};
  }
  return code;
}

std::string unescaped(std::string_view code) {
  std::string text(take_until(code, "."));
  for (const std::string_view part : split_words(code, ".")) {
    std::uint8_t byte = '?';
    const std::string_view digits = part.substr(0, 2);
    std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16);
    text.append(1, static_cast<char>(byte)).append(part.substr(digits.size()));
  }
  return printable_lines(text);
}

std::string cells_code(const Cells& cells, int side) {
  std::string code;
  for (std::size_t at = 0; at < cells.size(); ++at) {
    const int last = cells[at > 0 ? at - 1 : 0];
    const bool touches = kings_moves_between(last, cells[at], side) == 1;
    code += touches ? std::string{letter_of(way_between(last, cells[at], side))}
                    : std::string{kHexDigits[cells[at] / side], kHexDigits[cells[at] % side]};
  }
  return code;
}

std::string clue_code(const Clue& clue, int side) {
  std::string code = looks_inward(clue.kind->form)
                         ? cells_code({clue.cells[0]}, side) + letter_of(clue.direction)
                         : cells_code(clue.cells, side);
  code += join({"-", clue.value ? join({*clue.value}) : "", "-", cells_code(clue.partners, side)});
  for (const Value value : clue.values) code += symbol_of(value);
  return std::string(trim_end(code, "-"));
}

std::string drawing_code(const Drawing& drawing) {
  std::string code = join({",drawing:", drawing.key, ":"});
  for (const auto& [name, text] : drawing.style) code += join({escaped(name), "-", escaped(text), "-"});
  for (const std::vector<std::string>& path : drawing.paths) {
    code += ':';
    for (const std::string& name : path) code += escaped(name) + '-';
  }
  return code;
}

class CodeReader {
 public:
  explicit CodeReader(const Shape& shape) : variant{&shape, boxes_of(shape)} {}

  std::optional<Error> read_section(std::string_view section) {
    const std::string_view name = take_until(section, ":");
    if (name == "regions") return read_regions(section);
    if (name == "drawing") return read_drawing(section);
    if (name == "author" || name == "text") {
      (name == "text" ? variant.prose : variant.author) = unescaped(section);
      return std::nullopt;
    }
    const RuleKind* kind = kind_named(name);
    if (kind == nullptr)
      return Error{
          join({"The rule ", quote(name), " is not known, and an answer without it could be wrong."})};
    if (is_global(kind->form))
      return section.empty() ? add_clue(variant, {kind}) : unreadable(*kind, section);
    for (const std::string_view item : split_fields(section, ":")) {
      if (auto error = read_clue(*kind, item)) return error;
    }
    return std::nullopt;
  }

  Variant variant;

 private:
  std::optional<Error> unreadable(const RuleKind& kind, std::string_view item) const {
    return Error{join({"The ", kind.name, " ", quote(item), " is miswritten, or leaves the ", variant.side(),
                       "×", variant.side(), " grid."})};
  }

  static std::optional<Direction> move_of(char letter) {
    const int place = letter == ' ' ? -1 : static_cast<int>(kMoves.find(letter));
    return place < 0 ? std::nullopt : std::optional(Direction{place / 3 - 1, place % 3 - 1});
  }

  std::optional<Cells> read_cells(std::string_view code) const {
    Cells cells;
    while (!code.empty() && std::ssize(cells) <= variant.shape->cells()) {
      const auto move = cells.empty() ? std::nullopt : move_of(code[0]);
      if (!move && code.size() < 2) return std::nullopt;
      const auto digit = [&](int at) { return static_cast<int>(kHexDigits.find(code[at])); };
      const auto cell = move ? variant.step(cells.back(), *move) : variant.step(0, {digit(0), digit(1)});
      if (!cell) return std::nullopt;
      cells.push_back(*cell);
      code.remove_prefix(move ? 1 : 2);
    }
    return code.empty() ? std::optional(cells) : std::nullopt;
  }

  std::optional<Error> read_clue(const RuleKind& kind, std::string_view item) {
    std::string_view rest = item;
    const std::string_view place = take_until(rest, "-");
    const std::string_view value = take_until(rest, "-");
    const bool has_partners = kind.form == Form::kArrow || kind.form == Form::kClone;
    const auto cells = read_cells(looks_inward(kind.form) ? place.substr(0, 2) : place);
    const auto partners = read_cells(has_partners ? rest : "");
    Clue clue{.kind = &kind, .value = parse_count(value)};
    if (!cells || !partners || (!value.empty() && !clue.value) ||
        (!rest.empty() && !has_partners && kind.form != Form::kCorner))
      return unreadable(kind, item);
    clue.cells = *cells;
    clue.partners = *partners;
    if (looks_inward(kind.form)) {
      const auto direction = place.size() == 3 ? move_of(place[2]) : std::nullopt;
      if (!direction) return unreadable(kind, item);
      clue.direction = *direction;
      clue.cells = cells_along(variant, clue.cells[0], *direction);
    }
    for (const char symbol : has_partners ? "" : rest)
      clue.values.push_back(std::string_view("123456789ABCDEFG").find(symbol) + 1);
    return add_clue(variant, std::move(clue));
  }

  std::optional<Error> read_regions(std::string_view labels) {
    const std::string allowed = join({"x", kHexDigits.substr(0, variant.side())});
    if (std::ssize(labels) != variant.shape->cells() || !has_only(labels, allowed))
      return Error{
          join({"The regions must be ", variant.shape->cells(), " of the characters ", allowed, "."})};
    for (std::size_t cell = 0; cell < labels.size(); ++cell)
      variant.regions[cell] = static_cast<int>(allowed.find(labels[cell])) - 1;
    return check_regions(variant);
  }

  std::optional<Error> read_drawing(std::string_view section) {
    const Words parts = split_fields(section, ":");
    const auto texts_of = [](std::string_view part) {
      std::vector<std::string> texts;
      while (!part.empty()) texts.push_back(unescaped(take_until(part, "-")));
      return texts;
    };
    if (variant.drawings.size() == kMostDrawings || parts.size() < 2 ||
        !is_one_of(parts[0], "line circle rectangle text cage c"))
      return Error{join({"The drawing ", quote(section), " is miswritten, or one too many."})};
    Drawing drawing{std::string(parts[0])};
    const std::vector<std::string> style = texts_of(parts[1]);
    for (std::size_t at = 1; at < style.size(); at += 2) drawing.style.emplace_back(style[at - 1], style[at]);
    for (const std::string_view path : std::span(parts).subspan(2)) drawing.paths.push_back(texts_of(path));
    if (drawing.key != "line") drawing.paths.resize(1);
    variant.drawings.push_back(std::move(drawing));
    return std::nullopt;
  }
};

}  // namespace

std::string code_name(const RuleKind& kind) {
  if (&kind == &kRisingDiagonal) return "diagonal-up";
  if (&kind == &kFallingDiagonal) return "diagonal-down";
  return join({kind.form == Form::kNegative ? "all-" : "", kind.key});
}

const RuleKind* kind_named(std::string_view name) {
  for (const RuleKind* kind : rule_kinds()) {
    if (code_name(*kind) == name) return kind;
  }
  return nullptr;
}

std::string write_code(const Rules& rules) {
  if (rules.classic()) return "";
  const Variant& variant = rules.variant();
  std::string code = join({kCodeVersion});
  if (variant.regions != boxes_of(*variant.shape)) {
    code += ",regions:";
    for (const int region : variant.regions) code += region == kNoRegion ? 'x' : kHexDigits[region];
  }
  for (const RuleKind* kind : rule_kinds()) {
    std::string heading = "," + code_name(*kind);
    for (const Clue& clue : variant.clues) {
      if (clue.kind != kind) continue;
      code += std::exchange(heading, "");
      if (!clue.cells.empty()) code += ":" + clue_code(clue, variant.side());
    }
  }
  for (const Drawing& drawing : variant.drawings) code += drawing_code(drawing);
  if (!variant.author.empty()) code += ",author:" + escaped(variant.author);
  if (!variant.prose.empty()) code += ",text:" + escaped(variant.prose);
  return code;
}

Result<Rules> read_code(std::string_view code, int side) {
  if (code.empty()) return Rules();
  const Shape* shape = Shape::of_variant_side(side);
  if (shape == nullptr) return Error{join({"A variant's side must be from 4 to 16, not ", side, "."})};
  if (code.size() > kLongestCode)
    return Error{join({"The rules are longer than the limit of ", grouped(kLongestCode), " characters."})};
  const std::string_view version = take_until(code, ",");
  if (parse_count(version) != kCodeVersion) {
    return Error{join({"The rules have the version ", quote(version), ", but this release reads version ",
                       kCodeVersion, "."})};
  }
  CodeReader reader(*shape);
  for (const std::string_view section : split_words(code, ",")) {
    if (auto error = reader.read_section(trim(section))) return *error;
  }
  return rules_of(std::move(reader.variant));
}

}  // namespace sudoku::variants
