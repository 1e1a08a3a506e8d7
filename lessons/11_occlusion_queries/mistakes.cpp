// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

namespace cull {

DriverSettings with_mistake(DriverSettings settings, Mistake mistake) {
  switch (mistake) {
    case Mistake::no_eye_guard:
      // From inside a box, only its back faces are in view, and those are not drawn.
      settings.too_near = [](const Camera&, const Aabb&) { return false; };
      break;
    case Mistake::no_near_guard:
      // The eye can be outside a box whose front is nearer than the near plane, and clipped.
      settings.too_near = [](const Camera& camera, const Aabb& box) {
        return holds(box, {camera.eye, camera.eye});
      };
      break;
    case Mistake::no_padding:
      // A box whose face lies in a surface that has been drawn is then never nearer than that.
      settings.padding = 0;
      settings.querying.test = GpuState::DepthTest::nearer;
      break;
    case Mistake::depth_writes:
      // Each box then hides its own object, and all that lies behind the air in the box.
      settings.querying.depth_writes = true;
      break;
    case Mistake::none: break;
  }
  return settings;
}

}  // namespace cull
