#pragma once

#include <span>
#include <vector>

#include "geometry/plane.hpp"

namespace cull {

/// The part of a convex polygon that is inside all the planes [Sutherland and Hodgman].
std::vector<vec3> clipped(std::vector<vec3> polygon, std::span<const Plane> planes);

/// The mean of the points.
vec3 centre_of(std::span<const vec3> points);

/// The convex outline of points in a plane, counter-clockwise round `normal`. Corners that stand
/// out by less than `least_area` are left out.
std::vector<vec3> convex_outline(std::vector<vec3> points, vec3 normal, float least_area);

/// A square in the plane that holds all of the plane within `radius` of `point`.
std::vector<vec3> square_in(const Plane& plane, vec3 point, float radius);

}  // namespace cull
