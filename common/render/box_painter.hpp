#pragma once

#include "geometry/volumes.hpp"
#include "lab/view.hpp"
#include "render/gl.hpp"

namespace cull {

/// Draws the proxies of occlusion queries, many in one call.
class BoxPainter {
 public:
  explicit BoxPainter(const Path& shader_folder);

  /// With `biased`, the boxes come nearer by more than the z-buffer's rounding.
  void begin(const View& view, bool biased);
  void draw(std::span<const Aabb> boxes) const;
  /// Afterwards, begin() again before any AABBs.
  void draw(const Obb& box, const View& view);

 private:
  Program program_;
  GLint to_clip_;
  GLint ends_;
  GLint bias_;
  VertexArray layout_;
  Buffer indices_;
  vec3 eye_{0};
};

}  // namespace cull
