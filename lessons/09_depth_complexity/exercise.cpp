#include "exercise.hpp"

#include <algorithm>
#include "course/not_written_yet.hpp"

namespace cull {

/// Put the objects in the order in which to draw them: first the opaque ones, nearest first; then
/// the see-through ones, farthest first.
///
/// An object's distance is that from the eye to the nearest point of its box, `scene.boxes[id]`,
/// which is 0 if the box holds the eye. `scene.material_of(id).see_through()` tells the two kinds
/// apart.
/// The nearest point of a box to p is clamp(p, box.min, box.max). Equal distances may come in any
/// order.
///
/// Check it with:  ./run 9 --check-exercise
void my_sort([[maybe_unused]] std::vector<ObjectId>& objects, [[maybe_unused]] const Scene& scene,
             [[maybe_unused]] vec3 eye) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
