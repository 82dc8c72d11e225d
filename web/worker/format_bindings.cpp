// Text in and out.
#include "core/formats/link.hpp"
#include "core/formats/reader.hpp"
#include "core/formats/svg.hpp"
#include "core/formats/writer.hpp"
#include "web/worker/crossing.hpp"

namespace sudoku::worker {
namespace {

// A collection may have a million of these, so an empty list costs no object.
template <class Item>
std::optional<std::vector<Item>> unless_empty(std::vector<Item> items) {
  return items.empty() ? std::nullopt : std::optional(std::move(items));
}

struct PlainEntry {
  double line = 0;
  std::string format;
  std::string error;
  std::optional<std::vector<std::string>> notes;
  std::optional<std::vector<formats::Choice>> choices;
  std::string givens;
  std::string title;
  std::optional<std::vector<ValueSet>> candidates;
  PLAIN_FIELDS(line, format, error, notes, choices, givens, title, candidates)
};

val take_entries(formats::Reader& reader) {
  std::vector<PlainEntry> entries;
  for (formats::Entry& entry : reader.take()) {
    entries.push_back({static_cast<double>(entry.line), std::string(entry.format),
                       entry.ok() ? "" : entry.message(), unless_empty(std::move(entry.notes)),
                       unless_empty(std::move(entry.choices))});
    if (!entry.puzzle) continue;
    entries.back().givens = to_line(entry.puzzle->givens);
    entries.back().title = std::move(entry.puzzle->title);
    entries.back().candidates = unless_empty(std::move(entry.puzzle->candidates));
  }
  return to_js(entries);
}

val link_to_js(const std::string& text) {
  const auto link = formats::read_link(text);
  if (!link) return js_error(link.error());
  val object = val::object();
  object.set("puzzle", puzzle_to_js(link->puzzle));
  object.set("run", to_js(link->run));
  object.set("view", to_js(link->view));
  return object;
}

std::string link_from_js(const val& link) {
  return formats::write_link({puzzle_from_js(link["puzzle"]), from_js<formats::LinkRun>(link["run"]),
                              from_js<formats::LinkView>(link["view"])});
}

struct Written {
  std::string text;
  std::string extension;
  bool keeps_marks = false;
  PLAIN_FIELDS(text, extension, keeps_marks)
};

val write_as(const val& puzzle, const std::string& name) {
  const auto found = formats::find_format(name);
  if (!found) return js_error(found.error());
  const formats::Format& format = **found;
  return to_js(
      Written{format.write(puzzle_from_js(puzzle)), std::string(format.extension), format.keeps_marks});
}

std::string write_picture(const val& picture) {
  const Puzzle puzzle = puzzle_from_js(picture["puzzle"]);
  formats::SvgOptions options;
  if (!plain::is_absent(picture["filled"]))
    plain::read(picture["filled"], options.filled.emplace(puzzle.givens).values);
  if (!plain::is_absent(picture["domains"]))
    plain::read(picture["domains"], options.domains.emplace(puzzle.givens).sets);
  return formats::write_svg(puzzle, options);
}

}  // namespace

EMSCRIPTEN_BINDINGS(formats) {
  emscripten::class_<formats::Reader>("Reader")
      .function(
          "feed", +[](formats::Reader& self, const std::string& bytes) { self.feed(bytes); })
      .function("finish", &formats::Reader::finish)
      .function("stopped", &formats::Reader::stopped)
      .function("take", take_entries);
  emscripten::function(
      "openReader", +[](const val& options) {
        return std::make_unique<formats::Reader>(from_js<formats::ReadOptions>(options));
      });
  emscripten::function("readLink", link_to_js);
  emscripten::function("writeLink", link_from_js);
  emscripten::function("writePuzzle", write_as);
  emscripten::function("writeSvg", write_picture);
}

}  // namespace sudoku::worker
