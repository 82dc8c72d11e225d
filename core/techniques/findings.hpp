#pragma once

#include <cstdint>
#include <vector>

#include "core/grid/values.hpp"
#include "core/techniques/catalogue.hpp"
#include "core/techniques/step.hpp"

namespace sudoku::techniques {

using Tenths = int;  // a rating on Sudoku Explainer's scale, times ten

// How hard a step is for a person. Of two steps with the same rating, the one of smaller size is preferred.
struct Effort {
  Tenths rating = 0;
  int size = 0;  // such as the number of cells or of links
  auto operator<=>(const Effort&) const = default;
};

// Collects the steps that the finders offer, and keeps either the easiest or every distinct one.
class Findings {
 public:
  Findings(bool keep_all, bool described) : keep_all_(keep_all), described_(described) {}

  // Names the technique, and the rating of its simplest step, for the offers that follow.
  void expect(const Technique& technique, Tenths rating);
  Tenths rating() const { return rating_; }  // as given to `expect`

  // Whether a step of this effort might be kept. A finder asks so that it can give up early.
  bool wants(Effort effort) const { return keep_all_ || steps_.empty() || effort < efforts_[0]; }
  bool has_step_within(Tenths rating) const { return !steps_.empty() && efforts_[0].rating <= rating; }
  // Whether a step from an earlier rung of the current technique (see ladder.hpp) already removes or places
  // this candidate. Always false if only the easiest step is kept.
  bool settled_by_easier_grade(Candidate candidate) const {
    return keep_all_ && contains(settled_earlier_[candidate.cell], candidate.value);
  }

  // Offers a deduction. Returns the step, for the finder to add its words and picture. Returns null if those
  // are not needed: the step changes nothing, or an easier one is already kept, or `described` is off.
  Step* offer(Effort effort, std::vector<Candidate> removals, std::vector<Candidate> placements = {});

  const std::vector<Step>& steps() const { return steps_; }
  Step take_first();  // removes the other steps too

 private:
  std::size_t slot_among_all(const Step& step);

  bool keep_all_;
  bool described_;
  const Technique* technique_ = nullptr;
  Tenths rating_ = 0;
  std::vector<Step> steps_;
  std::vector<Effort> efforts_;

  // The members below are used only when every distinct step is kept.
  struct Fingerprint {
    std::uint64_t hash;  // of a step's technique and conclusions
    std::size_t slot;
  };
  std::vector<Fingerprint> fingerprints_;  // in the order of their hashes
  std::size_t first_slot_ = 0;             // where the current rung's steps begin
  // For each cell, the values that the current technique removes or places: so far, and on earlier rungs.
  std::vector<ValueSet> settled_;
  std::vector<ValueSet> settled_earlier_;
};

}  // namespace sudoku::techniques
