#pragma once

#include <span>
#include <vector>

namespace cull {

struct StageCost {
  float price;  ///< For each object that reaches it.
  float keeps;  ///< The share of them that it hands on, from 0 to 1.
};

std::vector<int> my_best_order(std::span<const StageCost> stages, float draw_price);

}  // namespace cull
