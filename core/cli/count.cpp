#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/solve/count_job.hpp"

namespace sudoku::cli {
namespace {

std::string count_in_words(const solve::CountResult& result) {
  if (!result.count) return "invalid";
  if (result.interval)
    return printed("about %.4g (%.4g to %.4g)", *result.count, (*result.interval)[0], (*result.interval)[1]);
  return join({result.exact ? "" : "at least ", exact_text(*result.count)});
}

Answer count_entry(Batch& batch, const formats::Entry& entry, const solve::CountOptions& options,
                   bool as_json) {
  Answer answer = answer_for(entry);
  solve::CountResult result{.message = entry.message()};
  if (entry.puzzle) result.puzzle = to_line(entry.puzzle->givens);
  if (entry.ok()) {
    solve::CountJob job(*entry.puzzle, options);
    batch.complete(job);
    result = job.result();
    answer.message = result.message;
    if (!result.message.empty()) answer.status = kUnsolved;
  }
  answer.output = (as_json ? json_record(result, entry) : count_in_words(result)) + '\n';
  return answer;
}

int run_count(const FlagValues& flags) {
  const solve::CountOptions options{
      .limit = flags.count("--limit", solve::kMaxCount, 1, solve::kMaxCount),
      .time_limit = flags.within("--time-limit", solve::kCheckSeconds, solve::kSeconds),
      .estimate = flags.has("--estimate"),
      .seed = static_cast<std::uint32_t>(flags.count("--seed", solve::kDefaultSeed, 0, solve::kMaxSeed))};
  const bool as_json = flags.has("--json");
  return answer_each(flags, [&](Batch& batch, const formats::Entry& entry) {
    return count_entry(batch, entry, options, as_json);
  });
}

}  // namespace

Command count_command() {
  return {
      "count", "Count or estimate all solutions: a line a puzzle, with their number",
      with_input_flags({
          {"--limit", "N", "Stop counting at N solutions"},
          {"--time-limit", "SECONDS", "Stop on a puzzle after this long (default 10)"},
          {"--estimate", "", "Estimate a number that is too large to count, with a 95% interval"},
          {"--seed", "N", "The seed of an estimate (default 1)"},
          Batch::threads_flag(),
          {"--json", "", "Print JSON Lines"},
      }),
      "A count that was stopped is printed as \"at least N\", and an estimate as \"about N (LOW to HIGH)\".",
      run_count};
}

}  // namespace sudoku::cli
