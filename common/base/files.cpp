#include "base/files.hpp"

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace cull {
namespace {

namespace fs = std::filesystem;

std::string last_error() { return std::generic_category().message(errno); }

[[noreturn]] void refuse_to_write(const Path& path, std::string_view cause) {
  refuse("cannot write '{}': {}. Choose another place.", to_utf8(path), cause);
}

/// A device or a pipe, such as /dev/null: to be written to, never replaced.
bool is_stream(const Path& path) {
  std::error_code ignored;
  return fs::is_other(path, ignored);
}

/// The file that a name stands for, so that saving through a link keeps the link.
Path resolved(const Path& path) {
  std::error_code error;
  const Path result = fs::weakly_canonical(path, error);
  return error ? path : result;
}

Path scratch_beside(const Path& path) {
  return path.parent_path() / fmt::format(".saving-{:08x}", std::random_device{}());
}

bool put(const Path& path, std::string_view bytes, std::ios::openmode mode = std::ios::trunc) {
  std::ofstream file(path, std::ios::binary | mode);
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (file) file.close();
  return !file.fail();
}

}  // namespace

Path to_path(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string to_utf8(const Path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string extension_of(const Path& path) { return lower(to_utf8(path.extension())); }

bool is_file(const Path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

void require_size_at_most(const Path& path, std::uintmax_t bytes) {
  std::error_code error;
  if (const std::uintmax_t size = fs::file_size(path, error); !error && size > bytes)
    refuse("'{}' is larger than the limit of {} MiB.", to_utf8(path), with_commas(bytes >> 20U));
}

std::string read_bytes(const Path& path) {
  const std::string name = to_utf8(path);
  std::error_code error;
  if (fs::is_directory(path, error)) refuse("'{}' is a folder. Name a file in it.", name);
  if (is_stream(path)) refuse("'{}' is a device or a pipe. Name a regular file.", name);
  require_size_at_most(path, max_file_bytes);

  // The size is that of the file which is open: another may take its name meanwhile.
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  if (!file) refuse("cannot read '{}': {}. Check the name.", name, last_error());
  const std::streamoff size = std::max<std::streamoff>(file.tellg(), 0);
  std::string bytes(static_cast<std::size_t>(size), '\0');
  if (!file.seekg(0).read(bytes.data(), size)) refuse("cannot read '{}': {}.", name, last_error());
  return bytes;
}

std::string read_text(const Path& path) {
  std::string bytes = read_bytes(path);
  try {
    return decode_text(std::move(bytes));
  } catch (const InputError& error) {
    refuse("'{}' is cut short: {}.", to_utf8(path), error.what());
  }
}

void require_writable(const Path& path) {
  std::error_code ignored;
  if (path.filename().empty() || fs::is_directory(path, ignored)) {
    refuse_to_write(path, "that is a folder, not a file");
  }
  if (is_stream(path)) return;
  if (is_file(path) && !put(path, "", std::ios::app)) refuse_to_write(path, last_error());
  const Path scratch = scratch_beside(resolved(path));
  if (!put(scratch, "")) refuse_to_write(path, last_error());
  fs::remove(scratch, ignored);
}

void write_file(const Path& path, std::string_view bytes) {
  require_writable(path);
  if (is_stream(path)) {
    if (!put(path, bytes)) refuse_to_write(path, last_error());
    return;
  }
  const Path target = resolved(path);
  const Path scratch = scratch_beside(target);
  std::error_code error;
  std::error_code ignored;
  if (put(scratch, bytes)) {
    if (is_file(target)) fs::permissions(scratch, fs::status(target).permissions(), ignored);
    fs::rename(scratch, target, error);
    if (!error) return;
  }
  const std::string cause = error ? error.message() : last_error();
  fs::remove(scratch, ignored);
  refuse_to_write(path, cause);
}

}  // namespace cull
