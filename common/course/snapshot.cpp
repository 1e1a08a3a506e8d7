#include "course/snapshot.hpp"

namespace cull {

void draw_image(Gpu& gpu, const Scene& scene, const Camera& camera, ivec2 size,
                std::span<const ObjectId> objects) {
  gpu.begin_image(camera, size, drawing_state);
  complete_image(gpu, scene, objects);
}

void complete_image(Gpu& gpu, const Scene& scene, std::span<const ObjectId> objects) {
  std::vector<ObjectId> see_through;
  for (const ObjectId id : objects)
    scene.material_of(id).see_through() ? see_through.push_back(id) : gpu.draw(id);
  gpu.end_image(see_through);
  gpu.finish();
}

}  // namespace cull
