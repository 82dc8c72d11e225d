#include "core/cli/input.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "core/base/text.hpp"

namespace sudoku::cli {
namespace {

bool has_input_within([[maybe_unused]] int descriptor, [[maybe_unused]] int milliseconds) {
#ifdef __EMSCRIPTEN__
  return true;  // Node cannot tell, so `read` does the waiting.
#else
  pollfd request{.fd = descriptor, .events = POLLIN};
  return poll(&request, 1, milliseconds) != 0;
#endif
}

[[noreturn]] void fail_to_read(const std::string& path) {
  const std::string cause = std::strerror(errno);
  const bool is_puzzle = formats::read_puzzles(path)[0].puzzle.has_value();
  throw Failure(join({"Cannot read \"", printable(path, 1000), "\": ", cause, ".",
                      is_puzzle ? " To give the puzzle itself, pipe it in and name the file \"-\"." : ""}));
}

}  // namespace

std::vector<Flag> with_input_flags(std::vector<Flag> flags) {
  flags.insert(flags.begin(), {"FILE", "", "Puzzles in any supported format, or - for standard input", true});
  flags.push_back(
      {"--alphabet", "A", "The symbols of a large grid, where it leaves them open: 1-G, 0-F or A-P"});
  flags.push_back({"--size", "N", "Whether sixteen lines of sixteen characters are of size 4 or 16"});
  return flags;
}

void for_each_entry(const FlagValues& flags, Batch& batch, const formats::Reader::Visit& visit, Use use) {
  const formats::ReadOptions options{flags.text("--alphabet"),
                                     static_cast<int>(flags.count("--size", 0, 4, kMaxSide))};
  if (const auto error = formats::check_options(options)) throw Failure(error->message);
  const std::string path = flags.text("FILE");
  const auto close = [](std::FILE* opened) { std::fclose(opened); };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), close);
  if (path != "-" && !file) fail_to_read(path);
  const int descriptor = file ? fileno(file.get()) : STDIN_FILENO;

  formats::Reader reader(options, [&](const formats::Entry& entry) {
    if (use == Use::kShow || !entry.ok() || entry.refusal.empty()) return visit(entry);
    visit({.error = entry.refusal, .line = entry.line, .format = entry.format, .number = entry.number});
  });
  std::string chunk(1 << 16, '\0');
  while (!reader.stopped()) {
    if (!has_input_within(descriptor, 200)) {
      reader.release();
      batch.drain();
      has_input_within(descriptor, -1);
    }
    const ssize_t length = read(descriptor, chunk.data(), chunk.size());
    if (length == 0) break;
    if (length < 0 && errno != EINTR && errno != EAGAIN) fail_to_read(path);
    if (length > 0) reader.feed({chunk.data(), static_cast<std::size_t>(length)});
  }
  reader.finish();
}

int answer_each(const FlagValues& flags, const std::function<Answer(Batch&, const formats::Entry&)>& answer,
                Use use) {
  Batch batch(flags);
  const auto answer_in_batch = [&](const formats::Entry& entry) { return answer(batch, entry); };
  for_each_entry(flags, batch, [&](const formats::Entry& entry) { batch.add(answer_in_batch, entry); }, use);
  return batch.finish();
}

Answer answer_for(const formats::Entry& entry) {
  return {.status = entry.ok() ? kSuccess : kBadInput,
          .line = entry.line,
          .message = entry.error,
          .notes = entry.notes};
}

}  // namespace sudoku::cli
