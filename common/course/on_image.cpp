#include "course/on_image.hpp"

#include <cmath>

namespace cull {

namespace {

Pen over_all(Pen pen) {
  pen.on_top = true;
  return pen;
}

}  // namespace

vec3 OnImage::at(vec2 pixel) const {
  // Far out, where the rounding of a point's coordinates is least of a pixel.
  const float depth = (camera_.z_near + camera_.z_far) / 2;
  return camera_.eye + depth * direction_through(camera_, 2.0f * pixel / size_ - 1.0f);
}

vec2 OnImage::pixel_of(vec3 point) const {
  const dvec4 clip = view_projection(camera_) * dvec4(point, 1);
  return (vec2(clip / clip.w) + 1.0f) * size_ / 2.0f;
}

void OnImage::line(vec2 from, vec2 to, Pen pen) const {
  sketch_.line(at(from), at(to), over_all(pen));
}

void OnImage::frame(vec2 low, vec2 high, Pen pen) const {
  sketch_.outline(std::array{at(low), at({high.x, low.y}), at(high), at({low.x, high.y})},
                  over_all(pen));
}

void OnImage::fill(vec2 low, vec2 high, Pen pen) const {
  sketch_.fill(std::array{at(low), at({high.x, low.y}), at(high), at({low.x, high.y})},
               over_all(pen));
}

void OnImage::circle(vec2 centre, float radius, Pen pen) const {
  std::array<vec3, 48> rim;
  for (std::size_t i = 0; i < rim.size(); ++i) {
    const float angle = 2 * pi * static_cast<float>(i) / rim.size();
    rim[i] = at(centre + radius * vec2(std::cos(angle), std::sin(angle)));
  }
  sketch_.outline(rim, over_all(pen));
}

}  // namespace cull
