#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The planes that separate two flat, convex polygons. Try each plane through an edge of one and a
/// corner of the other, both ways round. Return those that have all of `source` on one side and all
/// of `pass` on the other, turned so that `source` is outside: `plane.distance(corner) >= 0`.
///
/// The same plane may come more than once.
/// Corners lie in these planes, so allow for rounding: count a distance within 0.0001 as 0.
/// `plane_through(a, b, c)` makes a plane from three points that are not in a line, and
/// `plane.flipped()` turns it round.
/// Skip a corner that lies on the line of the edge.
///
/// Check it with:  ./run 18 --check-exercise
std::vector<Plane> my_separating_planes([[maybe_unused]] std::span<const vec3> source,
                                        [[maybe_unused]] std::span<const vec3> pass) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
