#pragma once

#include "course/box_exercise.hpp"

namespace cull {

ExerciseResult check_highest_slope(const std::function<float(const Aabb&, vec3)>& answer);

}  // namespace cull
