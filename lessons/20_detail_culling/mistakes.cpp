// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

#include <cmath>

namespace cull {

/// A length in the scene's units, which is then taken for pixels.
float radius_on_near_plane(const Sphere& sphere, const Viewpoint& view) {
  return projected_radius(sphere, view) / view.magnification * view.z_near;
}

/// With its centre behind the eye, a sphere gets a negative radius.
float radius_unguarded(const Sphere& sphere, const Viewpoint& view) {
  return sphere.radius / dot(view.forward, sphere.centre - view.eye) * view.magnification;
}

}  // namespace cull
