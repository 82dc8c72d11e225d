#pragma once

#include "core/picture/clues/artwork.hpp"
#include "core/solve/count_job.hpp"
#include "core/solve/used_candidates_job.hpp"
#include "core/variants/editing.hpp"
#include "web/worker/jobs.hpp"

// The exports that only variant-solver.wasm has. connection.ts sends their calls there.
namespace sudoku::worker {

inline Result<std::string> edit_rules(const PlainPuzzle& plain, const variants::RuleEdit& edit) {
  const Result<Rules> rules = variants::edited(plain.read_rules(), plain.side, edit);
  if (!rules) return rules.error();
  std::string code = variants::write_code(*rules);
  if (code.size() > variants::kLongestCode) return Error{"A link would have no room for more clues."};
  return code;
}

struct RulesInWords {
  std::vector<std::string> sentences;
  std::string author;
  std::string prose;
  std::string_view left_out;  // empty unless the text or the drawings may tell of other rules
  PLAIN_FIELDS(sentences, author, prose, left_out)
};

inline RulesInWords describe_rules(const PlainPuzzle& plain) {
  if (plain.read_rules().classic()) return {};
  const Variant& variant = plain.read_rules().variant();
  return {picture::rules_in_words(variant), variant.author, variant.prose,
          variant.may_hide_rules() ? picture::kLeftOutSentence : ""};
}

inline Result<std::unique_ptr<solve::GenerateVariantJob>> start_variant(const std::string& name, double side,
                                                                        double seed) {
  if (auto error = solve::check_range("size", side, {kLeastVariantSide, kMaxVariantSide})) return *error;
  if (auto error = solve::check_range("seed", seed, solve::kSeeds)) return *error;
  auto generator =
      exact::VariantGenerator::start(name, static_cast<int>(side), static_cast<std::uint32_t>(seed));
  if (!generator) return generator.error();
  return std::make_unique<solve::GenerateVariantJob>(solve::GenerateVariantJob{std::move(*generator)});
}

inline Result<PlainPuzzle> generated_variant(const solve::GenerateVariantJob& job) {
  const Result<Puzzle> puzzle = job.result();
  if (!puzzle) return puzzle.error();
  return PlainPuzzle::of(*puzzle);
}

inline Result<std::unique_ptr<solve::CountJob>> start_count(const PlainPuzzle& plain,
                                                            std::optional<double> limit, double time_limit,
                                                            bool estimate, double seed) {
  if (auto error = solve::check_range("limit", limit.value_or(1), {1, solve::kMaxCount})) return *error;
  if (auto error = solve::check_range("seed", seed, solve::kSeeds)) return *error;
  const solve::CountOptions options{static_cast<std::int64_t>(limit.value_or(solve::kMaxCount)), time_limit,
                                    estimate, static_cast<std::uint32_t>(seed)};
  return std::make_unique<solve::CountJob>(plain.puzzle(), options);
}

inline std::unique_ptr<solve::UsedCandidatesJob> start_used_candidates(const PlainPuzzle& plain) {
  return std::make_unique<solve::UsedCandidatesJob>(plain.puzzle(), solve::kCheckSeconds);
}

inline Result<std::string> list_catalogue(double side) {
  const auto shape = shape_of_size(side);
  if (!shape) return shape.error();
  return solve::catalogue_json(**shape);
}

inline void export_variants(bridge::Exports& exports) {
  exports.function<list_catalogue>("listCatalogue");
  exports.function<edit_rules>("editRules");
  exports.function<describe_rules>("describeRules");
  exports.function<start_variant>("startVariant");
  exports.object<solve::GenerateVariantJob>()
      .method<work<solve::GenerateVariantJob>>("work")
      .method<generated_variant>("result");
  exports.function<start_count>("startCount");
  export_job<solve::CountJob>(exports);
  exports.function<start_used_candidates>("startUsedCandidates");
  export_job<solve::UsedCandidatesJob>(exports);
}

}  // namespace sudoku::worker
