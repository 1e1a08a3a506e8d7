#pragma once

#include <span>

namespace cull {

std::size_t my_group_size(std::span<const float> chances);

}  // namespace cull
