#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/cli/listings.hpp"
#include "core/solve/jobs.hpp"

namespace sudoku::cli {
namespace {

Answer filter_entry(Batch& batch, formats::Entry entry, const filter::FilterKind& kind, bool as_json) {
  if (entry.ok()) entry.error = solve::check_rules(kind, entry.puzzle->rules).value_or(Error{}).message;
  Answer answer = answer_for(entry);
  if (!entry.ok()) {
    answer.output =
        as_json ? json_record(solve::invalid_result(givens_of(entry), kind, entry.message()), entry) + '\n'
                : "invalid\n";
    return answer;
  }
  solve::FilterJob job(*entry.puzzle, kind);
  batch.complete(job);
  const bool refuted = job.outcome().status == solve::Status::kUnsolvable;
  if (refuted) {
    answer.status = kUnsolved;
    answer.message = job.outcome().message;
  }
  const Domains& domains = job.domains();
  answer.output = as_json   ? json_record(job.result(), entry)
                  : refuted ? "unsolvable"
                            : join({to_line(domains.decided()), " ", domains.open_cells(), " open, ",
                                    domains.candidates(), " candidates"});
  answer.output += '\n';
  return answer;
}

int run_filter(const FlagValues& flags) {
  const filter::FilterKind* kind = value_or_fail(solve::find_filter(flags.text("--filter", "ac3")));
  const bool as_json = flags.has("--json");
  return answer_each(flags, [&](Batch& batch, const formats::Entry& entry) {
    return filter_entry(batch, entry, *kind, as_json);
  });
}

}  // namespace

Command filter_command() {
  return {"filter",
          "Prune domains without searching: a line a puzzle, with the cells decided and what stays open",
          with_input_flags({
              {"--filter", "F", "One of the filters below (default ac3)"},
              Batch::threads_flag(),
              {"--json", "", "Print JSON Lines, with every cell's domain"},
          }),
          list_filters(), run_filter};
}

}  // namespace sudoku::cli
