#include "geometry/polygon.hpp"

#include <algorithm>

namespace cull {

std::vector<vec3> clipped(std::vector<vec3> polygon, std::span<const Plane> planes) {
  std::vector<vec3> kept;
  for (const Plane& plane : planes) {
    if (std::ranges::all_of(polygon, [&](vec3 corner) { return plane.distance(corner) <= 0; }))
      continue;
    kept.clear();
    kept.reserve(polygon.size() + 1);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const vec3 from = polygon[i];
      const vec3 to = polygon[(i + 1) % polygon.size()];
      const float a = plane.distance(from);
      const float b = plane.distance(to);
      if (a <= 0) kept.push_back(from);
      if ((a < 0 && b > 0) || (a > 0 && b < 0)) kept.push_back(mix(from, to, a / (a - b)));
    }
    polygon.swap(kept);
  }
  return polygon;
}

vec3 centre_of(std::span<const vec3> points) {
  dvec3 sum{0};
  for (const vec3& point : points) sum += point;
  return sum / static_cast<double>(points.size());
}

/// By Andrew's monotone chain.
std::vector<vec3> convex_outline(std::vector<vec3> points, vec3 normal, float least_area) {
  const vec3 u = perpendicular(normal);
  const vec3 v = cross(normal, u);
  std::ranges::sort(points, {}, [&](vec3 p) { return std::pair(dot(p, u), dot(p, v)); });
  const auto bulge = [&](vec3 a, vec3 b, vec3 c) { return dot(cross(b - a, c - b), normal); };
  std::vector<vec3> outline;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = outline.size();
    for (const vec3& point : points) {
      while (outline.size() >= start + 2 && bulge(outline.end()[-2], outline.back(), point) <= 0) {
        outline.pop_back();
      }
      outline.push_back(point);
    }
    outline.pop_back();
    std::ranges::reverse(points);
  }
  // Drop corners that only rounding has made.
  for (std::size_t i = outline.size(); i-- > 0 && outline.size() > 3;) {
    const std::size_t n = outline.size();
    if (bulge(outline[(i + n - 1) % n], outline[i], outline[(i + 1) % n]) < least_area) {
      outline.erase(outline.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
  return outline;
}

std::vector<vec3> square_in(const Plane& plane, vec3 point, float radius) {
  const vec3 middle = point - plane.distance(point) * plane.normal;
  const vec3 u = radius * perpendicular(plane.normal);
  const vec3 v = cross(plane.normal, u);
  return {middle - u - v, middle + u - v, middle + u + v, middle - u + v};
}

}  // namespace cull
