#pragma once

#include "geometry/math.hpp"

namespace cull {

/// The points x with n·x = d. The normal has length 1 and points *out* of whatever the plane
/// bounds.
struct Plane {
  vec3 normal{0, 1, 0};
  float d = 0;

  /// Positive outside, negative inside.
  float distance(vec3 point) const { return dot(normal, point) - d; }
  /// The same points, with the other side out.
  Plane flipped() const { return {-normal, -d}; }
};

inline Plane plane_at(vec3 point, vec3 normal) { return {normal, dot(normal, point)}; }

/// Takes each point to its image in a mirror.
inline mat4 reflection(const Plane& mirror) {
  return translation(2 * mirror.d * mirror.normal) *
         mat4(mat3(1) - 2.0f * outerProduct(mirror.normal, mirror.normal));
}

/// Seen from outside, a, b and c run counter-clockwise.
inline Plane plane_through(dvec3 a, dvec3 b, dvec3 c) {
  const dvec3 normal = normalize(cross(b - a, c - a));
  return {normal, static_cast<float>(dot(normal, a))};
}

}  // namespace cull
