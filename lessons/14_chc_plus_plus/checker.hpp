#pragma once

#include "course/exercise.hpp"

namespace cull {

ExerciseResult check_group_size(const std::function<std::size_t(std::span<const float>)>& answer);

}  // namespace cull
