#include "core/cli/disk.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <random>

#include "core/base/text.hpp"
#include "core/cli/command.hpp"

namespace sudoku::cli {
namespace {

constexpr std::string_view kTemporarySuffix = ".tmp";

[[noreturn]] void fail_on_disk(std::string_view action, const Path& path, int cause) {
  throw Failure(join({"Cannot ", action, " ", path.string(), ": ", std::strerror(cause), "."}));
}

// Returns errno, or 0.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) bytes.remove_prefix(written);
  }
  return 0;
}

// Where the last whole line ends.
off_t end_of_lines(int descriptor) {
  off_t end = lseek(descriptor, 0, SEEK_END);
  for (char byte = 0; end > 0 && pread(descriptor, &byte, 1, end - 1) == 1 && byte != '\n';) --end;
  return end;
}

// Returns errno, or 0.
int write_through_temporary(const Path& path, std::string_view content, bool replace) {
  // The name is random, because shards on two machines may share a folder and have the same process id.
  const std::string temporary = join({path.string(), ".", std::random_device()(), kTemporarySuffix});
  const int descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor < 0) return errno;
  // The lock tells other processes that this file's writer is alive, so that they do not remove it.
  flock(descriptor, LOCK_EX);
  int cause = write_all(descriptor, content);
  if (cause == 0 && fsync(descriptor) != 0 && errno != EINVAL) cause = errno;
  if (cause == 0 && (replace || link(temporary.c_str(), path.c_str()) != 0)) {
    // link() is tried first because it refuses to replace a file, in one atomic step. It also fails on a file
    // system with no links, and there we check for the file and then rename.
    const bool taken = !replace && access(path.c_str(), F_OK) == 0;
    cause = taken ? EEXIST : rename(temporary.c_str(), path.c_str()) == 0 ? 0 : errno;
  }
  unlink(temporary.c_str());
  close(descriptor);
  return cause;
}

bool is_temporary_of(const Path& path, std::string_view name) {
  if (!skip_prefix(name, path.filename().string() + ".") || !name.ends_with(kTemporarySuffix)) return false;
  name.remove_suffix(kTemporarySuffix.size());
  return !name.empty() && has_only(name, "0123456789");
}

}  // namespace

void read_pieces(const Path& path, const std::function<bool(std::string_view)>& take) {
  const int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail_on_disk("read", path, errno);
  char piece[1 << 16];
  ssize_t length = 0;
  do {
    length = read(descriptor, piece, sizeof piece);
  } while (length > 0 && take({piece, static_cast<std::size_t>(length)}));
  const int cause = errno;
  close(descriptor);
  if (length < 0) fail_on_disk("read", path, cause);
}

std::string read_whole_file(const Path& path, std::size_t most_bytes) {
  std::string content;
  read_pieces(path, [&](std::string_view piece) { return content.append(piece).size() <= most_bytes; });
  if (content.size() > most_bytes) {
    throw Failure(join({path.string(), " is over the limit of ", most_bytes >> 20, " MB."}));
  }
  return content;
}

bool write_whole_file(const Path& path, std::string_view content, bool replace) {
  // Another process removes our temporary file as abandoned if it looks just before we lock it, or if locks
  // do not reach its machine. The file is then written again.
  constexpr int kAttempts = 8;
  int cause = ENOENT;
  for (int attempt = 0; attempt < kAttempts && cause == ENOENT; ++attempt) {
    cause = write_through_temporary(path, content, replace);
  }
  if (cause != 0 && cause != EEXIST) fail_on_disk("write", path, cause);
  return cause == 0;
}

void remove_abandoned_temporaries(const Path& path) {
  std::error_code ignored;  // a folder that cannot be listed is left as it is
  for (const auto& entry : std::filesystem::directory_iterator(path.parent_path(), ignored)) {
    if (!is_temporary_of(path, entry.path().filename().string())) continue;
    const int descriptor = open(entry.path().c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) continue;
    if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) unlink(entry.path().c_str());
    close(descriptor);
  }
}

void make_folder(const Path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) fail_on_disk("make the folder", path, error.value());
}

OutputFile::OutputFile(Path path)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail_on_disk("write", path_, errno);
}

OutputFile::~OutputFile() { close(descriptor_); }

void OutputFile::write(std::string_view bytes) {
  if (const int cause = write_all(descriptor_, bytes)) fail_on_disk("write", path_, cause);
}

Journal::Journal(Path path)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail_on_disk("write", path_, errno);
  // On a file system without locks we carry on. That is safe, since a run recorded twice counts once.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw Failure(join({"Another process is writing ", path_.string(), ". Wait for it, or use --shard."}));
  }
  const off_t end = end_of_lines(descriptor_);
  if (end < lseek(descriptor_, 0, SEEK_END) && ftruncate(descriptor_, end) != 0) {
    fail_on_disk("repair", path_, errno);
  }
}

Journal::~Journal() { close(descriptor_); }

void Journal::append(std::string_view line) {
  if (const int cause = write_all(descriptor_, line)) fail_on_disk("write", path_, cause);
}

void Journal::sync() const {
  if (fsync(descriptor_) != 0 && errno != EINVAL) fail_on_disk("write", path_, errno);
}

}  // namespace sudoku::cli
