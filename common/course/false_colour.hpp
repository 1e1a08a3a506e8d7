#pragma once

#include "course/lesson.hpp"

namespace cull {

/// A picture from the colour of each pixel, whose index counts from the bottom row.
template <class ColourOf>
Image painted(ivec2 size, ColourOf colour_of_pixel) {
  const auto width = static_cast<std::size_t>(size.x);
  Image image{size.x, size.y, std::vector<std::uint8_t>(4 * width * size.y, 255)};
  std::uint8_t* out = image.rgba.data();
  for (auto y = static_cast<std::size_t>(size.y); y-- > 0;) {
    for (std::size_t x = 0; x < width; ++x, out += 4) {
      const Colour colour = 255.0f * colour_of_pixel(y * width + x);
      for (int channel = 0; channel < 3; ++channel)
        out[channel] = static_cast<std::uint8_t>(colour[channel]);
    }
  }
  return image;
}

/// Greys for a z-buffer: white at its nearest, and darker by the logarithm of the distance.
class DepthShades {
 public:
  DepthShades(std::span<const float> depths, const Camera& camera);

  Colour operator()(float depth) const;
  std::vector<LegendEntry> legend() const;

 private:
  Colour shade_at(float distance) const;

  Camera camera_;
  float nearest_;
  float farthest_;
};

}  // namespace cull
