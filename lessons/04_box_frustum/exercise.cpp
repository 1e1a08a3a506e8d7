#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// Where the box with these eight corners lies:
///   Containment::outside       if all corners are outside one and the same plane,
///   Containment::inside        if all are inside all six planes,
///   Containment::intersecting  otherwise.
///
/// frustum.planes holds the planes. plane.distance(point) is positive outside.
/// Corners is an array of eight vec3. A corner on a plane is inside it.
///
/// Check it with:  ./run 4 --check-exercise
Containment my_classify([[maybe_unused]] const Frustum& frustum,
                        [[maybe_unused]] const Corners& corners) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
