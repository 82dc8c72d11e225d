// Backtracking over a constraint network, for variants.
#include "core/exact/engine.hpp"
#include "core/exact/network/branching.hpp"
#include "core/exact/network/nogoods.hpp"

namespace sudoku::exact {
namespace {

constexpr std::int64_t kFirstRestart = 100;  // in dead ends
constexpr std::int64_t kRestartGrowth = 3;

class NetworkEngine final : public Engine {
 public:
  explicit NetworkEngine(const Domains& domains)
      : shape_(domains.shape), propagator_(domains), branching_(propagator_.network()) {}

  std::unique_ptr<Engine> clone() const override { return std::make_unique<NetworkEngine>(*this); }

  Node visit() override {
    Node node;
    if (last_end_ == Node::End::kSolution) go_back();
    if (has_started_) node = last_end_ == Node::End::kOpen ? guess() : assume_opposite();
    has_started_ = true;
    node.depth = depth_;
    if (!propagate()) {
      node.end = Node::End::kDeadEnd;
      branching_.blame(propagator_.culprit(), path_.empty() ? nullptr : &path_.back());
      ++dead_ends_;
    } else if (next_ = branching_.choose(propagator_.board()); !next_) {
      node.end = Node::End::kSolution;
    }
    last_end_ = node.end;
    exhausted_ = node.end != Node::End::kOpen && depth_ == 0;
    if (node.end == Node::End::kDeadEnd && !exhausted_) go_back();
    return node;
  }

  Grid grid() const override {
    Grid decided(*shape_);
    for (int cell = 0; cell < shape_->cells(); ++cell) {
      if (const ValueSet domain = propagator_.board()[cell]; is_single(domain))
        decided[cell] = lowest(domain);
    }
    return decided;
  }

  int blanks() const override {
    int count = 0;
    for (int cell = 0; cell < shape_->cells(); ++cell) count += is_single(propagator_.board()[cell]) ? 0 : 1;
    return count;
  }

  std::size_t bytes() const override {
    return sizeof *this + saved_.size() * sizeof saved_[0] + nogoods_.bytes();
  }

 private:
  bool propagate() {
    network::Board& board = propagator_.board();
    while (propagator_.propagate()) {
      const std::uint32_t changes = board.changes();
      if (!nogoods_.propagate(board)) return false;
      if (board.changes() == changes) return true;
    }
    return false;
  }

  Node guess() {
    if (depth_ == std::ssize(saved_)) saved_.emplace_back();
    propagator_.board().save(saved_[depth_++]);
    path_.push_back(*next_);
    propagator_.board().keep(next_->cell, set_of(next_->value));
    return node_of(Node::Move::kGuess, *next_);
  }

  // Undoes the last guess, which stays at the end of the path as refuted.
  void go_back() {
    while (path_.back().is_refuted) path_.pop_back();
    path_.back().is_refuted = true;
    propagator_.board().restore(saved_[--depth_]);
  }

  Node assume_opposite() {
    if (dead_ends_ >= restart_at_ && depth_ > 0) return restart();
    propagator_.board().keep(path_.back().cell, ~set_of(path_.back().value));
    return node_of(Node::Move::kOpposite, path_.back());
  }

  // The first guesses were made before any dead end could show which cells matter, so the search starts again
  // with the weights that it has learned. Nogoods keep it from repeating its work.
  Node restart() {
    restart_at_ = dead_ends_ * kRestartGrowth;
    nogoods_.add(path_);
    path_.clear();
    depth_ = 0;
    propagator_.board().restore(saved_[0]);
    return {.restarted = true};
  }

  static Node node_of(Node::Move move, Decision guess) {
    return {.move = move,
            .holds = !guess.is_refuted,
            .value = guess.value,
            .first_cell = guess.cell,
            .last_cell = guess.cell};
  }

  const Shape* shape_;
  network::Propagator propagator_;
  Branching branching_;
  Nogoods nogoods_;
  std::vector<Decision> path_;
  std::vector<network::Board::Candidates> saved_;  // as they were before each guess in force
  int depth_ = 0;
  std::optional<Decision> next_;
  bool has_started_ = false;
  Node::End last_end_ = Node::End::kOpen;
  std::int64_t dead_ends_ = 0;
  std::int64_t restart_at_ = kFirstRestart;
};

}  // namespace

std::unique_ptr<Engine> start_network_engine(const Domains& domains) {
  return std::make_unique<NetworkEngine>(domains);
}

}  // namespace sudoku::exact
