#pragma once

#include "course/box_exercise.hpp"

namespace cull {

ExerciseResult check_portal_planes(
    const std::function<std::vector<Plane>(vec3, std::span<const vec3>)>& answer);

}  // namespace cull
