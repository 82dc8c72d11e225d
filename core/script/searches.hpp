#pragma once

#include "core/script/script.hpp"

namespace sudoku::script {

// A search whose every iteration is the script's `step`.
std::unique_ptr<search::Search> start_whole_script(const Script& script, const search::Problem& problem,
                                                   const search::Arguments& arguments, std::uint32_t seed);

// The script's `mutate`, for a method of ours to call in place of its own mutation.
std::shared_ptr<search::Mutation> scripted_mutation(const Script& script, const search::Problem& problem,
                                                    const search::Arguments& arguments);

// Wraps a search so that it fails if it or a clone ever comes to an iteration in a different state than
// before. Rewinding, links and experiments all need runs to repeat exactly, and a script can break that, for
// instance by reading a clock.
std::unique_ptr<search::Search> with_replay_check(std::unique_ptr<search::Search> search,
                                                  const Script& script);
void report_divergence(const Script& script, std::string_view evidence);

}  // namespace sudoku::script
