#pragma once

#include <variant>

#include "geometry/frustum.hpp"

namespace cull {

/// One of the culling frustum's six faces.
struct Face {
  int side = 0;
};

struct Arrow {
  vec3 from;
  vec3 to;
};

/// The signed distance from a plane to a point.
struct Gap {
  Plane plane;
  vec3 point;
};

/// A point with a name.
struct Landmark {
  vec3 point;
  const char* name;
};

/// A polygon of the scene, which outlives the steps.
struct Outline {
  std::span<const vec3> corners;
};

/// Something that a step points at, or that a lesson names as an object's volume. A vec3 is a
/// point, and Corners are any box or frustum.
using Shape = std::variant<vec3, Arrow, Gap, Face, Landmark, Outline, Sphere, Aabb, Obb, Corners>;

}  // namespace cull
