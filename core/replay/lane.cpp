#include "core/replay/lane.hpp"

namespace sudoku::replay {

LaneView view_lane(const solve::Run& run) {
  const solve::Outcome& outcome = run.outcome();
  LaneView lane{.status = std::string(enum_name(outcome.status)),
                .solved_by_filter = outcome.solved_by_filter,
                .best = {run.best().values, outcome.cost.value_or(-1)}};
  const auto add_point = [&](std::int64_t evaluations, double seconds, int cost) {
    lane.evaluations.push_back(static_cast<double>(evaluations));
    lane.seconds.push_back(seconds);
    lane.costs.push_back(static_cast<float>(cost));
  };
  for (const solve::Improvement& each : run.improvements())
    add_point(each.evaluations, each.seconds, each.cost);
  if (outcome.cost) add_point(outcome.evaluations, outcome.seconds, *outcome.cost);
  return lane;
}

}  // namespace sudoku::replay
