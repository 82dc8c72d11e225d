#include "core/search/rows/toolkit.hpp"

#include "core/base/text.hpp"

namespace sudoku::search {

Toolkit::Toolkit(const Domains& domains)
    : slots_(kSlots, PackedEgg(domains.shape->side(), !domains.rules.classic())) {}

const Levy& Toolkit::flights_for(double lambda) {
  if (!flights_ || lambda != lambda_) flights_.emplace(lambda, 1, 2 * slots_[0].side());
  lambda_ = lambda;
  return *flights_;
}

RowSearch::NamedEgg Toolkit::parent(int index, const char* otherwise) const {
  const int nest = index < std::ssize(origin_.parents) ? origin_.parents[index] : -1;
  return {nest < 0 ? otherwise : "nest", nest, slots_[index + 1]};
}

// The egg in slot 0, with its cost, for an event. The script never learns this cost, so no evaluation is
// counted.
Egg Toolkit::shown_egg() {
  search_->set_cost(slots_[0]);
  return {slots_[0].to_egg().values, slots_[0].cost() + missing_in_rows()};
}

void Toolkit::random_egg() {
  search_->fill(slots_[0]);
  if (!is_watched()) return;
  recorder_->keep(event_of(EventKind::kBuild, origin_.line, {origin_.nest}, shown_egg(),
                           {"A random egg: each row is a permutation that keeps to the domains."}));
}

void Toolkit::pmx() {
  search_->pmx_crossover(slots_[1], slots_[2], slots_[0], log());
  if (!is_watched()) return;
  recorder_->keep(search_->crossover_event(origin_.line, origin_.nest, slots_[0],
                                           {parent(0, "first parent"), parent(1, "second parent")}));
}

void Toolkit::sorting_crossover(MaskWeights weights) {
  search_->sorting_crossover({&slots_[1], &slots_[2], &slots_[3]}, weights, slots_[0], log());
  if (!is_watched()) return;
  recorder_->keep(search_->crossover_event(
      origin_.line, origin_.nest, slots_[0],
      {parent(0, "first parent"), parent(1, "second parent"), parent(2, "third parent")}));
}

void Toolkit::mutate() {
  search_->mutate(slots_[0], log());
  if (is_watched()) recorder_->keep(search_->mutation_event(origin_.line, origin_.nest, slots_[0]));
}

void Toolkit::flight(double lambda) {
  const int length = levy(lambda);
  slots_[0].copy_from(slots_[1]);
  for (int step = 0; step < length; ++step) search_->mutate(slots_[0], log());
  if (!is_watched()) return;
  Event event = search_->mutations_event(origin_.line, origin_.nest, slots_[0], parent(0, "start"));
  event.sentence = join({"A Lévy flight of ", counted(length, "mutation"), " gives a new egg."});
  event.flight = flights_->describe(length, "mutations");
  recorder_->keep(std::move(event));
}

void Toolkit::swap(int first_cell, int second_cell) {
  PackedEgg& egg = slots_[0];
  const int side = egg.side();
  const Egg before = is_watched() ? shown_egg() : Egg{};
  std::swap(egg.values_of(first_cell / side)[first_cell % side],
            egg.values_of(second_cell / side)[second_cell % side]);
  if (!is_watched()) return;
  const Shape& shape = search_->domains().shape();
  Event event = event_of(EventKind::kMutation, origin_.line, {origin_.nest}, shown_egg(),
                         {"The values in ", shape.cell_name(first_cell), " and ",
                          shape.cell_name(second_cell), " change places."});
  add_parent(event, {"before"}, -1, before);
  highlight_changes(event, before);
  recorder_->keep(std::move(event));
}

int Toolkit::evaluate(int missing_in_rows) {
  PackedEgg& egg = slots_[0];
  search_->set_cost(egg);
  egg.set_cost(egg.cost() + missing_in_rows);
  search_->count_evaluation(egg);
  if (!is_watched()) return egg.cost();
  Event event = note_on(
      origin_.line, {"evaluated"}, egg.to_egg(),
      {"Evaluation ", grouped(static_cast<double>(progress().evaluations)), " gives cost ", egg.cost(), "."});
  event.nest = origin_.nest;
  recorder_->keep(std::move(event));
  return egg.cost();
}

int Toolkit::missing_in_rows() const {
  const PackedEgg& egg = slots_[0];
  int missing = 0;
  for (int row = 0; row < egg.side(); ++row) {
    ValueSet held = 0;
    for (int position = 0; position < egg.side(); ++position) held |= set_of(egg.values_of(row)[position]);
    missing += egg.side() - __builtin_popcount(held);
  }
  return missing;
}

std::optional<int> Toolkit::wrong_decided_cell() const {
  const Domains& domains = search_->domains().sets();
  const int side = slots_[0].side();
  for (int row = 0, cell = 0; row < side; ++row) {
    for (int position = 0; position < side; ++position, ++cell) {
      if (is_single(domains[cell]) && !contains(domains[cell], slots_[0].values_of(row)[position]))
        return cell;
    }
  }
  return std::nullopt;
}

void Toolkit::note(std::string_view sentence) {
  recorder_->keep(event_of(EventKind::kNote, origin_.line, {origin_.nest}, {printable(sentence, 300)}));
}

void Toolkit::report_laid(int nest, int cost) {
  recorder_->keep(event_of(EventKind::kReplace, origin_.line, {.nest = origin_.nest, .laid_in = nest},
                           {slots_[0].to_egg().values, cost},
                           {"Nest ", nest + 1, " now holds an egg of cost ", cost, "."}));
}

}  // namespace sudoku::search
