#include <algorithm>

#include "core/base/text.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

std::string latex_text(std::string_view text) {
  // A bracket or a star that opens a row would be read as an argument of the \\ before it.
  using Replacement = std::pair<std::string_view, std::string_view>;
  static constexpr Replacement kSpelled[]{
      {"\\", "\\textbackslash{}"},
      {"~", "\\textasciitilde{}"},
      {"^", "\\textasciicircum{}"},
      {"<", "\\textless{}"},
      {">", "\\textgreater{}"},
      {"|", "\\textbar{}"},
      {"`", "\\textasciigrave{}"},
      {"[", "{[}"},
      {"*", "{*}"},
      {"--", "-{}-{}"},
      {"–", "--"},
      {"µ", "\\textmu{}"},
      {"×", "$\\times$"},
      {"∞", "$\\infty$"},
      {"†", "\\dag{}"},
      {"‡", "\\ddag{}"},
  };
  std::string out;
  while (!text.empty()) {
    const auto* spelled =
        std::ranges::find_if(kSpelled, [&](auto each) { return text.starts_with(each.first); });
    const bool special = spelled != std::end(kSpelled);
    if (has("#$%&_{}", text[0])) out += '\\';
    out += special ? spelled->second : text.substr(0, 1);
    text.remove_prefix(special ? spelled->first.size() : 1);
  }
  return out;
}

std::string latex_row(const std::vector<std::string>& cells) {
  std::string out;
  for (const std::string& cell : cells)
    out.append(&cell == cells.data() ? "" : " & ").append(latex_text(cell));
  return out + " \\\\\n";
}

// The overview has a column for each configuration, so it fits on a page only if its cells may wrap.
std::string latex_columns(const Table& table) {
  const std::size_t figures = table.header.size() - table.label_columns;
  if (table.header[0] != "Puzzle" || table.label_columns > 1)
    return std::string(table.label_columns, 'l') + std::string(figures, 'r');
  return join({"l*{", figures, "}{>{\\raggedleft\\arraybackslash}p{0.", 80 / figures, "\\linewidth}}"});
}

std::string latex_table(const Table& table, const std::string& experiment) {
  // The margins LTleft and LTright may shrink below zero, so a table wider than the text stays centred.
  std::string out =
      "\n{\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\\setlength{\\LTleft}{0pt plus 1fill minus "
      "1fill}\\setlength{\\LTright}{\\LTleft}\n";
  out += "\\begin{longtable}{" + latex_columns(table) + "}\n";
  out += "\\caption{" + latex_text(table.title + " (" + experiment + "). " + table.note) + "} \\\\\n";
  const std::string header = "\\toprule\n" + latex_row(table.header) + "\\midrule\n";
  out += header + "\\endfirsthead\n" + header + "\\endhead\n";
  for (const Table::Row& row : table.rows) out += latex_row(row.cells);
  return out + "\\bottomrule\n\\end{longtable}}\n";
}

}  // namespace

std::string latex_report(const Results& results, const View& view) {
  const Plan& plan = results.plan();
  const std::string title = marked_title(plan.title, results);
  std::string out = "% Needs \\usepackage{array,booktabs,longtable}, and two passes to align its columns.\n";
  if (const std::optional<Study> study = study_of(results, view.measure)) {
    std::vector<Table> tables = summary_tables(plan, *study);
    for (const std::string& sentence : conclusions(plan, *study)) tables[0].note += " " + sentence;
    for (const Table& table : tables) out += latex_table(table, title);
  }
  for (const Table& table : tables_by_puzzle(plan, all_samples(results), view))
    out += latex_table(table, title);
  return out;
}

}  // namespace sudoku::experiment
