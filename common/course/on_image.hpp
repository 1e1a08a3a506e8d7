#pragma once

#include "course/sketch.hpp"
#include "geometry/camera.hpp"

namespace cull {

/// Draws on the camera's image in its pixels, counted from the lower left corner.
class OnImage {
 public:
  OnImage(const Camera& camera, ivec2 size, Sketch& sketch)
      : camera_(camera), size_(size), sketch_(sketch) {}

  /// The point of the world that stands for a place in the image.
  vec3 at(vec2 pixel) const;
  /// Where a point in front of the eye appears.
  vec2 pixel_of(vec3 point) const;

  void line(vec2 from, vec2 to, Pen pen) const;
  void frame(vec2 low, vec2 high, Pen pen) const;
  void fill(vec2 low, vec2 high, Pen pen) const;
  void circle(vec2 centre, float radius, Pen pen) const;
  void label(vec2 pixel, std::string text, Ink ink = Ink::plain) const {
    sketch_.label(at(pixel), std::move(text), ink);
  }

 private:
  Camera camera_;
  vec2 size_;
  Sketch& sketch_;
};

}  // namespace cull
