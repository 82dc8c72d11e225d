#include "core/play/game.hpp"

#include "core/base/text.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::play {
namespace {

void remove_marks(Notes& notes, int value) {
  notes[Layer::kCorner] &= ~set_of(value);
  notes[Layer::kCentre] &= ~set_of(value);
}

}  // namespace

Game::Game(Puzzle puzzle) : puzzle_(std::move(puzzle)), sheet_(start()) {}

Game::Game(Puzzle puzzle, const SavedGame& saved) : Game(std::move(puzzle)) {
  if (auto sheet = read_progress(saved.progress)) sheet_ = std::move(*sheet);
  undo_ = saved.undo;
  redo_ = saved.redo;
}

Result<Game> Game::open(Puzzle puzzle, const SavedGame& saved) {
  Game game(std::move(puzzle), saved);
  if (const auto sheet = game.read_progress(saved.progress); !sheet) return sheet.error();
  for (const std::string_view moves : {std::string_view(saved.undo), std::string_view(saved.redo)}) {
    const bool whole = (moves.empty() || moves.starts_with('.')) &&
                       read_changes(game.sheet_, replace_all(moves, ".", "-"), game.puzzle_.givens);
    if (!whole) return Error{"has a damaged undo history"};
  }
  return game;
}

SavedGame Game::saved() const {
  const std::string changes = write_changes(start(), sheet_);
  return {changes.empty() ? "" : join({kProgressVersion, changes}), undo_, redo_, is_solved()};
}

Grid Game::grid() const {
  Grid filled = puzzle_.givens;
  for (std::size_t cell = 0; cell < sheet_.size(); ++cell) {
    if (filled[cell] == kBlank) filled[cell] = sheet_[cell].entry();
  }
  return filled;
}

techniques::Writing Game::writing() const {
  techniques::Writing writing;
  for (const Notes& notes : sheet_) {
    writing.entries.push_back(notes.entry());
    writing.marks.push_back(notes[Layer::kCentre]);
  }
  return writing;
}

bool Game::is_solved() const { return solves(grid(), puzzle_); }

Puzzle Game::position() const {
  Puzzle now{grid()};
  for (int cell = 0; cell < std::ssize(sheet_); ++cell) {
    const ValueSet marks = sheet_[cell][Layer::kCentre];
    const ValueSet kept = allowed(now.givens, cell) & (marks != 0 ? marks : ~ValueSet{0});
    now.candidates.push_back(now.givens[cell] != kBlank ? set_of(now.givens[cell]) : kept);
  }
  return now;
}

void Game::write(const Cells& cells, Layer layer, int value, bool tidy) {
  if (value < 1 || value > (layer == Layer::kColour ? kColours : puzzle_.shape().side())) return;
  const bool adds = std::ranges::any_of(
      cells, [&](int cell) { return takes(cell, layer) && !contains(sheet_[cell][layer], value); });
  Sheet sheet = sheet_;
  for (const int cell : cells) {
    if (!takes(cell, layer)) continue;
    ValueSet& set = sheet[cell][layer];
    if (layer == Layer::kDigit) {
      place(sheet, cell, value, tidy);
    } else {
      set = adds ? set | set_of(value) : set & ~set_of(value);
    }
  }
  move_to(with_marks_given_back(std::move(sheet)));
}

void Game::erase(const Cells& cells, Layer first) {
  for (const Layer layer : {first, Layer::kDigit, Layer::kCentre, Layer::kCorner, Layer::kColour}) {
    Sheet sheet = sheet_;
    for (const int cell : cells) {
      if (takes(cell, layer)) sheet[cell][layer] = 0;
    }
    if (sheet != sheet_) return move_to(with_marks_given_back(std::move(sheet)));
  }
}

void Game::fill_candidates() {
  const Grid filled = grid();
  Sheet sheet = sheet_;
  for (int cell = 0; cell < std::ssize(sheet); ++cell) {
    if (filled[cell] != kBlank) continue;
    ValueSet& marks = sheet[cell][Layer::kCentre];
    const ValueSet candidates = allowed(filled, cell);
    marks = (marks & candidates) != 0 ? marks & candidates : candidates;
  }
  move_to(std::move(sheet));
}

void Game::apply(const techniques::Step& step, bool tidy) {
  const Puzzle before = position();
  Sheet sheet = sheet_;
  for (const auto& [cell, value] : step.removals) {
    if (takes(cell, Layer::kCentre)) sheet[cell][Layer::kCentre] = before.candidates[cell];
  }
  for (const auto& [cell, value] : step.removals) {
    sheet[cell][Layer::kDigit] &= ~set_of(value);
    remove_marks(sheet[cell], value);
  }
  for (const auto& [cell, value] : step.placements) {
    if (takes(cell, Layer::kDigit)) place(sheet, cell, value, tidy);
  }
  move_to(with_marks_given_back(std::move(sheet)));
}

void Game::restart() { move_to(start()); }

std::optional<Error> Game::go_to(std::string_view progress) {
  auto sheet = read_progress(progress);
  if (!sheet) return sheet.error();
  move_to(std::move(*sheet));
  return std::nullopt;
}

bool Game::has_passed(std::string_view progress) const {
  const auto wanted = read_progress(progress);
  if (!wanted) return false;
  for (std::string moves : {undo_, redo_}) {
    Game game(*this);
    std::string back;
    do {
      if (game.sheet_ == *wanted) return true;
    } while (game.make_last_move(moves, back));
  }
  return false;
}

Sheet Game::start() const {
  Sheet sheet(puzzle_.shape().cells());
  for (std::size_t cell = 0; cell < puzzle_.candidates.size(); ++cell) {
    // A cell that has every value as a candidate is one for which the puzzle has no marks.
    if (puzzle_.givens[cell] == kBlank && puzzle_.candidates[cell] != puzzle_.shape().all_values())
      sheet[cell][Layer::kCentre] = puzzle_.candidates[cell];
  }
  return sheet;
}

Result<Sheet> Game::read_progress(std::string_view progress) const {
  if (progress.empty()) return start();
  const std::string_view head = take_until(progress, "-");
  const auto version = parse_count(head);
  if (!version) return Error{join({"starts with ", quote(head), " in place of its version"})};
  if (version != kProgressVersion)
    return Error{join({"has version ", *version, ", but this release reads version ", kProgressVersion})};
  return read_changes(start(), progress, puzzle_.givens);
}

ValueSet Game::allowed(const Grid& filled, int cell) const {
  ValueSet values = puzzle_.candidates.empty() ? puzzle_.shape().all_values() : puzzle_.candidates[cell];
  for (const Cell peer : puzzle_.peers_of(cell)) {
    if (filled[peer] != kBlank) values &= ~set_of(filled[peer]);
  }
  return values;
}

// A given takes only colours, and a cell with an entry takes no marks.
bool Game::takes(int cell, Layer layer) const {
  if (layer == Layer::kColour) return true;
  return puzzle_.givens[cell] == kBlank && (layer == Layer::kDigit || sheet_[cell].entry() == kBlank);
}

void Game::place(Sheet& sheet, int cell, int value, bool tidy) const {
  sheet[cell][Layer::kDigit] = set_of(value);
  if (!tidy) return;
  for (const Cell peer : puzzle_.peers_of(cell)) remove_marks(sheet[peer], value);
}

// When a digit is erased or replaced, restores the marks that placing it removed from its peers. Otherwise a
// mistyped digit would lose a true candidate all over a row, a column and a box. The undo history tells which
// marks went when the digit was placed.
Sheet Game::with_marks_given_back(Sheet sheet) const {
  Grid filled = grid();
  Cells gone;
  for (int cell = 0; cell < std::ssize(sheet); ++cell) {
    if (sheet[cell].entry() == sheet_[cell].entry()) continue;
    if (sheet_[cell].entry() != kBlank) gone.push_back(cell);
    filled[cell] = sheet[cell].entry();
  }
  for (Game past(*this); !gone.empty() && past.can_undo();) {
    const Sheet later = past.sheet_;
    if (!past.make_last_move(past.undo_, past.redo_)) break;
    std::erase_if(gone, [&](int cell) {
      if (past.sheet_[cell].entry() == later[cell].entry()) return false;
      for (const Cell peer : puzzle_.peers_of(cell)) {
        const ValueSet value = later[cell][Layer::kDigit] & allowed(filled, peer);
        for (const Layer layer : {Layer::kCorner, Layer::kCentre}) {
          // If the player has since cleared all the marks of this layer, none is brought back.
          if (sheet[peer][layer] != 0 || later[peer][layer] == 0)
            sheet[peer][layer] |= value & past.sheet_[peer][layer] & ~later[peer][layer];
        }
      }
      return true;
    });
  }
  return sheet;
}

void Game::move_to(Sheet sheet) {
  if (sheet == sheet_) return;
  undo_ += join({".", write_changes(sheet, sheet_)});
  if (undo_.size() > kLongestHistory)
    undo_.erase(0, std::min(undo_.find('.', undo_.size() - kLongestHistory), undo_.rfind('.')));
  redo_.clear();
  sheet_ = std::move(sheet);
}

// Makes the last move of one list, and adds its reverse to the other. Returns whether there was one.
bool Game::make_last_move(std::string& from, std::string& to) {
  const std::size_t last = from.rfind('.');
  if (last == std::string::npos) return false;
  auto sheet = read_changes(sheet_, std::string_view(from).substr(last + 1), puzzle_.givens);
  if (!sheet) return false;
  from.resize(last);
  to += join({".", write_changes(*sheet, sheet_)});
  sheet_ = std::move(*sheet);
  return true;
}

}  // namespace sudoku::play
