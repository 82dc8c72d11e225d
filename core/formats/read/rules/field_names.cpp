#include "core/formats/read/rules/field_names.hpp"

#include "core/formats/read/rules/variant_names.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kPuzzleNames =
    "puzzle givens given quiz quizzes mission initialboard initialgrid initial original unsolved known clues "
    "grid board sudoku cells rows problem question start value";

constexpr std::pair<Field, std::string_view> kFieldNames[]{
    {Field::kTitle, "title name id puzzlename puzzleid"},
    {Field::kHarmless,
     "author authors creator setter by editor publisher publication copyright license licence source "
     "sourceurl url "
     "link origin date created createdat updated updatedat modified published timestamp year version "
     "difficulty "
     "level rating grade score stars rank seed symmetry uid uuid uniqueid key hash index number no count "
     "results "
     "n s cellsize dimensions dim dims shape nrow ncol byrow dtype digits symbols "
     "alphabet blank empty hints numclues cluecount unique status message success time timer seconds lang "
     "language "
     "encoding xmlns schema generator format folderid folders records appversionname appversioncode "
     "backupschemeversion techniques singles hiddensingles nakedpairs hiddenpairs pointingpairstriples "
     "boxlineintersections guesses backtracks solutioncount msgcorrect msgincorrect msgvalid msginvalid "
     "successmessage highlightconflicts row rows col cols column columns"},
    {Field::kSize, "size side gridsize"},
    {Field::kOrder, "order layout orientation"},
    {Field::kProgress,
     "state saved savedgames progress current currentboard history moves entries pencilmarks"},
    {Field::kRemark,
     "description comment comments note notes intro explanation subtitle caption category text"},
    {Field::kGroup, "metadata meta info tags settings options config properties style board header"},
    {Field::kKind, "type kind mode gametype puzzletype"},
    {Field::kRules, "global variant variants variation modifiers conditions restrictions instructions"},
    {Field::kRegions,
     "regions region boxes box areas blocks block zones groups boxsize blocksize boxshape subgrid regionmap"},
    {Field::kBoxWidth,
     "width w bw boxwidth boxw boxcols boxcolumns blockwidth blockcols regionwidth subgridwidth"},
    {Field::kBoxHeight,
     "height h bh boxheight boxh boxrows blockheight blockrows regionheight subgridheight"},
    {Field::kPuzzle, kPuzzleNames},
};

}  // namespace

Field classify_field(std::string_view name) {
  const std::string key = plain_key(name);
  for (const auto& [field, names] : kFieldNames) {
    if (is_listed(key, names)) return field;
  }
  if (key.starts_with("numberof")) return Field::kHarmless;  // qqwing's statistics
  if (has_part(key, "solution solved answer")) return Field::kSolution;
  if (key.starts_with("user")) return Field::kProgress;
  if (key != "x" && !variant_in_name(key).empty()) return Field::kVariant;
  return has_part(key, "rule constraint") ? Field::kRules : Field::kUnknown;
}

std::size_t puzzle_rank(std::string_view name) { return find_word(kPuzzleNames, plain_key(name)); }

}  // namespace sudoku::formats
