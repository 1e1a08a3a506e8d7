#pragma once

#include "course/query_exercise.hpp"

namespace cull {

ExerciseResult check_sort(
    const std::function<void(std::vector<ObjectId>&, const Scene&, vec3)>& answer);

}  // namespace cull
