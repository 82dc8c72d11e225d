// The commands hint and explain.
#include "core/cli/input.hpp"
#include "core/cli/listings.hpp"
#include "core/solve/technique_jobs.hpp"

namespace sudoku::cli {
namespace {

using solve::StepsStatus;

// "X-Wing (3.2): the sentence. [r1c2≠5 r1c7≠5]"
std::string step_line(const techniques::Step& step, const Shape& shape) {
  std::string changes;
  const auto add = [&](const std::vector<techniques::Candidate>& candidates, const char* relation) {
    for (const auto& [cell, value] : candidates)
      changes +=
          join({changes.empty() ? "" : " ", shape.cell_name(cell), relation, list_values(set_of(value))});
  };
  add(step.placements, "=");
  add(step.removals, "≠");
  return join({techniques::technique_named(step.technique).title, printed(" (%.1f): ", step.rating),
               step.sentence, " [", changes, "]\n"});
}

// The text of a hint: its steps, or its status if it has none.
std::string text_of(const solve::HintResult& result, const formats::Entry& entry, bool many_steps) {
  std::string text;
  for (const techniques::Step& step : result.steps) text += step_line(step, entry.puzzle->shape());
  if (text.empty()) text = join({enum_name(result.status), "\n"});
  return many_steps ? text + '\n' : text;
}

std::string text_of(const solve::ExplainResult& result, const formats::Entry& entry) {
  std::string text;
  int number = 0;
  for (const techniques::Step& step : result.steps)
    text += join({++number, ". ", step_line(step, entry.puzzle->shape())});
  text += result.solution.value_or(std::string(enum_name(result.status)));
  if (result.rating && result.hardest) {
    text += join({result.solution ? " rated " : " rated at least ", printed("%.1f", *result.rating),
                  ", hardest ", *result.hardest});
  }
  return text + "\n\n";
}

// The result for an entry that has an error.
template <class Steps>
Steps unread(const formats::Entry& entry) {
  Steps result{.message = entry.message()};
  if (entry.puzzle) result.puzzle = to_line(entry.puzzle->givens);
  return result;
}

// That a technique does not apply is an answer to `hint`, and no failure.
Answer hint_entry(Batch& batch, const formats::Entry& entry, const techniques::Query& query,
                  double time_limit, bool as_json) {
  Answer answer = answer_for(entry);
  solve::HintResult result;
  if (entry.ok()) {
    solve::HintJob job(*entry.puzzle, entry.filled, query, time_limit);
    batch.complete(job);
    result = job.result();
    answer.message = result.message;
    if (job.out_of_time() || result.status == StepsStatus::kUnsolvable) answer.status = kUnsolved;
  } else {
    result = unread<solve::HintResult>(entry);
  }
  answer.output = as_json ? json_record(result, entry) + '\n' : text_of(result, entry, query.all);
  return answer;
}

Answer explain_entry(Batch& batch, const formats::Entry& entry, double time_limit, bool as_json) {
  Answer answer = answer_for(entry);
  solve::ExplainResult result;
  if (entry.ok()) {
    solve::ExplainJob job(*entry.puzzle, time_limit);
    batch.complete(job);
    result = job.result();
    answer.message = result.message;
    if (result.status != StepsStatus::kSolved) answer.status = kUnsolved;
  } else {
    result = unread<solve::ExplainResult>(entry);
  }
  answer.output = as_json ? json_record(result, entry) + '\n' : text_of(result, entry);
  return answer;
}

double steps_time_limit(const FlagValues& flags) {
  return flags.within("--time-limit", solve::kTechniqueSeconds, solve::kSeconds);
}

int run_hint(const FlagValues& flags) {
  techniques::Query query{.all = flags.has("--all")};
  if (flags.has("--technique"))
    query.only = value_or_fail(techniques::find_technique(flags.text("--technique")));
  return answer_each(flags, [query, time_limit = steps_time_limit(flags), as_json = flags.has("--json")](
                                Batch& batch, const formats::Entry& entry) {
    return hint_entry(batch, entry, query, time_limit, as_json);
  });
}

int run_explain(const FlagValues& flags) {
  return answer_each(flags, [time_limit = steps_time_limit(flags), as_json = flags.has("--json")](
                                Batch& batch, const formats::Entry& entry) {
    return explain_entry(batch, entry, time_limit, as_json);
  });
}

std::vector<Flag> with_steps_flags(std::vector<Flag> flags) {
  flags.push_back({"--time-limit", "SECONDS", "Give up on a puzzle after this long (default 60)"});
  flags.push_back(Batch::threads_flag());
  flags.push_back({"--json", "", "Print JSON Lines, with what each step draws"});
  return with_input_flags(std::move(flags));
}

}  // namespace

Command hint_command() {
  return {"hint", "Give the easiest next step of each puzzle, from its pencil marks if it has any",
          with_steps_flags({
              {"--technique", "T", "Look for this one of the techniques below alone"},
              {"--all", "", "Give every distinct step, and a blank line after each puzzle's"},
          }),
          list_techniques(), run_hint};
}

Command explain_command() {
  return {"explain", "Solve each puzzle step by step as a person would, and rate it", with_steps_flags({}),
          "The rating is that of the hardest step, on Sudoku Explainer's scale.\n\n" + list_techniques(),
          run_explain};
}

}  // namespace sudoku::cli
