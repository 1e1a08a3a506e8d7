#pragma once

#include <array>
#include <cstdint>
#include <glm/gtc/type_precision.hpp>
#include <vector>

#include "geometry/volumes.hpp"

namespace cull {

/// Red, green and blue from 0 to 1, as the screen shows them.
using Colour = vec3;

constexpr Colour rgb(std::uint32_t hex) {
  return {static_cast<float>(hex >> 16U) / 255, static_cast<float>((hex >> 8U) & 255U) / 255,
          static_cast<float>(hex & 255U) / 255};
}

/// A run of a mesh's triangles.
struct TriangleRange {
  std::uint32_t first = 0;
  std::uint32_t count = 0;
  bool operator==(const TriangleRange&) const = default;
};

/// Adds a run behind the others, and joins it to the last if they meet.
inline void append_run(std::vector<TriangleRange>& runs, TriangleRange run) {
  if (!runs.empty() && runs.back().first + runs.back().count == run.first) {
    runs.back().count += run.count;
  } else {
    runs.push_back(run);
  }
}

inline std::uint32_t triangles_in(std::span<const TriangleRange> runs) {
  std::uint32_t count = 0;
  for (const TriangleRange& run : runs) count += run.count;
  return count;
}

/// The triangles that rising runs leave out.
std::vector<TriangleRange> runs_between(std::span<const TriangleRange> runs, std::size_t triangles);

/// Triangles that run counter-clockwise when seen from the front. Many objects can share one mesh.
struct Mesh {
  std::vector<vec3> positions;
  std::vector<vec3> normals;
  std::vector<glm::u8vec4> colours;
  std::vector<vec2> uvs;  ///< Empty if the mesh has no texture coordinates.
  std::vector<std::uint32_t> indices;

  /// Fewer triangles over the same vertices, for the observer, which sees the whole scene at once.
  std::vector<std::uint32_t> coarse_indices;
  /// A tree of runs, each before those within it. Empty until make_clusters() has made it.
  std::vector<TriangleRange> clusters;
  /// With clusters, the triangles in their old order too. That is a tenth quicker to draw whole.
  std::vector<std::uint32_t> whole_indices;

  Aabb box;
  Sphere sphere;

  std::size_t triangle_count() const { return indices.size() / 3; }
  std::array<vec3, 3> triangle(std::size_t i) const {
    return {positions[indices[3 * i]], positions[indices[3 * i + 1]],
            positions[indices[3 * i + 2]]};
  }
};

/// Fits the volumes, orders the triangles for the vertex cache, and makes the coarse version if the
/// mesh has none.
void finish(Mesh& mesh);

/// The same triangles with positions alone. Vertices that differed only in normal or colour are
/// one, so a pass that needs only depth has far fewer to transform.
Mesh bare(const Mesh& mesh);

/// Simplifies the mesh to about this many triangles, if it has more. Call finish() after it.
void reduce(Mesh& mesh, std::size_t triangles);

}  // namespace cull
