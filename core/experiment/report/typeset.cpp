#include <algorithm>

#include "core/experiment/numbers.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

// Broken at spaces into lines that suit a terminal. Those after the first start with `indent`.
std::string wrapped(std::string_view text, std::string_view indent = "") {
  constexpr int kWidth = 110;
  std::string out;
  int width = 0;
  for (const std::string_view word : split_words(text, " ")) {
    const bool breaks = width > 0 && width + character_count(word) >= kWidth;
    out += join({breaks ? "\n" : width > 0 ? " " : "", breaks ? indent : "", word});
    width = (breaks ? character_count(indent) : width + 1) + character_count(word);
  }
  return out + "\n";
}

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
  // A table that is wider than the text stays centred.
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

std::vector<Table> tables_by_puzzle(const Plan& plan, const std::vector<Sample>& samples, const View& view) {
  std::vector<Table> tables{overview_table(plan, samples), success_table(plan, samples),
                            effort_table(plan, samples, view.measure), comparison_table(plan, samples, view)};
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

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
  return out + "\n" + wrapped(table.note);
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
  for (const std::string& sentence : sentences) out += wrapped("- " + sentence, "  ");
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
