#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The smallest AABB that holds `box` after `transform`, which may move, turn, stretch, mirror and
/// shear it.
///
/// transformed(point, transform) carries one point. An Aabb starts empty, and grow(point) adds to
/// it. For a challenge, do it without visiting the eight corners.
/// An Aabb has min, max, centre() and size(). `box` is not empty.
///
/// Check it with:  ./run 2 --check-exercise
Aabb my_transformed([[maybe_unused]] const Aabb& box, [[maybe_unused]] const mat4& transform) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
