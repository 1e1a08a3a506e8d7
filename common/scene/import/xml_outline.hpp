#pragma once

#include <string_view>

#include "scene/import/node_tree.hpp"

namespace cull {

/// In Collada, X3D and 3MF, a node holds the nodes written inside it and those that it refers to.
/// Uses no recursion. Of a damaged file it gives what it can, and of any other format nothing.
NodeTree outline_xml(std::string_view text);

}  // namespace cull
