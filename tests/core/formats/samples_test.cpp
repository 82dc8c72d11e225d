#include "tests/core/formats/files.hpp"

namespace sudoku::testing {

using namespace formats;
namespace {

std::map<std::string, std::string> samples_in(const std::string& folder) {
  return files_in(PROJECT_ROOT "/tests/core/formats/samples/" + folder);
}

TEST(Samples, EveryFormGivesTheSamePuzzle) {
  for (const auto& [name, text] : samples_in("medium-a"))
    EXPECT_EQ(read_lines(text), std::vector{kMedium}) << name;
}

TEST(Samples, SoDoesEveryWayOfSavingIt) {
  for (const auto& [name, text] : samples_in("medium-a")) {
    const std::string windows = replace_all(text, "\n", "\r\n");
    for (const std::string& saved :
         {windows, replace_all(text, "\n", "\r"), "\uFEFF" + text, "\n\n" + text + "\n\n",
          std::string(trim_end(text, "\n")), "# Saved on 1 May 2024\n" + text, "My 3 puzzles\n" + text,
          as_utf16("\uFEFF" + windows, false), as_utf16("\uFEFF" + text, true),
          as_utf16("# No mark\n" + text, false)}) {
      ASSERT_EQ(read_lines(saved), std::vector{kMedium}) << name << '\n' << saved;
    }
  }
}

TEST(Samples, ChunksDoNotMatter) {
  for (const auto& [name, text] : samples_in("medium-a")) {
    const std::string bytes = as_utf16("\uFEFF" + replace_all(text, "\n", "\r\n"), false);
    Reader reader;
    std::vector<Entry> entries;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
      reader.feed(std::string_view(bytes).substr(at, 3));
      for (const Entry& entry : reader.take()) entries.push_back(entry);
    }
    reader.finish();
    for (const Entry& entry : reader.take()) entries.push_back(entry);
    EXPECT_TRUE(entries == read_puzzles(text)) << name;
  }
}

TEST(Samples, PencilMarksBecomeDomains) {
  for (const auto& [name, text] : samples_in("marks")) {
    const Entry entry = read_only_entry(text);
    ASSERT_TRUE(entry.ok()) << name << entry.message();
    EXPECT_EQ(to_line(entry.puzzle->givens), kMedium) << name;
    EXPECT_EQ(list_values(entry.puzzle->domains()[0]), "1, 2, 3, 5, 6 and 9") << name;
    EXPECT_EQ(entry.notes, std::vector<std::string>{"The pencil marks were kept as starting domains."})
        << name;
  }
}

TEST(Samples, VariantsAreReadOrRefusedByName) {
  const std::map<std::string, std::string> kStated{{"anti-knight", "anti-knight"},
                                                   {"diagonal", "diagonal"},
                                                   {"greater-than", "greater-than sign"},
                                                   {"jigsaw", "irregular regions"},
                                                   {"killer", "killer cage"}};
  int read = 0;
  for (const auto& [name, text] : samples_in("variants")) {
    const Entry entry = read_only_entry(text);
    const std::string variant = name.substr(0, name.find('.'));
    if (entry.ok() && entry.refusal.empty()) {
      EXPECT_EQ(list_rules(entry.puzzle->rules.variant()), kStated.at(variant)) << name;
      ++read;
    } else {
      const std::string error = entry.error + entry.refusal;
      EXPECT_TRUE(has(error, "(" + variant + ")") || has(error, quote(variant))) << name << error;
    }
  }
  EXPECT_EQ(read, 14);
}

TEST(Samples, ATranspositionIsNeverSilent) {
  const auto samples = samples_in("medium-a");
  const auto says_so = [&](const char* name) {
    return has(listed(read_only_entry(samples.at(name)).notes), "column by column");
  };
  for (const char* name : {"r-by-column.txt", "r-two-steps.txt", "fortran.txt", "matlab-transposed.txt",
                           "json-columns.txt", "ampl-tr.txt"})
    EXPECT_TRUE(says_so(name)) << name;
  for (const char* name : {"r-by-row.txt", "r-transposed.txt", "fortran-order.txt"})
    EXPECT_FALSE(says_so(name)) << name;
}

TEST(Samples, TitlesAreKept) {
  const auto samples = samples_in("medium-a");
  for (const char* name : {"headers.sdk", "margins.csv", "plain.ipuz", "games.opensudoku", "row-strings.json",
                           "sudokupad-scf.txt"}) {
    EXPECT_EQ(read_only_entry(samples.at(name)).puzzle->title, "Medium a") << name;
  }
  EXPECT_EQ(read_only_entry(samples.at("euler.txt")).puzzle->title, "Grid 01");
  EXPECT_EQ(read_only_entry(samples.at("f-puzzles.txt")).puzzle->title, "Medium α 🐦");
}

TEST(Samples, APackedLinkThatIsCutShortSaysSo) {
  const auto samples = samples_in("medium-a");
  for (const char* name : {"f-puzzles.txt", "sudokupad-scl.txt", "coach-code.txt"}) {
    EXPECT_TRUE(says(read_only_entry(samples.at(name).substr(0, 150)).error, "cut short")) << name;
  }
}

TEST(Samples, PublicFiles) {
  const std::vector<std::string> hardest = shared_lines("puzzles/hardest-1106.txt");
  if (hardest.empty()) GTEST_SKIP() << "../shared is absent";
  const std::string folder = PROJECT_ROOT "/../shared/formats/";
  EXPECT_EQ(read_lines(file_bytes(folder + "commented-crlf.txt")),
            std::vector(hardest.begin(), hardest.begin() + 10));
  EXPECT_EQ(read_lines(file_bytes(folder + "lloyd-16x16.txt")),
            std::vector{shared_lines("puzzles/lloyd-16x16-45.txt")[0]});
  for (const std::string& line : shared_lines("puzzles/solution-counts.txt")) {
    EXPECT_EQ(to_line(read_only_entry(line).puzzle->givens), line.substr(0, 81));
  }
}

}  // namespace
}  // namespace sudoku::testing
