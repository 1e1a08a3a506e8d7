#pragma once

// Changes to a model's text that Assimp needs before it reads it.

#include <string>

namespace cull {

/// One solid with no facets makes Assimp refuse the whole of a text STL.
std::string without_empty_solids(std::string stl);

/// Assimp reads floats, which are half a metre apart at the coordinates of a map. This moves an
/// OBJ's vertices, in doubles, so that the first is near the origin.
std::string moved_to_origin(std::string_view obj);

}  // namespace cull
