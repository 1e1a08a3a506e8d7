#include "course/portal_exercise.hpp"

#include "geometry/sampling.hpp"

namespace cull {

std::vector<vec3> TrialPortal::polygon() const {
  // A triangle, a rectangle, or a rectangle with a gable.
  std::vector<vec2> outline{{-1, -1}, {1, -1}, {1, 1}, {0, 2}, {-1, 1}};
  if (corners < 5) outline.erase(outline.begin() + 3);
  outline.resize(corners);
  const mat4 placed = placement(centre, turn.x) * rotation(turn.y, x_axis);
  std::vector<vec3> points;
  points.reserve(outline.size());
  for (const vec2& corner : outline) points.push_back(transformed(vec3(corner * half, 0), placed));
  return points;
}

Plane TrialPortal::plane() const {
  const std::vector<vec3> points = polygon();
  return plane_through(points[0], points[1], points[2]);
}

TrialPortal random_portal(Random& random) {
  return {random_point(random, 7),
          {random.uniform(0.4f, 2), random.uniform(0.4f, 2)},
          {random.uniform(0, 360), random.uniform(-40, 40)},
          3 + random.below(3)};
}

std::string describe(const TrialPortal& portal) {
  Words corners;
  for (const vec3& corner : portal.polygon()) corners.push_back(describe(corner));
  return join(corners, " ");
}

}  // namespace cull
