#include "web/bridge/bridge.hpp"

namespace sudoku::sample {

#ifdef RENAMED
enum class Pace { kSlow, kFullSpeed };
struct SetRate {
  double speed = 0;
  PLAIN_FIELDS(speed)
};
using SetSpeed = SetRate;
struct Egg {
  int nest_number = -1;
  PLAIN_FIELDS(nest_number)
};
constexpr const char* kEcho = "repeat";
#else
enum class Pace { kSlow, kFlatOut };
struct SetSpeed {
  double speed = 0;
  PLAIN_FIELDS(speed)
};
struct Egg {
  int laid_in = -1;
  PLAIN_FIELDS(laid_in)
};
constexpr const char* kEcho = "echo";
#endif

struct Play {};
struct Pause {
  PLAIN_FIELDS()
};
using Command = std::variant<Play, Pause, SetSpeed>;

struct State {
  bool playing = true;
  std::int64_t count = 0;
  std::string title;
  Pace pace = Pace::kSlow;
  std::optional<Egg> best;
  std::vector<std::uint8_t> values;
  std::array<float, 2> point{};
  std::vector<Command> commands;
  std::map<std::string, double> parameters;
  PLAIN_FIELDS(playing, count, title, pace, best, values, point, commands, parameters)
};

int live_stores = 0;

class Store {
 public:
  Store() { ++live_stores; }
  ~Store() { --live_stores; }
  void update(const bridge::Partial<State>& changes) { changes.update(state_); }
  const State& state() const { return state_; }

 private:
  State state_;
};

State echo(State state) { return state; }
int count_stores() { return live_stores; }

Result<std::unique_ptr<Store>> open_store(bool refuse) {
  auto store = std::make_unique<Store>();
  if (refuse) return Error{"Refused."};
  return store;
}

BRIDGE_EXPORTS(exports) {
  exports.function<echo>(kEcho);
  exports.function<count_stores>("countStores");
  exports.function<open_store>("openStore");
  exports.object<Store>().method<&Store::update>("update").method<&Store::state>("state");
  exports.type<Command>("Command");
  exports.constant("NO_EGG", Egg{});
}

}  // namespace sudoku::sample
