#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cull {

/// Says what shows that an OBJ, STL or PLY file was cut short. Assimp loads many such files as
/// a smaller model without a word, and hangs on some. An OBJ cut at the end of a line is a valid
/// file: nothing can tell.
std::optional<std::string> sign_of_truncation(std::string_view bytes, std::string_view extension);

/// The number that these bytes of a binary file spell.
std::uint64_t unsigned_at(std::string_view bytes, bool big_endian);

}  // namespace cull
