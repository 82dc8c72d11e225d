#include "core/exact/check.hpp"

#include "core/base/text.hpp"
#include "core/cli/input.hpp"

namespace sudoku::cli {
namespace {

Answer check_entry(Batch& batch, const formats::Entry& entry, double time_limit) {
  Answer answer = answer_for(entry);
  answer.output = "invalid\n";
  if (!entry.ok()) return answer;
  exact::SolutionCounter counter(entry.puzzle->domains());
  const bool finished = batch.work(time_limit, [&](std::int64_t nodes) {
    counter.advance(nodes);
    return counter.finished();
  });
  answer.output = join({exact::verdict_name(counter.verdict()), "\n"});
  if (!finished) {
    answer.status = kUnsolved;
    answer.message =
        join({"There is no verdict after ", format_number(time_limit), " s. Raise --time-limit."});
  }
  return answer;
}

int run_check(const Given& given) {
  const double time_limit = given.seconds("--time-limit", 10);
  Batch batch(given);
  for_each_entry(given, batch, [&](formats::Entry entry) {
    batch.add(
        [&batch, entry = std::move(entry), time_limit] { return check_entry(batch, entry, time_limit); });
  });
  return batch.finish();
}

}  // namespace

Command check_command() {
  return {"check", "Count solutions: a line a puzzle, with unique, multiple or none",
          with_input_flags({
              {"--time-limit", "SECONDS", "Print unknown for a puzzle that takes longer (default 10)"},
              Batch::threads_flag(),
          }),
          "A puzzle that cannot be read, or whose givens clash, is invalid.", run_check};
}

}  // namespace sudoku::cli
