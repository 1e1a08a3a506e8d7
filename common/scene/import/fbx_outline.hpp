#pragma once

#include <cstddef>
#include <string_view>

#include "scene/import/node_tree.hpp"

namespace cull {

/// An FBX nests in two ways: its records do, and a flat list of links joins its nodes into a tree.
struct FbxOutline {
  std::size_t record_depth = 0;  ///< Of a binary file only.
  NodeTree tree;
};

/// Takes text or binary, and uses no recursion. Of a damaged file it gives what it can.
FbxOutline outline_fbx(std::string_view bytes);

}  // namespace cull
