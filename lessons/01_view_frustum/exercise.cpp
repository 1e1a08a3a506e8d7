#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The six planes of the camera's frustum, in the order left, right, bottom, top, near, far.
/// Each normal has length 1 and points out of the frustum.
///
/// A Camera has eye, target, fov (in degrees, from bottom to top), aspect, z_near and z_far.
/// It may look straight up or down, where forward × +Y is zero: basis_of() copes with that.
/// You may use basis_of(camera), view_projection(camera), plane_at() and plane_through().
/// Planes is an array of six Plane{normal, d}. basis_of() gives forward, right and up.
/// plane_at(point, normal) takes a unit normal, and plane_through(a, b, c) faces the side from
/// which they run counter-clockwise. vec3 and mat4 are GLM's, so dot(), cross() and normalize()
/// work as in GLSL, m[i] is a column, and glm::radians() converts degrees.
///
/// Check it with:  ./run 1 --check-exercise
Planes my_planes([[maybe_unused]] const Camera& camera) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
