#include <set>

#include "core/experiment/numbers.hpp"
#include "core/experiment/plan/plan.hpp"
#include "core/grid/paper_puzzles.hpp"
#include "core/grid/rules.hpp"
#include "core/variants/code.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kLongestPath = 4096;

// Makes up names for the puzzles that the experiment does not name itself. No name is given out twice, nor
// one that the experiment uses anywhere in its list.
class Namer {
 public:
  explicit Namer(const std::vector<Field>& entries) {
    for (const Field& entry : entries) {
      const Field name = entry.is(Json::Kind::kObject) ? entry["name"] : entry;
      if (name.is(Json::Kind::kString)) taken_.insert(printable(name.any_text(), kLongestName));
    }
  }

  // The wanted name, or else that with the first free number from the puzzle's position on: "A (3)".
  std::string unique(const std::string& wanted, int position) {
    std::string name = wanted;
    // Going on from the last number keeps a file of many equal titles from trying each number many times.
    while (!taken_.insert(name).second) {
      int& number = last_number_[wanted];
      number = std::max(number + 1, position);
      name = join({wanted, " (", number, ")"});
    }
    return name;
  }

 private:
  std::set<std::string> taken_;
  std::map<std::string, int> last_number_;
};

std::optional<Puzzle> library_puzzle(const Field& entry) {
  const std::string name = entry.text(kMaxCells);
  for (const NamedLine& each : kPaperPuzzles) {
    if (each.name == name) return Puzzle{.givens = *from_line(each.line), .title = name};
  }
  entry.fail("there is no puzzle " + quote(name) +
             ". Choose from: " + listed(kPaperPuzzles, &NamedLine::name) +
             R"(, or write {"name": "…", "puzzle": "<line form>"}.)");
  return std::nullopt;
}

std::vector<ValueSet> read_pencil_marks(const Field& list, const Shape& shape) {
  std::vector<ValueSet> sets;
  for (const Field& set : list.items())
    sets.push_back(static_cast<ValueSet>(set.whole(0, shape.all_values())));
  if (list && static_cast<int>(sets.size()) != shape.cells()) {
    list.fail("must hold " + counted(shape.cells(), "number") + ", one a cell.");
  }
  return sets;
}

std::optional<Puzzle> written_puzzle(const Field& entry, int position, Namer& namer) {
  entry.allow_only({"name", "puzzle", "candidates", "rules"});
  const Field line = entry["puzzle"];
  const std::string symbols = line.text(kMaxCells);
  const std::string code = entry["rules"] ? entry["rules"].text(variants::kLongestCode) : "";
  const Shape* shape = (code.empty() ? Shape::of_cells : Shape::of_variant_cells)(character_count(symbols));
  if (shape == nullptr) {
    line.fail("has " + counted(character_count(symbols), "cell") +
              (code.empty() ? ", but a grid has 16, 36, 64, 81, 144, 256 or 625."
                            : ", but a variant is a square with a side from 4 to 16."));
    return std::nullopt;
  }
  const auto givens = from_line(symbols, shape);
  if (!givens) {
    std::string allowed = ".0";
    for (int value = 1; value <= shape->side(); ++value) allowed += symbol_of(value);
    line.fail(shape->cell_name(static_cast<int>(symbols.find_first_not_of(allowed))) +
              " must hold one of the characters " + allowed + ".");
    return std::nullopt;
  }
  const Result<Rules> rules = variants::read_code(code, shape->side());
  if (!rules) {
    entry["rules"].fail(rules.error().message);
    return std::nullopt;
  }
  return Puzzle{
      *givens, read_pencil_marks(entry["candidates"], *shape),
      entry["name"] ? entry["name"].text(kLongestName) : namer.unique(join({"Puzzle ", position}), position),
      *rules};
}

Json puzzle_entry(const Puzzle& puzzle) {
  Json entry = Json::object();
  entry.set("name", puzzle.title).set("puzzle", to_line(puzzle.givens));
  if (!puzzle.candidates.empty()) entry.set("candidates", Json::array_of(puzzle.candidates));
  if (!puzzle.rules.classic()) entry.set("rules", variants::write_code(puzzle.rules));
  return entry;
}

void add_puzzle(const Field& entry, Puzzle puzzle, Plan& plan) {
  if (const auto clash = find_clash(puzzle)) {
    entry.fail(quote(puzzle.title) + " is not valid. " + clash->message);
  }
  if (!plan.puzzle_named.emplace(puzzle.title, plan.puzzle_count()).second) {
    entry.fail("another puzzle is named " + quote(puzzle.title) + ".");
  }
  if (plan.puzzle_count() == kMostSeries) entry.fail("the limit is " + counted(kMostSeries, "puzzle") + ".");
  plan.puzzles.push_back(std::move(puzzle));
}

// A collection's titles may be blank, long or all alike, and the user cannot be asked to mend them.
std::string title_from_file(const Puzzle& puzzle, const std::string& path, int position) {
  const std::string own = printable(puzzle.title, kLongestName);
  const bool blank = own.find_first_not_of(' ') == std::string::npos;
  const std::string stem = printable(blank ? path.substr(path.rfind('/') + 1) : own, kLongestName - 20);
  return blank ? stem + " #" + std::to_string(position) : stem;
}

void add_puzzle_file(const Field& entry, const PuzzleFiles& files, Namer& namer, Plan& plan, Json& written) {
  entry.allow_only({"file", "first"});
  const std::string path = entry["file"].text(kLongestPath);
  const int first = entry["first"] ? static_cast<int>(entry["first"].whole(1, kMostSeries)) : kMostSeries + 1;
  if (!files)
    entry["file"].fail(R"(only the command line reads other files. Write {"name": …, "puzzle": …}.)");
  if (entry.failed()) return;
  auto puzzles = files(path, first);
  if (!puzzles) return entry["file"].fail(puzzles.error().message);
  if (puzzles->empty()) return entry["file"].fail(quote(path) + " holds no puzzle.");
  int position = 0;
  for (Puzzle& puzzle : *puzzles) {
    if (entry.failed()) break;
    puzzle.title = namer.unique(title_from_file(puzzle, path, ++position), plan.puzzle_count() + 1);
    written.push(puzzle_entry(puzzle));
    add_puzzle(entry, std::move(puzzle), plan);
  }
}

}  // namespace

Json read_puzzle_list(const Field& list, const PuzzleFiles& files, Plan& plan) {
  Json written = Json::array();
  if (!list) list.expect("a list of puzzles");
  const std::vector<Field> entries = list.items();
  Namer namer(entries);
  for (const Field& entry : entries) {
    if (entry.failed()) break;
    if (entry["file"]) {
      add_puzzle_file(entry, files, namer, plan, written);
      continue;
    }
    const bool named = entry.is(Json::Kind::kString);
    if (!named && !entry.is(Json::Kind::kObject)) entry.expect("a puzzle's name or an object");
    if (auto puzzle = named ? library_puzzle(entry) : written_puzzle(entry, plan.puzzle_count() + 1, namer)) {
      written.push(named ? Json(puzzle->title) : puzzle_entry(*puzzle));
      add_puzzle(entry, std::move(*puzzle), plan);
    }
  }
  return written;
}

}  // namespace sudoku::experiment
