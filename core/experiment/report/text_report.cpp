#include <algorithm>

#include "core/experiment/numbers.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kReportWidth = 110;

}  // namespace

std::string text_table(const Table& table) {
  std::vector<std::vector<std::string>> lines{table.header};
  for (const Table::Row& row : table.rows) lines.push_back(row.cells);
  std::vector<int> widths(table.header.size());
  for (const auto& cells : lines) {
    for (std::size_t at = 0; at < cells.size(); ++at)
      widths[at] = std::max(widths[at], character_count(cells[at]));
  }

  std::string out = "\n" + table.title + "\n\n";
  for (const auto& cells : lines) {
    for (int at = 0; at < std::ssize(cells); ++at) {
      const std::string padding(widths[at] - character_count(cells[at]), ' ');
      out += join({at > 0 ? "  " : "", at < table.label_columns ? cells[at] + padding : padding + cells[at]});
    }
    out.resize(trim_end(out, " ").size());
    out += '\n';
  }
  return out + "\n" + wrapped("", table.note, kReportWidth);
}

std::string text_report(const Results& results, const View& view, bool in_detail) {
  const Plan& plan = results.plan();
  const std::vector<Sample> samples = all_samples(results);
  const std::optional<Study> study = study_of(results, view.measure);
  const bool is_long = plan.puzzle_count() > kMostPuzzlesInDetail;
  std::vector<std::string> sentences = study ? conclusions(plan, *study) : std::vector<std::string>();
  if (!study && is_long) sentences.push_back(why_no_study(results, view.measure));
  for (std::string& sentence : findings(results, samples)) sentences.push_back(std::move(sentence));

  std::string out = marked_title(plan.title, results) + "\n";
  for (const std::string& sentence : sentences) out += wrapped("- ", sentence, kReportWidth, 2);
  if (study) {
    for (const Table& table : summary_tables(plan, *study)) out += text_table(table);
    out += rank_plot_text(plan, *study) + run_length_plot_text(plan, *study);
  }
  const bool all_rows = in_detail || !is_long;
  if (!all_rows && study && view.puzzle == kAllPuzzles)
    return out + "\nFor the tables by puzzle, give report --details or --puzzle NAME.\n";
  for (Table& table : tables_by_puzzle(plan, samples, view)) {
    std::erase_if(table.rows, [&](const Table::Row& row) { return !all_rows && row.puzzle != view.puzzle; });
    if (!table.rows.empty()) out += text_table(table);
  }
  return out;
}

}  // namespace sudoku::experiment
