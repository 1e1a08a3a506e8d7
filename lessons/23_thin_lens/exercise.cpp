#include "exercise.hpp"

#include <cmath>
#include "course/not_written_yet.hpp"

namespace cull {

/// A lens of this radius is focused at the distance `focus`. The pinhole in its middle sees as far
/// as slope · z to each side of the axis at the depth z. Every other point of the lens sees the
/// very same stretch of the plane of focus, and what lies on its own lines of sight to that.
///
/// Return how far from the axis any point of the lens sees at `depth`, which may be before or
/// behind the focus. All four numbers are positive.
/// The radius is half of the aperture.
///
/// Check it with:  ./run 23 --check-exercise
float my_sideways_reach([[maybe_unused]] float radius, [[maybe_unused]] float focus,
                        [[maybe_unused]] float slope, [[maybe_unused]] float depth) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
