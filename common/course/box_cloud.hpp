#pragma once

#include <vector>
#include "geometry/camera.hpp"
#include "geometry/frustum.hpp"

namespace cull {

/// What frustum tests are raced on: random boxes at an even density, and a camera in their midst
/// that sees about 8% of them. It jumps from view to view, so that no branch can be learnt.
struct BoxCloud {
  explicit BoxCloud(std::size_t count);

  std::vector<Aabb> boxes;
  std::vector<Camera> cameras;
  std::vector<Frustum> frustums;
};

}  // namespace cull
