#pragma once

#include "course/exercise.hpp"

namespace cull {

ExerciseResult check_sideways_reach(
    const std::function<float(float radius, float focus, float slope, float depth)>& answer);

}  // namespace cull
