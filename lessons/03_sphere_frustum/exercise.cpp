#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// Where the sphere lies:
///   Containment::outside       if it is wholly outside one of the six planes,
///   Containment::inside        if it is wholly inside all of them,
///   Containment::intersecting  otherwise. A sphere that just touches from outside is kept.
///
/// frustum.planes holds the planes. plane.distance(point) is positive outside.
/// A Sphere has a centre and a radius.
/// One that just touches from inside is intersecting.
///
/// Check it with:  ./run 3 --check-exercise
Containment my_classify([[maybe_unused]] const Frustum& frustum,
                        [[maybe_unused]] const Sphere& sphere) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
