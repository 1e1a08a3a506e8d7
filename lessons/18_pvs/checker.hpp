#pragma once

#include "course/box_exercise.hpp"

namespace cull {

ExerciseResult check_separating_planes(
    const std::function<std::vector<Plane>(std::span<const vec3>, std::span<const vec3>)>& answer);

}  // namespace cull
