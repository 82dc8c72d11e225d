#pragma once

#include <cstdint>
#include <vector>

#include "core/grid/values.hpp"
#include "core/techniques/catalogue.hpp"
#include "core/techniques/step.hpp"

namespace sudoku::techniques {

using Tenths = int;  // a rating on Sudoku Explainer's scale, times ten

// What a step asks of a person. Of two steps with one rating, the smaller is the clearer.
struct Effort {
  Tenths rating = 0;
  int size = 0;  // such as the number of cells or of links
  auto operator<=>(const Effort&) const = default;
};

// Takes what the finders find, and keeps either the easiest step or every distinct one.
class Findings {
 public:
  Findings(bool keep_all, bool described) : keep_all_(keep_all), described_(described) {}

  // Says whose steps come next.
  void expect(const Technique& technique, Tenths rating);
  Tenths rating() const { return rating_; }  // of that technique's plainest step

  // Whether a step of this effort might be kept. A finder asks so that it can give up early.
  bool wants(Effort effort) const { return keep_all_ || steps_.empty() || effort < efforts_[0]; }
  bool has_step_within(Tenths rating) const { return !steps_.empty() && efforts_[0].rating <= rating; }
  // Whether an easier grade of the current technique has already dealt with this candidate.
  bool settled_by_easier_grade(Candidate candidate) const {
    return keep_all_ && contains(settled_earlier_[candidate.cell], candidate.value);
  }

  // Offers a deduction. Returns the step for the finder to put into words and to draw, or null if there is no
  // need: it changes nothing, or a clearer one is in hand, or nobody will read it.
  Step* offer(Effort effort, std::vector<Candidate> removals, std::vector<Candidate> placements = {});

  const std::vector<Step>& steps() const { return steps_; }
  Step take_first();  // and forget the rest

 private:
  std::size_t slot_among_all(const Step& step);

  bool keep_all_;
  bool described_;
  const Technique* technique_ = nullptr;
  Tenths rating_ = 0;
  std::vector<Step> steps_;
  std::vector<Effort> efforts_;

  // The rest serves to keep every distinct step.
  struct Fingerprint {
    std::uint64_t hash;  // of a step's technique and conclusions
    std::size_t slot;
  };
  std::vector<Fingerprint> fingerprints_;  // in the order of their hashes
  std::size_t first_slot_ = 0;             // of the current rung
  // For each cell, the values that the current technique removes or places: so far, and on earlier rungs.
  std::vector<ValueSet> settled_;
  std::vector<ValueSet> settled_earlier_;
};

}  // namespace sudoku::techniques
