#include "core/network/propagator.hpp"

namespace sudoku::network {
namespace {

std::shared_ptr<const Network> network_of(const Domains& domains) {
  if (!domains.rules.classic()) return std::make_shared<const Network>(Model(domains.rules.variant()));
  const Variant classic{domains.shape, boxes_of(*domains.shape)};
  return std::make_shared<const Network>(Model(classic));
}

}  // namespace

Propagator::Propagator(const Domains& domains)
    : network_(network_of(domains)),
      board_(*network_),
      in_use_(network_->constraint_words()),
      records_(network_->constraints() - network_->first_implied()) {
  for (int index = 0; index < network_->constraints(); ++index) in_use_[index / 64] |= Word{1} << index % 64;
  for (int cell = 0; cell < network_->cells(); ++cell)
    starts_empty_ |= !board_.keep(cell, domains[cell] & network_->domain(cell));
}

bool Propagator::propagate() {
  culprit_ = nullptr;
  for (int index = -1; !starts_empty_ && board_.clear_peers();) {
    // The puzzle's own constraints take turns. An implied one runs only when none of them waits.
    index = board_.first_waiting(index + 1, in_use_);
    if (index >= network_->first_implied()) index = board_.first_waiting(0, in_use_);
    if (index == network_->constraints()) return true;
    board_.dismiss(index);
    const Constraint& constraint = network_->constraint(index);
    const std::uint32_t changes = board_.changes();
    const bool holds = constraint.propagate(board_);
    if (index >= network_->first_implied()) note_run(index, !holds || board_.changes() != changes);
    if (!holds) {
      culprit_ = &constraint;
      break;
    }
    if (constraint.is_idempotent()) board_.dismiss(index);
  }
  return false;
}

// It cannot be told beforehand which implied constraints are worth their time. So all are used at first, and
// those that seldom remove a value are dropped. Halving the counts makes recent runs weigh most.
void Propagator::note_run(int index, bool succeeded) {
  constexpr int kTrialRuns = 1000;
  constexpr int kLeastSuccesses = 20;
  Record& record = records_[index - network_->first_implied()];
  record.successes += succeeded ? 1 : 0;
  if (++record.runs < kTrialRuns) return;
  if (record.successes < kLeastSuccesses) in_use_[index / 64] &= ~(Word{1} << index % 64);
  record = {record.runs / 2, record.successes / 2};
}

}  // namespace sudoku::network
