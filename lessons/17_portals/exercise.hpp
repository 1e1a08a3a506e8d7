#pragma once

#include <span>
#include <vector>
#include "geometry/plane.hpp"

namespace cull {

std::vector<Plane> my_portal_planes(vec3 eye, std::span<const vec3> portal);

}  // namespace cull
