#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/cli/listings.hpp"
#include "core/formats/results.hpp"
#include "core/solve/outcome.hpp"

namespace sudoku::cli {
namespace {

Answer filter_entry(const formats::Entry& entry, const filter::FilterKind& kind, bool as_json) {
  Answer answer = answer_for(entry);
  solve::Outcome outcome{.status = solve::Status::kInvalid, .message = entry.message()};
  std::unique_ptr<filter::Filter> filter;
  if (entry.ok()) {
    filter = kind.start(entry.puzzle->domains());
    while (!filter->finished()) filter->advance(1 << 16);
    outcome = solve::judge_filter(*entry.puzzle, *filter);
  }
  if (outcome.status == solve::Status::kRunning) outcome.status = solve::Status::kGaveUp;
  if (outcome.status == solve::Status::kUnsolvable) {
    answer.status = kUnsolved;
    answer.message = outcome.message;
  }
  const Domains* domains = filter ? &filter->domains() : nullptr;
  if (as_json) {
    answer.output =
        formats::to_json(formats::FilterResult{entry.puzzle ? &entry.puzzle->givens : nullptr, kind.name,
                                               solve::status_name(outcome.status), domains, outcome.message});
  } else if (answer.status == kAllWell) {
    answer.output = join({to_line(domains->decided()), " ", domains->open_cells(), " open, ",
                          domains->candidates(), " candidates"});
  } else {
    answer.output = solve::status_name(outcome.status);
  }
  answer.output += '\n';
  return answer;
}

int run_filter(const Given& given) {
  const filter::FilterKind* kind = value_or_fail(solve::find_filter(given.text("--filter", "ac3")));
  const bool as_json = given.has("--json");
  Batch batch(given);
  for_each_entry(given, batch, [&](formats::Entry entry) {
    batch.add([entry = std::move(entry), kind, as_json] { return filter_entry(entry, *kind, as_json); });
  });
  return batch.finish();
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
