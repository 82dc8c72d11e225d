// The regular constraint (Pesant, 2004): a value stays if it lies on a path from the start to acceptance.
#include "core/network/board.hpp"

namespace sudoku::network {
namespace {

class AutomatonConstraint final : public Constraint {
 public:
  // Unrolls the automaton into a graph with a layer for each cell. It keeps only the states on a path from
  // the start to acceptance, and gives a state a different number in each layer.
  explicit AutomatonConstraint(const Automaton& automaton)
      : Constraint(automaton.cells), edges_(cells_.size()) {
    is_idempotent_ = true;
    using Numbers = std::array<int, Automaton::kMaxStates>;  // 0 for a state that is not kept
    std::vector<Numbers> reached(cells_.size() + 1);
    reached[0][0] = 1;
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      for (const auto& transition : automaton.transitions[at])
        reached[at + 1][transition.to] |= reached[at][transition.from];
    }
    Numbers after{};
    after[automaton.accepting] = kAccepting;
    for (int at = cells_.size() - 1; at >= 0; --at) {
      Numbers before{};
      for (const auto& [from, to, values] : automaton.transitions[at]) {
        if (reached[at][from] == 0 || after[to] == 0) continue;
        if (before[from] == 0) before[from] = states_++;
        edges_[at].push_back({static_cast<std::uint16_t>(before[from]), static_cast<std::uint16_t>(after[to]),
                              static_cast<Mask>(values)});
      }
      after = before;
    }
    start_ = after[0];
  }

  bool propagate(Board& board) const override {
    // All ones for a state that the start leads to, and for one that leads on to acceptance.
    std::array<Mask, kMostStates> reached;
    std::array<Mask, kMostStates> accepts;
    std::fill_n(reached.begin(), states_, 0);
    std::fill_n(accepts.begin(), states_, 0);
    reached[start_] = accepts[kAccepting] = 0xFFFF;
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      const ValueSet domain = board[cells_[at]];
      for (const Edge& edge : edges_[at])
        reached[edge.to] |= (edge.values & domain) != 0 ? reached[edge.from] : 0;
    }
    for (int at = cells_.size() - 1; at >= 0; --at) {
      const ValueSet domain = board[cells_[at]];
      ValueSet supported = 0;
      for (const Edge& edge : edges_[at]) {
        const ValueSet values = edge.values & domain & reached[edge.from] & accepts[edge.to];
        supported |= values;
        accepts[edge.from] |= values != 0 ? 0xFFFF : 0;
      }
      if (!board.keep(cells_[at], supported)) return false;
    }
    return true;
  }

 private:
  static constexpr int kAccepting = 1;
  static constexpr int kMostStates = Automaton::kMaxStates * kMaxVariantSide + 2;

  struct Edge {
    std::uint16_t from;
    std::uint16_t to;
    Mask values;
  };

  std::vector<std::vector<Edge>> edges_;
  int states_ = kAccepting + 1;
  int start_;
};

}  // namespace

ConstraintPointer make_automaton(const Automaton& automaton) {
  return std::make_unique<AutomatonConstraint>(automaton);
}

}  // namespace sudoku::network
