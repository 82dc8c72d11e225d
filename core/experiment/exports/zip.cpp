#include "core/experiment/exports/zip.hpp"

#include <minizip/zip.h>

namespace sudoku::experiment {

Result<std::string> zip_archive(const std::vector<ZippedFile>& files) {
  // Minizip writes through these callbacks, because a browser has no file to give it.
  struct Memory {
    std::string bytes;
    std::size_t position = 0;
  } memory;
  zlib_filefunc64_def callbacks{
      .zopen64_file = [](void* opaque, const void*, int) { return opaque; },
      .zwrite_file =
          [](void*, void* stream, const void* bytes, uLong size) {
            Memory& to = *static_cast<Memory*>(stream);
            to.bytes.replace(to.position, size, static_cast<const char*>(bytes), size);
            to.position += size;
            return size;
          },
      .ztell64_file = [](void*, void* stream) -> ZPOS64_T { return static_cast<Memory*>(stream)->position; },
      // A new archive is only ever sought from its start.
      .zseek64_file =
          [](void*, void* stream, ZPOS64_T position, int) {
            static_cast<Memory*>(stream)->position = position;
            return 0L;
          },
      .zclose_file = [](void*, void*) { return 0; },
      .opaque = &memory};

  const zip_fileinfo dated{.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &callbacks);
  bool written = true;
  for (const auto& [path, content] : files) {
    written =
        written &&
        zipOpenNewFileInZip(zip, path.c_str(), &dated, nullptr, 0, nullptr, 0, nullptr, 0, 0) == ZIP_OK &&
        zipWriteInFileInZip(zip, content.data(), content.size()) == ZIP_OK &&
        zipCloseFileInZip(zip) == ZIP_OK;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !written) return Error{"The archive is too large to be written."};
  return std::move(memory.bytes);
}

}  // namespace sudoku::experiment
