#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/formats/writer.hpp"
#include "core/picture/keys.hpp"
#include "core/picture/picture_job.hpp"

namespace sudoku::cli {
namespace {

std::vector<picture::KeyValue> picture_keys(const FlagValues& flags) {
  std::vector<picture::KeyValue> keys;
  for (const picture::Key& key : picture::kKeys) {
    for (const std::string& value : flags.all(join({"--", key.name})))
      keys.push_back({std::string(key.name), value});
  }
  return keys;
}

Result<picture::Picture> draw_entry(Batch& batch, const formats::Entry& entry,
                                    const std::vector<picture::KeyValue>& keys) {
  const auto moment = picture::moment_of(*entry.puzzle, entry.link, keys);
  if (!moment) return moment.error();
  auto job = picture::PictureJob::start(*moment);
  if (!job) return job.error();
  batch.complete(**job);
  return (*job)->result();
}

int convert_to_pictures(const FlagValues& flags) {
  const std::vector<picture::KeyValue> keys = picture_keys(flags);
  int drawn = 0;
  return answer_each(
      flags,
      [&](Batch& batch, const formats::Entry& entry) {
        Answer answer = answer_for(entry);
        if (!entry.ok()) return answer;
        const auto picture = draw_entry(batch, entry, keys);
        if (!picture)
          return Answer{.status = kBadInput, .line = entry.line, .message = picture.error().message};
        answer.output = join({++drawn > 1 ? "\n" : "", picture->svg});
        if (drawn == 2)
          answer.notes.emplace_back(
              "Each puzzle is an <svg> of its own. A page can hold several, but a .svg file only one.");
        return answer;
      },
      Use::kShow);
}

int convert_to_text(const FlagValues& flags) {
  const formats::Format& format = *value_or_fail(formats::find_format(flags.text("--to")));
  if (const auto keys = picture_keys(flags); !keys.empty())
    throw Failure(join({"--", keys[0].name, " is only for --to svg."}));
  const std::string site = format.name == "link" ? flags.text("--site") : "";
  bool is_first = true;
  Batch batch(flags);
  const auto convert_entry = [&](const formats::Entry& entry) {
    const auto fault = entry.ok() ? formats::check_writable(format, *entry.puzzle) : Error{entry.error};
    // `convert` has no threads, so it may print the text directly, which is quicker than an Answer. Only
    // errors and notes go through the batch.
    if (!fault) {
      if (!std::exchange(is_first, false)) print(format.separator);
      print(site);
      print(format.write(*entry.puzzle));
    }
    const bool drops_marks = !fault && !format.keeps_marks && !entry.puzzle->candidates.empty();
    if (!fault && !drops_marks && entry.notes.empty()) return;
    Answer answer = answer_for(entry);
    if (fault) {
      answer.status = kBadInput;
      answer.message = fault->message;
    }
    if (drops_marks)
      answer.notes.emplace_back(
          "The pencil marks were dropped. The formats json, link and fpuzzles keep them.");
    batch.add([&] { return answer; });
  };
  for_each_entry(flags, batch, convert_entry, Use::kShow);
  return batch.finish();
}

int run_convert(const FlagValues& flags) {
  return flags.text("--to") == "svg" ? convert_to_pictures(flags) : convert_to_text(flags);
}

}  // namespace

Command convert_command() {
  std::vector<Flag> flags{
      {"--to", "FORMAT", "line, grid, sdk, ss, csv, json, link, fpuzzles, fpuzzles-link or svg", true},
      {"--site", "URL", "The app's address, to put before the # of each link"},
  };
  for (const picture::Key& key : picture::kKeys) {
    flags.push_back({.name = join({"--", key.name}),
                     .placeholder = std::string(key.placeholder),
                     .help = join({"svg: ", key.help}),
                     .can_be_off = key.type == "boolean"});
  }
  return {"convert", "Write puzzles in another format, or draw them", with_input_flags(flags),
          "A puzzle that cannot be read, or whose givens clash, is reported and left out.\n"
          "If FILE is one of the app's links, svg draws that link's moment, and the flags change it.",
          run_convert};
}

}  // namespace sudoku::cli
