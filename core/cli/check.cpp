#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/solve/jobs.hpp"

namespace sudoku::cli {
namespace {

Answer check_entry(Batch& batch, const formats::Entry& entry, double time_limit) {
  Answer answer = answer_for(entry);
  answer.output = "invalid\n";
  if (!entry.ok()) return answer;
  solve::CheckJob job(*entry.puzzle, time_limit);
  batch.complete(job);
  const exact::Verdict verdict = job.result().verdict;
  answer.output = join({enum_name(verdict), "\n"});
  if (verdict == exact::Verdict::kUnknown) {
    answer.status = kUnsolved;
    answer.message =
        join({"There is no verdict after ", format_number(time_limit), " s. Raise --time-limit."});
  }
  return answer;
}

int run_check(const FlagValues& flags) {
  const double time_limit = flags.within("--time-limit", solve::kCheckSeconds, solve::kSeconds);
  return answer_each(flags, [&](Batch& batch, const formats::Entry& entry) {
    return check_entry(batch, entry, time_limit);
  });
}

}  // namespace

Command check_command() {
  return {"check", "Judge puzzles: a line a puzzle, with unique, multiple or none",
          with_input_flags({
              {"--time-limit", "SECONDS", "Print unknown for a puzzle that takes longer (default 10)"},
              Batch::threads_flag(),
          }),
          "A puzzle that cannot be read, or whose givens clash, is invalid.", run_check};
}

}  // namespace sudoku::cli
