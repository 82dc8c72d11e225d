#include "core/picture/picture_job.hpp"

#include <algorithm>
#include <utility>

#include "core/base/enum_names.hpp"
#include "core/base/text.hpp"
#include "core/play/game.hpp"
#include "core/solve/technique_jobs.hpp"

namespace sudoku::picture {
namespace {

// The method of a link that names none.
constexpr std::string_view kMethodOfLinks = "cuckoo";

// A link's number as an int, capped so that the conversion cannot overflow.
int index_in(const std::optional<double>& number, int otherwise = -1) {
  return static_cast<int>(std::min(number.value_or(otherwise), 2e9));
}

std::optional<Error> check_name(std::string_view key, std::string_view name, std::string_view names) {
  if (name.empty() || is_one_of(name, names)) return std::nullopt;
  return Error{
      join({"There is no ", key, " ", quote(name), ". Choose from: ", replace_all(names, " ", ", "), "."})};
}

std::string fixed_point_sentence(const replay::FilterView& filter) {
  if (filter.open_cells == 0) return join({"The ", filter.name, " filter decides every cell."});
  return join({"The ", filter.name, " filter leaves ", counted(filter.open_cells, "open cell"), " with ",
               counted(filter.candidates, "candidate"), "."});
}

}  // namespace

PictureJob::PictureJob(const formats::Link& link, bool brief) : link_(link), brief_(brief) {
  const solve::Options& run = link.run;
  const formats::LinkView& view = link.view;
  if (!run.filter.empty() || view.revision || !view.picks.empty() || !view.compare.empty() || view.value ||
      view.domains.value_or(false))
    stage_ = Stage::kFilter;
  if (!run.method.empty() || run.seed || !run.parameters.empty() || run.max_iterations || view.step ||
      view.op || view.nest || !view.event_kind.empty() || !view.loop.empty() ||
      view.unit_costs.value_or(false))
    stage_ = Stage::kSearch;
  if (view.view == "play" || view.edit.value_or(false)) stage_ = Stage::kPuzzle;
}

Result<std::unique_ptr<PictureJob>> PictureJob::start(const formats::Link& link, bool brief) {
  std::unique_ptr<PictureJob> job(new PictureJob(link, brief));
  if (auto error = job->read_style()) return *error;
  if (auto error = job->open_run()) return *error;
  return job;
}

bool PictureJob::shows(std::string_view panels) const {
  const formats::LinkView& view = link_.view;
  if (!view.panels) return view.view != "figure" && has(panels, "population");
  return std::ranges::any_of(*view.panels, [&](const std::string& name) { return is_one_of(name, panels); });
}

std::optional<Error> PictureJob::read_style() {
  const formats::LinkView& view = link_.view;
  if (auto error = check_name("theme", view.theme, "light dark")) return error;
  if (auto error = check_name("view", view.view, "watch play figure")) return error;
  const auto highlight = read_highlight(view.highlight, link_.puzzle.shape());
  if (!highlight) return highlight.error();
  style_ = {.palette = view.theme == "dark" ? &kDarkPalette : &kLightPalette,
            .domains = view.domains.value_or(true),
            .unit_costs = view.unit_costs.value_or(shows("search") && view.view != "figure"),
            .selected = index_in(view.cell),
            .highlight = *highlight,
            .title = link_.puzzle.title};
  return std::nullopt;
}

std::optional<Error> PictureJob::open_run() {
  const formats::LinkView& view = link_.view;
  if (link_.run.method.empty()) link_.run.method = kMethodOfLinks;
  const auto settings = solve::resolve(link_.run, link_.puzzle);
  if (!settings) return settings.error();
  std::vector<replay::Pick> picks;
  picks.reserve(view.picks.size());
  for (const formats::LinkPick& pick : view.picks) picks.push_back({index_in(pick.revision), pick.unit});
  if (!view.exercise.empty()) {
    const exercise::Request request{view.exercise, std::string(settings->filter->name),
                                    index_in(view.revision, 0), picks, style_.selected};
    auto job = exercise::ExerciseJob::start(link_.puzzle, request, std::nullopt, solve::kTechniqueSeconds);
    if (!job) return job.error();
    exercise_ = std::move(*job);
  }
  if (exercise_ || stage_ == Stage::kPuzzle) return std::nullopt;
  member_ = settings->method->member;
  timeline_.emplace(link_.puzzle, *settings, std::move(picks));
  if (!view.compare.empty()) {
    const auto other = solve::find_filter(view.compare);
    if (!other) return other.error();
    if (auto error = solve::check_rules(**other, link_.puzzle.rules)) return error;
    timeline_->compare_with(*other);
  }
  replay::Position position{view.step.value_or(0), index_in(view.op, 0)};
  if (view.revision) position.revision = index_in(view.revision);
  if (!view.loop.empty() && position == replay::Position{})
    position = {view.loop[0].iteration, view.loop[0].operation, view.loop[0].revision};
  timeline_->seek(position);
  if (auto error = check_name("operator", view.event_kind, settings->method->operators)) return error;
  sought_ = enum_named<search::EventKind>(view.event_kind);
  return std::nullopt;
}

bool PictureJob::work(const solve::Clock& clock, double seconds) {
  if (!timeline_) return !exercise_ || exercise_->work(clock, seconds);
  if (!timeline_->prepare(clock, seconds) || !timeline_->work(clock, seconds)) return false;
  if (!sought_) return true;
  timeline_->step(replay::Grain::kOperator, 0, std::exchange(sought_, std::nullopt));
  return timeline_->work(clock, seconds);
}

Result<Picture> PictureJob::result() {
  return exercise_ ? draw_exercise() : timeline_ ? draw_run() : draw_puzzle();
}

Result<Picture> PictureJob::draw_puzzle() {
  const Shape& shape = link_.puzzle.shape();
  const auto game = play::Game::open(link_.puzzle, {link_.view.view == "play" ? link_.view.progress : ""});
  if (!game) return Error{join({"The link's progress ", game.error().message, "."})};
  const Grid filled = game->grid();
  std::vector<ValueSet> marks(shape.cells());
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const play::Notes& notes = game->notes(cell);
    if (filled[cell] == kBlank) marks[cell] = notes[play::Layer::kCentre] | notes[play::Layer::kCorner];
  }
  Scene scene(shape, link_.puzzle.rules);
  scene.add_marks(marks);
  scene.add_values(filled.values);
  return finish(scene, "");
}

Result<Picture> PictureJob::draw_exercise() {
  const auto marking = exercise_->result();
  if (!marking) return marking.error();
  const exercise::Task& task = marking->task;
  Scene scene(link_.puzzle.shape(), link_.puzzle.rules);
  scene.add_values(task.filled);
  for (std::size_t cell = 0; cell < scene.cells.size(); ++cell) {
    if (task.filled[cell] == kBlank) scene.cells[cell].domain = task.candidates[cell];
  }
  for (const int cell : task.cells) scene.cells[cell].cause = true;
  if (task.target >= 0) scene.cells[task.target].cause = true;
  if (task.is_arc) scene.arrows = {{task.cells[1], task.cells[0]}};
  if (task.unit >= 0) scene.units = {task.unit};
  style_.domains = task.strikes || link_.view.domains.value_or(task.shows_candidates);
  style_.selected = -1;
  return finish(scene, link_.view.question.empty() ? task.prompt : link_.view.question);
}

Attention PictureJob::attention() const {
  const formats::LinkView& view = link_.view;
  return {.nest = index_in(view.nest),
          .explains = view.value.has_value(),
          .by_operator =
              is_one_of(view.grain, "operator revision") || !view.event_kind.empty() || shows("operator"),
          .filter_panel = shows("filter") || view.view == "figure",
          .search_panel = shows("population cost search")};
}

Result<Picture> PictureJob::draw_run() {
  const Attention chosen = attention();
  const int value = index_in(link_.view.value, 0);
  const replay::Snapshot snapshot =
      timeline_->snapshot({true, chosen.by_operator, -1, style_.selected, value});
  const auto& search = snapshot.search;
  if (search && chosen.nest >= std::ssize(search->population)) {
    const solve::Range nests{0, search->population.size() - 1.0};
    return Error{join({"The picture's nest ", nests.refusal(join({chosen.nest})), "."})};
  }
  const std::string& kind = link_.view.event_kind;
  if (!kind.empty() && !(search && search->event && enum_name(search->event->kind) == kind))
    return Error{join({"The operator ", quote(kind), " does not occur in this run from that step on."})};
  Scene scene(link_.puzzle.shape(), link_.puzzle.rules);
  scene.add_filter(snapshot);
  if (stage_ == Stage::kSearch && !studies_filter(snapshot, chosen)) scene.add_egg(snapshot, chosen);
  scene.add_work(snapshot, chosen.by_operator, value);

  const bool has_egg = search && scene.egg != Scene::Egg::kNone;
  // Once the search has succeeded the domains are of no more interest, unless a cell is asked about.
  if (has_egg && scene.solved && style_.selected < 0 && !link_.view.domains) style_.domains = false;
  if (brief_ && (has_egg || scene.shape->side() > 9)) style_.domains = false;

  std::string sentences = snapshot.sentence;
  if (!has_egg && !snapshot.position.revision && snapshot.filter.dead_cell < 0 &&
      snapshot.status != "invalid")
    sentences = fixed_point_sentence(snapshot.filter);
  if (snapshot.explanation) sentences = snapshot.explanation->sentence;
  if (scene.egg == Scene::Egg::kNest)
    sentences += join({" The grid shows ", member_, " ", chosen.nest + 1, ", at cost ", scene.cost, "."});
  return finish(scene, sentences);
}

Picture PictureJob::finish(Scene& scene, std::string_view sentences) {
  const Shape& shape = *scene.shape;
  const std::vector<Value>& givens = link_.puzzle.givens.values;
  scene.add_givens(givens);
  const std::string highlighted = highlight_in_words(style_.highlight, shape);
  style_.description = join({"A Sudoku grid of ", shape.side(), " by ", shape.side(), " cells, with ",
                             counted(shape.cells() - std::ranges::count(givens, kBlank), "given"), ".",
                             sentences.empty() ? "" : " ", sentences});
  if (!scene.rules.classic())
    style_.description += join({" It is a variant: ", list_rules(scene.rules.variant()), "."});
  if (!highlighted.empty()) style_.description += join({" Highlighted: ", highlighted, "."});
  return {draw(scene, style_), style_.description};
}

}  // namespace sudoku::picture
