#pragma once

#include "course/exercise.hpp"
#include "exercise.hpp"

namespace cull {

ExerciseResult check_best_order(
    const std::function<std::vector<int>(std::span<const StageCost>, float draw_price)>& answer);

}  // namespace cull
