#include "exercise.hpp"

#include <cmath>
#include "course/not_written_yet.hpp"

namespace cull {

/// The guard in front of a query. Call the pyramid from the eye to the near plane's rectangle the
/// nose, and the distance from the eye to a corner of that rectangle its reach.
///
/// Return true if the box touches the nose: its query could then count no pixel of a visible
/// object. Return false if all of the box is farther from the eye than twice the reach. In between,
/// either answer will do.
///
/// `camera.fov` is the whole vertical angle, in degrees; `camera.aspect` is width over height.
/// The nose lies within its reach of `camera.eye`, and is `camera.z_near` long. The nearest point
/// of a box to p is clamp(p, box.min, box.max).
///
/// Check it with:  ./run 11 --check-exercise
bool my_too_near([[maybe_unused]] const Camera& camera, [[maybe_unused]] const Aabb& box) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
