#pragma once

#include <functional>
#include <vector>

#include "core/cli/batch.hpp"
#include "core/formats/entry.hpp"

namespace sudoku::cli {

// FILE, then a command's own flags, then those that settle how FILE is read.
std::vector<Flag> with_input_flags(std::vector<Flag> flags);

// Whether a command heeds a variant's rules. If not, the reader refuses the puzzle.
enum Puzzles { kClassicOnly, kWithVariants };

// Streams the entries of FILE. Whenever no input arrives for a moment, the batch's answers so far are
// printed, so that someone who types puzzles, or a program that waits for each answer, gets them.
void for_each_entry(const FlagValues& flags, Puzzles puzzles, Batch& batch,
                    const std::function<void(formats::Entry)>& visit);

// Runs a batch with one job for each entry of FILE, and returns the exit status.
int answer_each(const FlagValues& flags, Puzzles puzzles,
                const std::function<Answer(Batch&, const formats::Entry&)>& answer);

// The start of an answer about an entry: its line, its notes, and its error if it has one.
Answer answer_for(const formats::Entry& entry);
// The same, for an answer that rests on the rules. It says if the puzzle may have others that no clue states.
Answer verdict_for(const formats::Entry& entry);

inline const Grid* givens_of(const formats::Entry& entry) {
  return entry.puzzle ? &entry.puzzle->givens : nullptr;
}

}  // namespace sudoku::cli
