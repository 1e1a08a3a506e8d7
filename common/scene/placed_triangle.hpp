#pragma once

#include "scene/scene.hpp"

namespace cull {

/// One of an object's triangles, in the world. Under a mirroring transform it runs clockwise.
inline std::array<vec3, 3> placed_triangle(const Scene& scene, ObjectId id, std::size_t index) {
  std::array<vec3, 3> corners = scene.mesh_of(id).triangle(index);
  for (vec3& corner : corners) corner = transformed(corner, scene.objects[id].transform);
  return corners;
}

}  // namespace cull
