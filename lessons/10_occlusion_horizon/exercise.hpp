#pragma once

#include "geometry/volumes.hpp"

namespace cull {

float my_highest_slope(const Aabb& box, vec3 eye);

}  // namespace cull
