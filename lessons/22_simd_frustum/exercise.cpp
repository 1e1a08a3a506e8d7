#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// Set bit i of the result if box i of the 16 lies wholly outside the plane, whose normal points
/// out.
///
/// `group.rows[r].lanes[i]` is a coordinate of box i: r = 0, 1, 2 for its lowest x, y and z, and
/// r = 3, 4, 5 for its highest. Choose three rows first. Then one loop over the lanes, with no `if`
/// in it, is all that it takes, and a compiler can turn that into vector instructions.
/// A Plane has `normal` and `d`. A box is outside if normal·N − d > 0 at its N vertex.
///
/// Check it with:  ./run 22 --check-exercise
unsigned my_outside_bits([[maybe_unused]] const BoxGroup& group,
                         [[maybe_unused]] const Plane& plane) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
