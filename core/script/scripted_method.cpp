#include "core/script/scripted_method.hpp"

#include "core/formats/link.hpp"
#include "core/grid/paper_puzzles.hpp"
#include "core/script/searches.hpp"
#include "core/search/methods.hpp"
#include "core/solve/settings.hpp"

namespace sudoku::script {
namespace {

constexpr int kScriptIterations = 100'000;
constexpr int kMostScriptParameters = 32;

bool is_plain_name(std::string_view name) {
  return !name.empty() && name.size() <= 40 && is_letter(name[0]) &&
         has_only(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
}

// The parameters of the method that a script extends, if it extends one. `focus` and `chain` are left out,
// since they tune the mutation that the script replaces.
std::vector<search::Parameter> inherited_parameters(const search::Method* base, const Shape& shape) {
  std::vector<search::Parameter> all =
      base != nullptr ? base->parameters(shape) : std::vector<search::Parameter>();
  std::erase_if(all, [](const search::Parameter& each) { return is_one_of(each.name, "focus chain"); });
  return all;
}

// What is wrong with a parameter, as the rest of "The parameter x ...", or nothing.
std::string fault_of(const ScriptParameter& parameter, const std::vector<search::Parameter>& earlier) {
  if (!is_plain_name(parameter.name))
    return "needs a name of up to 40 letters and digits, as in restartAfter.";
  if (formats::is_link_key(parameter.name)) return "needs another name, since links use that one.";
  if (std::ranges::count(earlier, parameter.name, &search::Parameter::name) > 0)
    return "needs another name, since the method already has one called so.";
  const bool whole = parameter.kind != search::ParameterKind::kReal;
  const solve::Range any{-1e12, 1e12, whole};
  if (!any.holds(parameter.minimum) || !any.holds(parameter.maximum) ||
      parameter.minimum >= parameter.maximum)
    return join({"needs ", whole ? "whole numbers" : "numbers",
                 " as min and max, within ±1e12 and the lower first."});
  const solve::Range range{parameter.minimum, parameter.maximum, whole};
  if (range.holds(parameter.fallback)) return "";
  return join({"has a default that ", range.refusal(format_number(parameter.fallback)), "."});
}

Result<const search::Method*> base_named(std::string_view name) {
  if (name.empty()) return nullptr;
  for (const search::Method* method : {&search::kCuckoo, &search::kCuckooLiteral}) {
    if (method->name == name) return method;
  }
  return Error{join({R"(extends must be "cuckoo" or "cuckoo-literal", not )", quote(name), "."})};
}

std::optional<Error> check_description(ScriptDescription& description, const search::Method* base) {
  const std::string& name = description.name;
  if (!is_plain_name(name)) {
    return Error{
        join({"A method's name is up to 40 small letters, digits and hyphens, as in \"my-search\", not ",
              quote(name), "."})};
  }
  if (solve::find_method(name))
    return Error{join({"The name ", quote(name), " is that of a built-in method."})};
  if (description.parameters.size() > kMostScriptParameters)
    return Error{join({"A method may have at most ", kMostScriptParameters, " parameters."})};
  description.title = printable(description.title.empty() ? name : description.title, 60);
  description.summary = printable(description.summary, 400);
  std::vector<search::Parameter> earlier = inherited_parameters(base, *Shape::of_side(9));
  for (ScriptParameter& parameter : description.parameters) {
    const std::string given = std::exchange(parameter.name, solve::kebab_case(parameter.name));
    if (const std::string fault = fault_of(parameter, earlier); !fault.empty())
      return Error{join({"The parameter ", quote(given), " ", fault})};
    earlier.push_back({parameter.name});
    if (parameter.label.empty()) parameter.label = capitalised(replace_all(parameter.name, "-", " "));
    parameter.label = printable(parameter.label, 40);
    parameter.help = printable(parameter.help, 400);
  }
  return std::nullopt;
}

}  // namespace

Result<std::unique_ptr<ScriptedMethod>> ScriptedMethod::define(ScriptDescription description,
                                                               std::unique_ptr<Script> script) {
  const auto base = base_named(description.base);
  if (!base) return base.error();
  if (auto error = check_description(description, *base)) return *error;
  std::unique_ptr<ScriptedMethod> defined(
      new ScriptedMethod(std::move(description), std::move(script), *base));
  defined->try_out();
  return defined;
}

ScriptedMethod::ScriptedMethod(ScriptDescription description, std::unique_ptr<Script> script,
                               const search::Method* base)
    : description_(std::move(description)),
      script_(std::move(script)),
      base_(base),
      lines_(split_fields(trim_end(description_.source, "\r\n"), "\n")),
      method_(base != nullptr
                  ? *base
                  : search::Method{.member = "nest",
                                   .pseudocode = lines_,
                                   .operators = "build pmx sorting-crossover mutation flight replace note",
                                   .iteration_limit = search::limit_by_side<kMaxSide, kScriptIterations, 0>,
                                   .variant_iteration_limit = kScriptIterations}) {
  method_.name = description_.name;
  method_.title = description_.title;
  method_.summary = description_.summary;
  method_.citation = "A script. It is not one of this app's methods.";
  method_.source = description_.source;
  method_.parameters = decltype(method_.parameters)::to<&ScriptedMethod::parameters>(*this);
  method_.start = decltype(method_.start)::to<&ScriptedMethod::start>(*this);
}

std::vector<search::Parameter> ScriptedMethod::parameters(const Shape& shape) const {
  std::vector<search::Parameter> all;
  all.reserve(description_.parameters.size());
  for (const ScriptParameter& own : description_.parameters)
    all.push_back({own.name, own.label, own.kind, own.minimum, own.maximum, own.fallback, own.help});
  for (const search::Parameter& each : inherited_parameters(base_, shape)) all.push_back(each);
  return all;
}

std::unique_ptr<search::Search> ScriptedMethod::start(const search::Problem& problem,
                                                      const search::Arguments& arguments,
                                                      std::uint32_t seed) const {
  if (base_ == nullptr)
    return with_replay_check(start_whole_script(*script_, problem, arguments, seed), *script_);
  search::Arguments own;
  search::Arguments inherited = arguments;
  for (const ScriptParameter& parameter : description_.parameters)
    own.insert(inherited.extract(parameter.name));
  search::Problem with_mutation = problem;
  with_mutation.mutation = scripted_mutation(*script_, problem, own);
  return with_replay_check(base_->start(with_mutation, inherited, seed), *script_);
}

// An unwatched run never goes back, so it would not notice a script that does not replay. This trial looks
// for that. It runs a few iterations from a start, again from a checkpoint of that start, and once more from
// a fresh start with the same seed.
void ScriptedMethod::try_out() const {
  constexpr int kIterations = 30;
  constexpr int kEvaluations = 1000;
  const Puzzle puzzle{*from_line(std::end(kPaperPuzzles)[-1].line)};
  const search::Method* own = &method_;
  const solve::Settings settings = *solve::resolve({.method = description_.name}, puzzle, {&own, 1});
  const auto filter = settings.filter->start(puzzle.domains());
  filter->advance(solve::kMaxCount);
  const auto begin = [&] {
    return start({puzzle.givens, filter->domains()}, settings.arguments, settings.seed);
  };
  const auto course_of = [](std::unique_ptr<search::Search> search, bool by_checkpoints) {
    std::vector<std::vector<search::Egg>> populations{search->population()};
    while (!search->progress().finished() && search->progress().iterations < kIterations &&
           search->progress().evaluations < kEvaluations) {
      search->advance(1);
      if (by_checkpoints) search = search->clone();
      populations.push_back(search->population());
    }
    return std::pair(search->progress(), populations);
  };
  auto first = begin();
  auto checkpoint = first->clone();
  const auto course = course_of(std::move(first), false);
  course_of(std::move(checkpoint), true);  // the replay check compares this with the first
  if (course_of(begin(), false) != course) report_divergence(*script_, "it started two different runs");
}

}  // namespace sudoku::script
