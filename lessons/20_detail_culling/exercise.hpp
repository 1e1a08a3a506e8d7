#pragma once

#include "geometry/volumes.hpp"

namespace cull {

float my_projected_radius(const Sphere& sphere, vec3 eye, vec3 forward, float fov, float height);

}  // namespace cull
