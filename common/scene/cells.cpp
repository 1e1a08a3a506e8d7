#include "scene/cells.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/error.hpp"
#include "geometry/polygon.hpp"

namespace cull {
namespace {

/// Along the normal, and twice the triangle's area long.
vec3 area_vector(std::span<const vec3> corners, std::size_t first) {
  return cross(corners[first + 1] - corners[first], corners[first + 2] - corners[first]);
}

/// The first cell that one enters going from `start` along `way`, within `reach`.
int cell_towards(vec3 start, vec3 way, float reach, std::span<const Cell> cells) {
  for (const float share : {0.01f, 0.03f, 0.1f, 0.3f, 1.0f}) {
    const vec3 probe = start + way * reach * share;
    const auto found = std::ranges::find_if(cells, [&](const Cell& c) { return c.holds(probe); });
    if (found != cells.end()) return static_cast<int>(found - cells.begin());
  }
  return outdoors;
}

}  // namespace

float tolerance_for(const Aabb& box) {
  return 1e-3f * length(box.size()) + 1e-6f * largest(max(abs(box.min), abs(box.max)));
}

bool Cell::holds(vec3 point, float tolerance) const {
  return std::ranges::all_of(planes,
                             [&](const Plane& p) { return p.distance(point) <= tolerance; });
}

Cell box_cell(std::string name, const Aabb& box) {
  Cell cell{std::move(name), {}, box};
  for (const vec3& axis : {x_axis, y_axis, z_axis}) {
    cell.planes.push_back(plane_at(box.min, -axis));
    cell.planes.push_back(plane_at(box.max, axis));
  }
  return cell;
}

Cell cell_from(std::string name, std::span<const vec3> triangles) {
  Cell cell{std::move(name), {}, box_around(triangles)};
  const float tolerance = tolerance_for(cell.box);
  const vec3 middle = centre_of(triangles);
  for (std::size_t i = 0; i < triangles.size(); i += 3) {
    if (length(area_vector(triangles, i)) <= tolerance * tolerance) continue;
    Plane plane = plane_through(triangles[i], triangles[i + 1], triangles[i + 2]);
    if (plane.distance(middle) > 0) plane = plane.flipped();
    const auto same = [&](const Plane& other) {
      return dot(other.normal, plane.normal) > 0.99999f;
    };
    if (std::ranges::any_of(triangles, [&](vec3 p) { return plane.distance(p) > tolerance; })) {
      refuse("the cell '{}' is not convex. Split it into convex cells.", cell.name);
    }
    if (std::ranges::none_of(cell.planes, same)) cell.planes.push_back(plane);
  }
  if (cell.planes.size() < 4 || !cell.holds(middle, -tolerance)) {
    refuse("the cell '{}' encloses no space. Make it a closed solid.", cell.name);
  }
  return cell;
}

Portal portal_from(std::string name, std::span<const vec3> triangles) {
  const float tolerance = tolerance_for(box_around(triangles));
  vec3 widest{0};
  for (std::size_t i = 0; i < triangles.size(); i += 3) {
    if (length(area_vector(triangles, i)) > length(widest)) widest = area_vector(triangles, i);
  }
  if (length(widest) <= tolerance * tolerance) refuse("the portal '{}' has no area.", name);

  const Plane plane = plane_at(centre_of(triangles), normalize(widest));
  if (std::ranges::any_of(triangles,
                          [&](vec3 p) { return std::abs(plane.distance(p)) > tolerance; })) {
    refuse("the portal '{}' is not flat. Make it one polygon with no thickness.", name);
  }
  auto polygon =
      convex_outline({triangles.begin(), triangles.end()}, plane.normal, tolerance * tolerance);

  // A convex polygon fills its outline. A two-sided one fills it once from each side.
  float covered = 0;
  for (std::size_t i = 0; i < triangles.size(); i += 3)
    covered += length(area_vector(triangles, i));
  float outlined = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    outlined += length(cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]));
  }
  const float layers = covered / outlined;
  if (std::abs(layers - 1) > 0.01f && std::abs(layers - 2) > 0.02f) {
    refuse("the portal '{}' is not convex. Use its outline, or several portals.", name);
  }
  return {std::move(name), std::move(polygon), plane};
}

void link(Portal& portal, std::span<const Cell> cells) {
  // Cells may stop short of the portal by the thickness of a wall.
  const float reach = 0.25f * length(box_around(portal.polygon).size());
  const vec3 middle = centre_of(portal.polygon);
  portal.front = cell_towards(middle, portal.plane.normal, reach, cells);
  portal.back = cell_towards(middle, -portal.plane.normal, reach, cells);
  if (portal.front != portal.back) return;
  if (portal.front == outdoors) {
    refuse("the portal '{}' touches no cell. Move it onto a cell's face.", portal.name);
  }
  refuse("the portal '{}' lies inside the cell '{}'. Move it onto the cell's face.", portal.name,
         cells[portal.front].name);
}

}  // namespace cull
