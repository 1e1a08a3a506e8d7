#pragma once

#include "geometry/frustum.hpp"
#include "lab/view.hpp"
#include "render/gl.hpp"
#include "scene/scene.hpp"

namespace cull {

/// How one sees into a mirror: a reflected view, of only what is within these planes.
struct MirrorView {
  View view;
  Planes within;
  Mirror mirror;
};

/// Those of the scene's mirrors that face the eye, nearest first. Draw what each shows and then its
/// glass, whose depth keeps out all that is drawn later and lies behind it.
std::vector<MirrorView> mirror_views(const Scene& scene, const View& view);

/// Draws the flat things that hide objects and are no objects: shut doors, and the glass of
/// mirrors.
class PanelPainter {
 public:
  explicit PanelPainter(Path shader_folder) : shader_folder_(std::move(shader_folder)) {}

  /// Without `in_colour`, these hide what is behind them, and write what stands for no object.
  void draw_doors(std::span<const Portal> portals, const View& view, std::span<const Plane> within,
                  bool in_colour);
  void draw_glass(const Mirror& mirror, const View& view, bool in_colour);

 private:
  void draw(std::span<const vec3> polygon, const View& view, vec4 colour);

  Path shader_folder_;
  std::optional<Program> program_;  ///< Only the lessons with doors compile it.
  VertexArray no_attributes_;
};

}  // namespace cull
