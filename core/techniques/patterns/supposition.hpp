#pragma once

#include <cstdint>
#include <vector>

#include "core/techniques/position.hpp"

namespace sudoku::techniques {

// Something that a solution must have: a value in a cell, or a place for a value in a unit. It can be met by
// any one of some candidates, which are its options.
struct Need {
  int cell = -1;  // for a cell's need; if it is -1, `unit` needs a place for `value`
  int unit = 0;
  int value = 0;
};

// Follows what a candidate would force if it were true, and remembers the reason for each inference, so that
// a contradiction can be traced back to just the inferences that it rests on.
class Supposition {
 public:
  enum class Reason {
    kSupposed,
    kLastOption,  // true, because a need has no other option left
    kRuledOut,    // false, because of a true candidate
    kRefuted,     // false, because supposing it as well leaves a need with no option
  };

  struct Inference {
    Candidate candidate;
    Reason reason;
    // By the reason: for kLastOption, the number of the need; for kRuledOut, the index of the inference that
    // rules the candidate out; for kRefuted, the index of the inner refutation.
    int source;
  };

  struct Refutation {
    int need;                   // the number of the need that is left with no option
    std::vector<int> premises;  // the earlier inferences that this rests on, in order
    int length;                 // the number of inferences in all, with those of refutations within it
  };

  // A static chain uses only needs that have two options in the position. A dynamic one uses any that its own
  // inferences have cut down.
  Supposition(const Position& position, bool dynamic);

  // Takes the candidate as true and follows the consequences. Returns whether they reach a contradiction.
  bool suppose(Candidate candidate);
  // Tries a second supposition for each option of the needs that have at most `most_options` left. An option
  // that leads to a contradiction is false, and the first chain goes on from that. Returns whether that chain
  // reaches a contradiction, and gives up after about `most_inferences`.
  bool nest(int most_options, std::int64_t most_inferences);

  Refutation refutation() const { return trace(0); }  // once there is a contradiction
  const Inference& inference(int index) const { return trail_[index]; }
  const Refutation& inner_refutation(const Inference& refuted) const { return inner_[refuted.source]; }
  Need need(int number) const;
  std::vector<Candidate> options_in_position(int need) const;

 private:
  int unit_need(int unit, int value) const { return shape_.cells() + unit * shape_.side() + value - 1; }
  Candidate option(int need, int index) const;
  void infer_true(Candidate candidate, Reason reason, int source);
  void infer_false(Candidate candidate, Reason reason, int source);
  void drop_option(int need, int index);
  bool propagate();
  bool refute_within(Candidate candidate, std::vector<ValueSet>& harmless);
  void undo_to(int length);
  Refutation trace(int first) const;

  const Shape& shape_;
  bool dynamic_;
  std::vector<std::uint32_t> at_start_;  // the options of each need, as values or places
  std::vector<std::uint32_t> options_;
  std::vector<Value> chosen_;     // for each cell, the value inferred to be true
  std::vector<int> falsified_;    // for each false candidate, the inference that says so
  std::vector<Inference> trail_;  // every inference, in the order in which it was made
  std::vector<Refutation> inner_;
  int followed_ = 0;  // how much of the trail has had its consequences drawn
  int unmet_ = -1;    // a need with no option left
  std::int64_t inferences_ = 0;
};

}  // namespace sudoku::techniques
