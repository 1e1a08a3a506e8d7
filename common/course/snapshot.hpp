#pragma once

#include "base/image.hpp"
#include "culling/gpu.hpp"

namespace cull {

/// Begins an image, draws the objects into it with the sky behind, and waits for the GPU.
void draw_image(Gpu& gpu, const Scene& scene, const Camera& camera, ivec2 size,
                std::span<const ObjectId> objects);

inline Image snapshot(Gpu& gpu, const Scene& scene, const Camera& camera, ivec2 size,
                      std::span<const ObjectId> objects) {
  draw_image(gpu, scene, camera, size, objects);
  return gpu.read_colours();
}

}  // namespace cull
