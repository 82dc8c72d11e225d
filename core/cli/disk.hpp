#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

// Every fault here throws a Failure that names the file and the cause.
namespace sudoku::cli {

using Path = std::filesystem::path;

// Hands a file's bytes to `take` piece by piece, for as long as it returns true.
void read_pieces(const Path& path, const std::function<bool(std::string_view)>& take);
std::string read_whole_file(const Path& path, std::size_t most_bytes = std::string::npos);
// The file appears whole or not at all, since it is written under a temporary name and then renamed. Returns
// false if it exists and may not be replaced.
bool write_whole_file(const Path& path, std::string_view content, bool replace);
// Removes the temporary files that killed processes left beside this path, but none that is being written.
void remove_abandoned_temporaries(const Path& path);
void make_folder(const Path& path);

// A file that is emptied, and then written as the work goes on.
class OutputFile {
 public:
  explicit OutputFile(Path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

 private:
  Path path_;
  int descriptor_;
};

// A file of lines that one process at a time appends to. Opening it drops a last line that was cut short.
class Journal {
 public:
  explicit Journal(Path path);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  // Once this returns, the line outlives the process.
  void append(std::string_view line);
  // Once this returns, the lines outlive a power cut.
  void sync() const;

 private:
  Path path_;
  int descriptor_;
};

}  // namespace sudoku::cli
