#include "course/false_colour.hpp"

#include <cmath>

namespace cull {

namespace {

constexpr Colour empty_colour = rgb(0x0B0B16);

}  // namespace

DepthShades::DepthShades(std::span<const float> depths, const Camera& camera) : camera_(camera) {
  float least = 1;
  float most = 0;
  for (const float depth : depths) {
    least = std::min(least, depth);
    if (depth < 1) most = std::max(most, depth);
  }
  nearest_ = distance_at(least, camera);
  farthest_ = std::max(distance_at(most, camera), 2 * nearest_);
}

Colour DepthShades::shade_at(float distance) const {
  const float share = std::log(distance / nearest_) / std::log(farthest_ / nearest_);
  return Colour(1 - 0.8f * glm::clamp(share, 0.0f, 1.0f));
}

Colour DepthShades::operator()(float depth) const {
  return depth < 1 ? shade_at(distance_at(depth, camera_)) : empty_colour;
}

std::vector<LegendEntry> DepthShades::legend() const {
  std::vector<LegendEntry> entries;
  for (const float distance : {nearest_, std::sqrt(nearest_ * farthest_), farthest_})
    entries.push_back(
        {fmt::format("{:.3g} away", distance), Ink::plain, Mark::solid, shade_at(distance)});
  entries.push_back({"empty", Ink::plain, Mark::solid, empty_colour});
  return entries;
}

}  // namespace cull
