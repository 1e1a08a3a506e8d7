#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The slope of a point is (its height − the eye's height) / its distance from the eye across the
/// ground, in x and z alone. Return the greatest slope of any point of the box.
///
/// Seen from above, the eye is outside the box, so no such distance is 0. Its top may be above the
/// eye, or below.
/// The nearest point of a box to p is clamp(p, box.min, box.max). On each axis the farthest is
/// max(|min − p|, |max − p|) away.
///
/// Check it with:  ./run 10 --check-exercise
float my_highest_slope([[maybe_unused]] const Aabb& box, [[maybe_unused]] vec3 eye) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
