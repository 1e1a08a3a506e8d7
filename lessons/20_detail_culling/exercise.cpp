#include "exercise.hpp"

#include <cmath>
#include <limits>
#include "course/not_written_yet.hpp"

namespace cull {

/// Estimate the radius of the sphere's image, in pixels. `forward` is the unit direction of view,
/// `fov` the angle in degrees from the image's bottom to its top, and `height` its height in
/// pixels.
///
/// Take the depth d of the centre along `forward`, not its distance. If d ≤ r there is no estimate:
/// return std::numeric_limits<float>::infinity().
///
/// Check it with:  ./run 20 --check-exercise
float my_projected_radius([[maybe_unused]] const Sphere& sphere, [[maybe_unused]] vec3 eye,
                          [[maybe_unused]] vec3 forward, [[maybe_unused]] float fov,
                          [[maybe_unused]] float height) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
