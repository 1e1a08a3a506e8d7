#pragma once

#include <optional>

#include "base/files.hpp"

namespace cull {

/// Finds a file that another file names: with backslashes, with %20, in another letter case, with
/// its accents spelt another way, or under a folder that only its author had.
std::optional<Path> locate(std::string_view name, const Path& folder);

}  // namespace cull
