#pragma once

#include <functional>
#include <vector>

#include "core/base/json.hpp"
#include "core/cli/batch.hpp"
#include "core/formats/reader.hpp"

namespace sudoku::cli {

// Whether a command answers its puzzles, or only shows or converts them. A puzzle with an Entry::refusal may
// be shown, but is an error for a command that answers.
enum class Use { kAnswer, kShow };

// FILE, then a command's own flags, then those that settle how FILE is read.
std::vector<Flag> with_input_flags(std::vector<Flag> flags);

// Streams the entries of FILE. Whenever no input arrives for a moment, the batch's answers so far are
// printed, so that someone who types puzzles, or a program that waits for each answer, gets them.
void for_each_entry(const FlagValues& flags, Batch& batch, const formats::Reader::Visit& visit,
                    Use use = Use::kAnswer);

// Runs a batch with one job for each entry of FILE, and returns the exit status.
int answer_each(const FlagValues& flags, const std::function<Answer(Batch&, const formats::Entry&)>& answer,
                Use use = Use::kAnswer);

// The start of an answer about an entry: its line, its notes, and its error if it has one.
Answer answer_for(const formats::Entry& entry);

// A line of JSON Lines, without its line break: the result's fields, and the puzzle's id.
template <class Result>
std::string json_record(const Result& result, const formats::Entry& entry) {
  return JsonWriter().begin_object().members(result).member("id", entry.id()).end_object().finish();
}

inline const Grid* givens_of(const formats::Entry& entry) {
  return entry.puzzle ? &entry.puzzle->givens : nullptr;
}

}  // namespace sudoku::cli
