// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

namespace cull {

/// Takes each object's bounding box for solid, with all the air round a roof or a tree.
Occluders outer_boxes(const Scene& scene, Occluders right) {
  for (ObjectId id = 0; id < scene.size(); ++id) {
    const Aabb& box = scene.boxes[id];
    right.prisms[id] = {{{box.min.x, box.min.z}, {box.size().x, 0}, {0, box.size().z}, box.max.y}};
  }
  return right;
}

/// A long house that begins near the eye then hides what stands in front of its far end.
float enters_at_once(const Prism& /*prism*/, vec3 /*eye*/) { return 0; }

}  // namespace cull
