#pragma once

#include "scene/mesh.hpp"

namespace cull {

/// What the triangles of a cluster have in common.
enum class Likeness { place, place_and_normal };

/// Halves the mesh's triangles again and again, down to runs of at most `smallest`, and fills in
/// `mesh.clusters`. It changes their order, so do it before the mesh goes to the GPU.
void make_clusters(Mesh& mesh, Likeness likeness, std::uint32_t smallest);

/// The index of the first cluster that lies behind cluster `index`, and not within it.
std::size_t cluster_after(const Mesh& mesh, std::size_t index);

/// The corners of a run's triangles.
std::vector<vec3> corners_in(const Mesh& mesh, TriangleRange run);

}  // namespace cull
