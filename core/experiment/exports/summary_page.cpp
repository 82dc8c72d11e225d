#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/drawing.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kPageFigureWidth = 340;
constexpr std::string_view kPageHead =
    R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
@page { margin: 10mm }
body { max-width: 700px; margin: 0 auto; padding: 8px; font: 12px/1.25 Helvetica, Arial, sans-serif }
h1 { font-size: 18px; margin: 6px 0 }
h2 { font-size: 13px; margin: 10px 0 2px }
p, ul { margin: 3px 0 }
p { color: #555; font-size: 10px }
div { overflow-x: auto }
table { border-collapse: collapse; width: 100%; font-size: 10px }
th { border-bottom: 1px solid }
th, td { padding: 0 4px; text-align: right }
.name { text-align: left }
svg { width: 48%; min-width: 300px; height: auto; max-height: 320px; margin-top: 8px; vertical-align: top }
</style>
)";

std::string tagged(std::string_view tag, std::string_view text, std::string_view attributes = "") {
  return join({"<", tag, attributes, ">", xml_text(text), "</", tag, ">"});
}

std::string html_table(const Table& table) {
  std::string out = tagged("h2", table.title) + "\n<div><table>\n";
  const auto add_row = [&](std::string_view tag, const std::vector<std::string>& cells) {
    out += "<tr>";
    for (int at = 0; at < std::ssize(cells); ++at)
      out += tagged(tag, cells[at], at < table.label_columns ? R"( class="name")" : "");
    out += "</tr>\n";
  };
  add_row("th", table.header);
  for (const Table::Row& row : table.rows) add_row("td", row.cells);
  return out + "</table></div>\n" + tagged("p", table.note) + "\n";
}

}  // namespace

Result<std::string> summary_page(const Results& results, const View& view) {
  const Plan& plan = results.plan();
  const std::optional<Study> study = study_of(results, view.measure);
  if (!study) return Error{why_no_study(results, view.measure)};
  const std::string title = marked_title(plan.title, results);
  std::string out = join({kPageHead, tagged("title", title), "\n", tagged("h1", title), "\n<ul>\n"});
  for (const std::string& sentence : conclusions(plan, *study)) out += tagged("li", sentence) + "\n";
  out += "</ul>\n";
  for (const Table& table : summary_tables(plan, *study)) out += html_table(table);
  const View half{.measure = view.measure, .width = kPageFigureWidth};
  if (const auto diagram = critical_difference_figure(results, half)) out += *diagram;
  return out + study_distribution_figure(results, half, *study) + "</html>\n";
}

}  // namespace sudoku::experiment
