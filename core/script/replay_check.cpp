#include <map>

#include "core/script/searches.hpp"

namespace sudoku::script {
namespace {

// FNV-1a of all that can be seen of a search.
std::uint64_t fingerprint_of(const search::Progress& progress, const std::vector<search::Egg>& population) {
  std::uint64_t hash = 0xcbf29ce484222325;
  const auto add = [&](std::uint64_t number) { hash = (hash ^ number) * 0x100000001b3; };
  add(progress.evaluations);
  add(progress.best_cost);
  for (const search::Egg& egg : population) {
    for (const Value value : egg.values) add(value);
  }
  return hash;
}

// Wraps a search, and compares its state with what was seen before at the same iteration. It does so only
// when the search is cloned, stepped or asked for its population, so `advance` stays as fast as it was.
class ReplayCheck final : public search::Search {
 public:
  // The states that a run and its clones have been seen in. They all share one trail.
  struct Trail {
    std::map<std::int64_t, std::uint64_t> fingerprints;  // by iteration
    std::int64_t furthest = 0;
  };

  ReplayCheck(std::unique_ptr<Search> inner, const Script& script, std::shared_ptr<Trail> trail)
      : inner_(std::move(inner)), script_(script), trail_(std::move(trail)) {
    follow();
  }

  std::unique_ptr<Search> clone() const override {
    compare(inner_->population());
    return std::make_unique<ReplayCheck>(inner_->clone(), script_, trail_);
  }

  void advance(std::int64_t iterations) override {
    inner_->advance(iterations);
    follow();
  }

  std::vector<search::Event> step() override {
    std::vector<search::Event> events = inner_->step();
    follow();
    compare(inner_->population());
    return events;
  }

  std::vector<search::Egg> population() const override {
    std::vector<search::Egg> eggs = inner_->population();
    compare(eggs);
    return eggs;
  }

  search::Egg best() const override { return inner_->best(); }
  std::vector<search::Gauge> gauges() const override { return inner_->gauges(); }
  std::size_t bytes() const override { return inner_->bytes(); }

 private:
  static constexpr std::size_t kMostFingerprints = 1 << 14;

  // Copies the inner search's progress. A replay that finishes earlier than the run once went has diverged.
  void follow() {
    progress_ = inner_->progress();
    if (progress_.finished() && progress_.iterations < trail_->furthest) fail();
    trail_->furthest = std::max(trail_->furthest, progress_.iterations);
  }

  void compare(const std::vector<search::Egg>& population) const {
    auto& known = trail_->fingerprints;
    // To bound the memory, every other fingerprint is dropped when there are too many.
    if (known.size() == kMostFingerprints) {
      bool drops = false;
      std::erase_if(known, [&](const auto& /*entry*/) { return drops = !drops; });
    }
    const std::uint64_t fingerprint = fingerprint_of(progress_, population);
    if (known.emplace(progress_.iterations, fingerprint).first->second != fingerprint) fail();
  }

  void fail() const {
    report_divergence(script_,
                      join({"it came to iteration ", progress_.iterations, " in two different states"}));
  }

  std::unique_ptr<Search> inner_;
  const Script& script_;
  std::shared_ptr<Trail> trail_;
};

}  // namespace

void report_divergence(const Script& script, std::string_view evidence) {
  script.fail(join(
      {"does not replay the same way: from one seed, ", evidence,
       ". Take every random number from search, read no clock, and keep all that changes in the state."}));
}

std::unique_ptr<search::Search> with_replay_check(std::unique_ptr<search::Search> search,
                                                  const Script& script) {
  return std::make_unique<ReplayCheck>(std::move(search), script, std::make_shared<ReplayCheck::Trail>());
}

}  // namespace sudoku::script
