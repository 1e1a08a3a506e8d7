#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cull {

using Path = std::filesystem::path;

/// File names are UTF-8 inside the program, on every platform.
Path to_path(std::string_view utf8);
std::string to_utf8(const Path& path);

/// The extension in lower case, with its dot.
std::string extension_of(const Path& path);
bool is_file(const Path& path);

inline constexpr std::uintmax_t max_file_bytes = std::uintmax_t{1} << 30U;

// These throw an InputError that names the file and the cause.

void require_size_at_most(const Path& path, std::uintmax_t bytes);
std::string read_bytes(const Path& path);
/// As UTF-8 with LF, however it was saved.
std::string read_text(const Path& path);
/// Replaces the file whole or not at all.
void write_file(const Path& path, std::string_view bytes);
/// Fails now if write_file() would fail later for want of a folder or a permission.
void require_writable(const Path& path);

}  // namespace cull
