#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The view through a portal. Return one plane for each edge of the flat, convex polygon, through
/// that edge and the eye. The eye is not in the polygon's plane.
///
/// Each normal has length 1 and points *out* of the view, so that `plane.distance(point)` is
/// negative for what is seen through the portal. The corners may run either way round, since a door
/// is seen from both sides.
///
/// `plane_at(point, normal)` makes a plane.
/// The planes may come in any order.
///
/// Check it with:  ./run 17 --check-exercise
std::vector<Plane> my_portal_planes([[maybe_unused]] vec3 eye,
                                    [[maybe_unused]] std::span<const vec3> portal) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
