#pragma once

namespace cull {

float my_sideways_reach(float radius, float focus, float slope, float depth);

}  // namespace cull
