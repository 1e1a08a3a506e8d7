#pragma once

#include "course/query_exercise.hpp"

namespace cull {

ExerciseResult check_draw_and_wait(
    const std::function<void(std::span<const ObjectId>, std::size_t, Driver&)>& answer);

}  // namespace cull
