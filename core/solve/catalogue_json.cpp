#include "core/base/json.hpp"
#include "core/solve/catalogue.hpp"
#include "core/techniques/catalogue.hpp"

namespace sudoku::solve {
namespace {

void write_method(JsonWriter& json, const search::Method& method, const Shape& shape) {
  json.begin_object()
      .member("name", method.name)
      .member("title", method.title)
      .member("summary", method.summary);
  json.member("citation", method.citation).member("cost", method.cost_meaning);
  json.member("defaultFilter", method.default_filter).member("maxIterations", method.iteration_limit(shape));
  json.member("takesVariants", method.variant_iteration_limit > 0).key("parameters").begin_array();
  for (const search::Parameter& each : method.parameters(shape)) {
    json.begin_object().member("name", each.name).member("label", each.label).member("kind", each.kind);
    json.member("minimum", each.minimum).member("maximum", each.maximum).member("default", each.fallback);
    json.member("help", each.help).end_object();
  }
  json.end_array().end_object();
}

}  // namespace

std::string catalogue_json(const Shape& shape, Methods scripts) {
  JsonWriter json;
  json.begin_object().member("size", shape.side()).key("methods").begin_array();
  for (const search::Method* method : methods_with(scripts)) write_method(json, *method, shape);
  json.end_array().key("filters").begin_array();
  for (const filter::FilterKind* kind : filter::filter_kinds()) {
    json.begin_object()
        .member("name", kind->name)
        .member("title", kind->title)
        .member("summary", kind->summary);
    json.member("takesVariants", kind->takes_variants).end_object();
  }
  return json.end_array().member("techniques", techniques::all_techniques()).end_object().finish();
}

}  // namespace sudoku::solve
