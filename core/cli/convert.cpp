#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/formats/writer.hpp"

namespace sudoku::cli {
namespace {

int run_convert(const FlagValues& flags) {
  const formats::Format& format = *value_or_fail(formats::find_format(flags.text("--to")));
  const std::string site = flags.text("--site");
  bool is_first = true;
  Batch batch(flags);
  for_each_entry(flags, batch, [&](const formats::Entry& entry) {
    Answer answer = answer_for(entry);
    if (entry.ok()) {
      answer.output = join({std::exchange(is_first, false) ? "" : format.separator,
                            format.name == "link" ? site : "", format.write(*entry.puzzle)});
      if (!format.keeps_marks && !entry.puzzle->candidates.empty()) {
        answer.notes.emplace_back("The pencil marks were dropped. The formats json and link keep them.");
      }
    }
    batch.add([&] { return answer; });
  });
  return batch.finish();
}

}  // namespace

Command convert_command() {
  return {"convert", "Write puzzles in another format",
          with_input_flags({
              {"--to", "FORMAT", "line, grid, sdk, ss, csv, json or link", true},
              {"--site", "URL", "The app's address, to put before the # of each link"},
          }),
          "A puzzle that cannot be read, or whose givens clash, is reported and left out.", run_convert};
}

}  // namespace sudoku::cli
