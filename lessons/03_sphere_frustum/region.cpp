#include "region.hpp"

#include <algorithm>

#include "geometry/polygon.hpp"

namespace cull {
namespace {

/// The test keeps a centre that is inside the six planes, each pushed out by the radius.
std::vector<vec3> kept_polygon(const Frustum& frustum, const Sphere& sphere, vec3 up) {
  Planes pushed = frustum.planes;
  for (Plane& plane : pushed) plane.d += sphere.radius;

  const Sphere bound = sphere_around(frustum.corners);
  return clipped(
      square_in(plane_at(sphere.centre, up), bound.centre, 20 * (bound.radius + sphere.radius)),
      pushed);
}

/// The last point on the way from `from` to `to` at which a sphere still touches.
vec3 last_touch(const Frustum& frustum, float radius, vec3 from, vec3 to) {
  for (int halving = 0; halving < 14; ++halving) {
    const vec3 between = (from + to) / 2.0f;
    (touches(frustum, {between, radius}) ? from : to) = between;
  }
  return from;
}

}  // namespace

int deciding_side(const Frustum& frustum, vec3 centre) {
  const auto distance_of = [&](const Plane& plane) { return plane.distance(centre); };
  return static_cast<int>(std::ranges::max_element(frustum.planes, {}, distance_of) -
                          frustum.planes.begin());
}

bool touches(const Frustum& frustum, const Sphere& sphere) {
  return distance(nearest_point(frustum, sphere.centre), sphere.centre) <= sphere.radius;
}

Region region_for(const Frustum& frustum, const Sphere& sphere, vec3 up) {
  constexpr int rays_per_edge = 40;
  const std::vector<vec3> polygon = kept_polygon(frustum, sphere, up);
  if (polygon.size() < 3) return {};
  const vec3 middle = centre_of(polygon);

  Region region;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    for (int ray = 0; ray < rays_per_edge; ++ray) {
      // The rays crowd towards the corners, where the two borders part.
      const float along = glm::smoothstep(0.0f, 1.0f, static_cast<float>(ray) / rays_per_edge);
      region.kept.push_back(mix(polygon[i], polygon[(i + 1) % polygon.size()], along));
      region.touching.push_back(last_touch(frustum, sphere.radius, middle, region.kept.back()));
    }
  }
  return region;
}

void draw_region(const Region& region, Overlay& overlay) {
  const auto& [kept, touching] = region;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    const std::size_t next = (i + 1) % kept.size();
    overlay.observer.fill(std::array{kept[i], kept[next], touching[next], touching[i]},
                          {.ink = Ink::doubtful, .alpha = 0.8f, .on_top = true});
  }
  overlay.observer.outline(touching, {.width = 1, .alpha = 0.7f, .on_top = true});
  overlay.observer.outline(kept, {.ink = Ink::doubtful, .width = 1, .on_top = true});
  overlay.legend.push_back({"centres of false positives", Ink::doubtful, Mark::wash});
}

}  // namespace cull
