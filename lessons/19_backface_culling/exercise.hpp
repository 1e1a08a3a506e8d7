#pragma once

#include <array>
#include "geometry/math.hpp"

namespace cull {

bool my_faces_away(const std::array<vec3, 3>& triangle, const mat4& transform, vec3 eye);

}  // namespace cull
