#include "scene/clusters.hpp"
#include <algorithm>
#include "scene/load.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

using Corner = std::array<std::uint32_t, 3>;

std::vector<Corner> sorted_triangles(const std::vector<std::uint32_t>& indices) {
  std::vector<Corner> triangles;
  for (std::size_t i = 0; i < indices.size(); i += 3)
    triangles.push_back({indices[i], indices[i + 1], indices[i + 2]});
  std::ranges::sort(triangles);
  return triangles;
}

void expect_a_tree(const Mesh& mesh, std::uint32_t smallest) {
  ASSERT_EQ(mesh.clusters[0].count, mesh.triangle_count());
  for (std::size_t i = 0; i < mesh.clusters.size(); ++i) {
    const TriangleRange whole = mesh.clusters[i];
    ASSERT_EQ(cluster_after(mesh, i) == i + 1, whole.count <= smallest);
    if (whole.count <= smallest) continue;
    const TriangleRange a = mesh.clusters[i + 1];
    ASSERT_EQ(a.first, whole.first);
    ASSERT_EQ(mesh.clusters[cluster_after(mesh, i + 1)],
              (TriangleRange{a.first + a.count, whole.count - a.count}));
  }
}

TEST(Clusters, KeepEveryTriangleAndNestAsRuns) {
  for (Mesh mesh : load_scene({"plant", 30}).meshes) {
    const auto before = sorted_triangles(mesh.indices);
    make_clusters(mesh, Likeness::place_and_normal, 20);
    EXPECT_EQ(sorted_triangles(mesh.indices), before);
    EXPECT_EQ(sorted_triangles(mesh.whole_indices), before);
    expect_a_tree(mesh, 20);
  }
}

TEST(Clusters, CopeWithTrianglesThatAreAllTheSame) {
  Mesh mesh{.positions = {vec3(1)}, .indices = std::vector<std::uint32_t>(3000)};
  make_clusters(mesh, Likeness::place_and_normal, 8);
  expect_a_tree(mesh, 8);
}

TEST(Runs, HaveGapsBetweenThem) {
  const std::vector<TriangleRange> runs{{0, 2}, {5, 1}};
  EXPECT_THAT(runs_between(runs, 9), ElementsAre(TriangleRange{2, 3}, TriangleRange{6, 3}));
  EXPECT_THAT(runs_between({}, 4), ElementsAre(TriangleRange{0, 4}));
}

}  // namespace
}  // namespace cull
