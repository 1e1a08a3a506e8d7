#pragma once

#include "course/box_exercise.hpp"

namespace cull {

using RadiusEstimate =
    std::function<float(const Sphere&, vec3 eye, vec3 forward, float fov, float height)>;

ExerciseResult check_projected_radius(const RadiusEstimate& answer);

}  // namespace cull
