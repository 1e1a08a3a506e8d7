// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

namespace cull {

/// Right only with no perspective, or on the axis.
bool away_from_view_direction(const Facet& triangle, const mat4& transform, const Camera& camera) {
  const auto [v0, v1, v2] = triangle;
  return dot(normal_matrix(transform) * cross(v1 - v0, v2 - v0), camera.target - camera.eye) > 0;
}

bool away_with_cross_reversed(const Facet& triangle, const mat4& transform, const Camera& camera) {
  const auto [v0, v1, v2] = triangle;
  return dot(normal_matrix(transform) * cross(v2 - v0, v1 - v0),
             transformed(v0, transform) - camera.eye) > 0;
}

}  // namespace cull
