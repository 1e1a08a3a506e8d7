#pragma once

#include <span>
#include <vector>
#include "geometry/plane.hpp"

namespace cull {

std::vector<Plane> my_separating_planes(std::span<const vec3> source, std::span<const vec3> pass);

}  // namespace cull
