// Hashes runs, so that a test can tell whether any of them has changed. It reads the lines of
// tests/fixtures/runs-v1.txt and prints them again, each run with the hash that it has now.
//   puzzle LINE                          the puzzle of the lines that follow
//   filter NAME HASH                     their filter, hashed revision by revision
//   run METHOD [NAME=VALUE...] HASH      a search, with its whole population hashed along the way
#include <iostream>
#include <sstream>

#include "core/solve/settings.hpp"

namespace {

using namespace sudoku;

// FNV-1a, over numbers in place of bytes.
struct Hash {
  void add(std::int64_t number) { state = (state ^ static_cast<std::uint64_t>(number)) * 0x100000001b3; }
  void add(const search::Egg& egg) {
    add(egg.values);
    add(egg.cost);
  }
  template <class Item>
  void add(const std::vector<Item>& items) {
    add(std::ssize(items));
    for (const Item& item : items) add(item);
  }

  std::uint64_t state = 0xcbf29ce484222325;
};

// Strides grow, so that the early steps are seen one by one and the late ones still count.
std::int64_t stride_after(std::int64_t steps) { return 1 + steps / 16; }

std::uint64_t run_filter(filter::Filter& filter) {
  Hash hash;
  while (!filter.finished()) {
    const std::int64_t goal = filter.revisions() + stride_after(filter.revisions());
    while (!filter.finished() && filter.revisions() < goal) filter.advance(goal - filter.revisions());
    hash.add(filter.revisions());
    hash.add(filter.domains().sets);
  }
  return hash.state;
}

void add_events(Hash& hash, const std::vector<search::Event>& events) {
  for (const search::Event& event : events) {
    hash.add(std::vector{static_cast<int>(event.kind), event.nest, event.laid_in, event.compared_with});
    if (event.egg) hash.add(*event.egg);
  }
}

// Watched and unwatched iterations take turns, since they are compiled apart.
std::uint64_t run_search(search::Search& search, std::int64_t iterations) {
  Hash hash;
  const auto& progress = search.progress();
  for (int turn = 0;; ++turn) {
    hash.add(std::vector<std::int64_t>{progress.iterations, progress.evaluations, progress.best_cost});
    hash.add(search.best());
    hash.add(search.population());
    if (progress.finished() || progress.iterations >= iterations) return hash.state;
    if (turn % 8 == 7) {
      add_events(hash, search.step());
    } else {
      search.advance(stride_after(progress.iterations));
    }
  }
}

}  // namespace

int main() {
  std::optional<Grid> givens;
  std::unique_ptr<filter::Filter> filter;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream words(line);
    std::string kind;
    std::string name;
    words >> kind >> name;
    std::cout << kind << ' ' << name << std::hex;
    if (kind == "puzzle") {
      givens = from_line(name);
    } else if (kind == "filter") {
      filter = (*solve::find_filter(name))->start(Domains(*givens));
      std::cout << ' ' << run_filter(*filter);
    } else {
      solve::Options options{.method = name, .seed = 7};
      for (std::string pair; words >> pair && pair.find('=') != std::string::npos; std::cout << ' ' << pair) {
        options.parameters[pair.substr(0, pair.find('='))] = std::stod(pair.substr(pair.find('=') + 1));
      }
      const auto settings = solve::resolve(options, *givens->shape);
      if (!settings) {
        std::cerr << settings.error().message << '\n';
        return 2;
      }
      const auto search =
          settings->method->start({*givens, filter->domains()}, settings->arguments, settings->seed);
      std::cout << ' ' << run_search(*search, givens->shape->side() <= 9 ? 1500 : 80);
    }
    std::cout << '\n';
  }
}
