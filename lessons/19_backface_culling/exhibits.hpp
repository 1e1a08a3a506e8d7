#pragma once

#include "scene/scene.hpp"

namespace cull {

/// Puts a chess pawn in the studio, and far to its right the three that need care: a mirrored
/// jug, a sheared one, and a two-sided bowl.
void add_exhibits(Scene& scene);

}  // namespace cull
