#pragma once

#include "render/renderer.hpp"

namespace cull {

/// Makes its renderer only when a lesson first uses it.
class OffscreenBench : public TestBench {
 public:
  explicit OffscreenBench(Path shader_folder) : shader_folder_(std::move(shader_folder)) {}

  void load(const Scene& scene) override {
    if (!renderer_) renderer_.emplace(shader_folder_, false);
    renderer_->use_scene(scene, ++scenes_);
  }

  double draw(const Camera& camera, ivec2 size, std::span<const ObjectId> objects) override {
    return renderer_->draw_camera(
        {.view = view_of(camera), .lifelike = {objects.begin(), objects.end()}, .ground = false},
        size);
  }

  Gpu& gpu() override { return renderer_->gpu(); }

 private:
  Path shader_folder_;
  std::optional<Renderer> renderer_;
  int scenes_ = 0;
};

}  // namespace cull
