#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// Say whether the eye sees the back of a triangle.
///
/// The corners are given in the mesh's own space, where they run counter-clockwise when seen from
/// the front. `transform` carries them into the world, where the eye is. It can turn, stretch,
/// shear and mirror, and has an inverse. The outside of a mirrored object is still its front.
/// For a triangle that is seen nearly edge on, either answer will do.
///
/// Check it with:  ./run 19 --check-exercise
bool my_faces_away([[maybe_unused]] const std::array<vec3, 3>& triangle,
                   [[maybe_unused]] const mat4& transform, [[maybe_unused]] vec3 eye) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
