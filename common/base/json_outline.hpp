#pragma once

#include <functional>
#include <string_view>

namespace cull {

/// Where a value stands in a JSON text.
struct JsonSpot {
  std::string_view place;  ///< Such as "keys[2].eye".
  int line;
  std::size_t depth;
  bool repeated;  ///< Whether its object has had this key before.
};

/// Visits each value but the outermost, in one pass with no recursion. It looks at strings,
/// brackets and commas alone, and leaves bad syntax for the parser to find.
void outline_json(std::string_view text, const std::function<void(const JsonSpot&)>& visit);

}  // namespace cull
