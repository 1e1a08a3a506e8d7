#pragma once

#include <cstddef>
#include <vector>

namespace cull {

/// Which node of a model holds which. Nodes are numbered from 0.
struct NodeTree {
  std::vector<std::size_t> roots;
  std::vector<std::vector<std::size_t>> children;
};

}  // namespace cull
