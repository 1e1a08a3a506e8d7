#pragma once

#include "scene/scene.hpp"

namespace cull {

void my_sort(std::vector<ObjectId>& objects, const Scene& scene, vec3 eye);

}  // namespace cull
