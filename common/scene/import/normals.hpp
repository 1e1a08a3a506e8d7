#pragma once

#include "scene/mesh.hpp"

namespace cull {

/// A normal for each entry of `mesh.indices`: the mean of the triangles that meet there, but for
/// those beyond a sharp edge. Assimp can make them too, and takes most of a large file's time for
/// it.
std::vector<vec3> corner_normals(const Mesh& mesh);

}  // namespace cull
