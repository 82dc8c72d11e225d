#pragma once

#include <functional>
#include <string>

#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/yaml.hpp"

namespace sudoku::formats {

// Gathers the lines of what can only be read whole: XML or HTML, which run to the end of the input, a table
// of LaTeX or wiki markup, or a block of YAML.
class DocumentReader {
 public:
  // Lines that were gathered but turn out not to be YAML go to `pass_on` unchanged.
  DocumentReader(const ReadOptions& options, Collector& collector, TextReader& text, PassOn pass_on)
      : options_(options), collector_(collector), text_(text), pass_on_(std::move(pass_on)) {}

  // False if the line neither starts nor continues a document. `before_start` is called if it starts one.
  bool read(std::string_view line, std::int64_t number, const std::function<void()>& before_start);
  bool is_reading() const { return kind_ != Kind::kNone; }
  bool is_too_large() const;
  void finish();

 private:
  enum class Kind { kNone, kTags, kLatex, kWiki, kYaml };

  Kind kind_starting(std::string_view& line);
  bool continues_yaml(std::string_view line, std::int64_t number);
  void finish_yaml();
  void finish_tags();

  const ReadOptions& options_;
  Collector& collector_;
  TextReader& text_;
  PassOn pass_on_;
  Kind kind_ = Kind::kNone;
  std::string document_;
  std::string last_line_mark_;  // the text that will end the document, in lower case
  std::int64_t first_line_ = 0;
  std::vector<NumberedLine> yaml_;
};

}  // namespace sudoku::formats
