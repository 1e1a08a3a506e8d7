#pragma once

#include "course/query_exercise.hpp"

namespace cull {

/// Judges an answer over three frames: from the side, and then twice from the input's camera.
ExerciseResult check_chc(
    const std::function<void(std::span<const ObjectId>, std::vector<bool>&, Driver&)>& answer);

}  // namespace cull
