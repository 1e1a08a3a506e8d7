#pragma once

#include "course/box_exercise.hpp"

namespace cull {

ExerciseResult check_too_near(const std::function<bool(const Camera&, const Aabb&)>& answer);

}  // namespace cull
