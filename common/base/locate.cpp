#include "base/locate.hpp"

#include <algorithm>
#include <charconv>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace cull {
namespace {

std::string percent_decoded(std::string text) {
  for (std::size_t i = 0; i + 2 < text.size(); ++i) {
    unsigned code = 0;
    const char* digits = &text[i + 1];
    if (text[i] == '%' && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2) {
      text.replace(i, 3, 1, static_cast<char>(code));
    }
  }
  return text;
}

/// The entry of the folder that has this name, or else one that differs only in case and accents.
std::optional<Path> entry_like(const Path& folder, const Path& name) {
  std::error_code ignored;
  if (exists(folder / name, ignored)) return folder / name;
  const std::string wanted = folded(to_utf8(name));
  for (const auto& entry :
       std::filesystem::directory_iterator(folder.empty() ? "." : folder, ignored)) {
    if (folded(to_utf8(entry.path().filename())) == wanted) return entry.path();
  }
  return std::nullopt;
}

std::optional<Path> in_any_case(const Path& file) {
  std::optional<Path> found = file.root_path();
  for (const Path& name : file.relative_path()) {
    if (found) found = entry_like(*found, name);
  }
  return found && is_file(*found) ? found : std::nullopt;
}

}  // namespace

std::optional<Path> locate(std::string_view name, const Path& folder) {
  if (const Path as_given = folder / to_path(name); is_file(as_given)) return as_given;
  std::string slashed = valid_utf8(trim(name));
  std::ranges::replace(slashed, '\\', '/');
  for (const Path& spelling : {to_path(slashed), to_path(percent_decoded(slashed))}) {
    if (auto file = in_any_case(folder / spelling)) return file;
    if (folder.empty() && spelling.has_parent_path()) continue;
    if (auto file = in_any_case(folder / spelling.filename())) return file;
  }
  return std::nullopt;
}

}  // namespace cull
