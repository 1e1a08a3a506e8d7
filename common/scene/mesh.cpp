#include "scene/mesh.hpp"

#include <meshoptimizer.h>

#include <algorithm>

namespace cull {
namespace {

std::vector<std::uint32_t> simplified(const Mesh& mesh) {
  constexpr std::size_t enough_triangles = 200;
  constexpr std::size_t too_many_triangles = 5000;
  constexpr float tolerance = 0.02f;  // of the mesh's size
  if (mesh.triangle_count() <= enough_triangles) return mesh.indices;

  const std::size_t target = 3 * std::max(enough_triangles, mesh.triangle_count() / 100);
  std::vector<std::uint32_t> result(mesh.indices.size());
  std::size_t count = meshopt_simplify(result.data(), mesh.indices.data(), mesh.indices.size(),
                                       &mesh.positions[0].x, mesh.positions.size(), sizeof(vec3),
                                       target, tolerance);
  // Flat-shaded triangles share no edges to collapse. Snapping them to a grid works regardless.
  if (count > std::max(3 * too_many_triangles, 2 * target)) {
    count = meshopt_simplifySloppy(result.data(), mesh.indices.data(), mesh.indices.size(),
                                   &mesh.positions[0].x, mesh.positions.size(), sizeof(vec3),
                                   std::max(3 * too_many_triangles, target), tolerance, nullptr);
  }
  if (count == 0) return mesh.indices;
  return {result.data(), result.data() + count};
}

}  // namespace

std::vector<TriangleRange> runs_between(std::span<const TriangleRange> runs,
                                        std::size_t triangles) {
  std::vector<TriangleRange> gaps;
  std::uint32_t next = 0;
  for (const auto& [first, count] : runs) {
    if (first > next) gaps.push_back({next, first - next});
    next = first + count;
  }
  if (triangles > next) gaps.push_back({next, static_cast<std::uint32_t>(triangles) - next});
  return gaps;
}

void reduce(Mesh& mesh, std::size_t triangles) {
  if (mesh.triangle_count() <= triangles) return;
  auto& indices = mesh.indices;
  indices.resize(meshopt_simplify(indices.data(), indices.data(), indices.size(),
                                  &mesh.positions[0].x, mesh.positions.size(), sizeof(vec3),
                                  3 * triangles, 1));
  mesh.coarse_indices.clear();
}

Mesh bare(const Mesh& mesh) {
  Mesh result{.positions = mesh.positions,
              .indices = mesh.whole_indices.empty() ? mesh.indices : mesh.whole_indices};
  auto& points = result.positions;
  auto& indices = result.indices;
  meshopt_generateShadowIndexBuffer(indices.data(), indices.data(), indices.size(), points.data(),
                                    points.size(), sizeof(vec3), sizeof(vec3));
  points.resize(meshopt_optimizeVertexFetch(points.data(), indices.data(), indices.size(),
                                            points.data(), points.size(), sizeof(vec3)));
  return result;
}

void finish(Mesh& mesh) {
  mesh.box = box_around(mesh.positions);
  mesh.sphere = sphere_around(mesh.positions);
  if (mesh.coarse_indices.empty()) mesh.coarse_indices = simplified(mesh);
  for (auto* list : {&mesh.indices, &mesh.coarse_indices}) {
    meshopt_optimizeVertexCache(list->data(), list->data(), list->size(), mesh.positions.size());
  }
}

}  // namespace cull
