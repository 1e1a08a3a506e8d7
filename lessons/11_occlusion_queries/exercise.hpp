#pragma once

#include "geometry/camera.hpp"
#include "geometry/volumes.hpp"

namespace cull {

bool my_too_near(const Camera& camera, const Aabb& box);

}  // namespace cull
