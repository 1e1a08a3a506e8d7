#include "scene/split.hpp"

#include <set>

#include "scene/mesh_builder.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

std::multiset<std::array<float, 9>> triangles_of(std::span<const Mesh> meshes) {
  std::multiset<std::array<float, 9>> all;
  for (const Mesh& mesh : meshes) {
    for (std::size_t i = 0; i < mesh.triangle_count(); ++i) {
      const auto [a, b, c] = mesh.triangle(i);
      all.insert({a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z});
    }
  }
  return all;
}

TEST(Split, ThePartsAreSmallAndTogetherTheMesh) {
  MeshBuilder builder;
  for (const float radius : {1.0f, 2.0f, 3.0f}) builder.ball(vec3(0), vec3(radius), 12);
  const Mesh mesh = builder.take();
  for (const std::size_t most : {1, 7, 100, 500, 100'000}) {
    const std::vector<Mesh> parts = split_up(mesh, most);
    EXPECT_EQ(triangles_of(parts), triangles_of({&mesh, 1})) << most;
    for (const Mesh& part : parts) {
      EXPECT_THAT(part.triangle_count(), AllOf(testing::Gt(0), testing::Le(most)));
      EXPECT_EQ(part.normals.size(), part.positions.size());
    }
  }
}

TEST(Split, SmallPiecesStayWhole) {
  MeshBuilder town;
  for (int house = 0; house < 35; ++house) {
    const vec3 corner(3 * (house % 7), 0, 3 * (house / 7 % 5));
    town.box(corner, corner + vec3(2, 1 + house % 4, 2));
  }
  const std::vector<Mesh> parts = split_up(town.take(), 20);
  ASSERT_EQ(parts.size(), 35);
  for (const Mesh& part : parts) {
    EXPECT_EQ(part.triangle_count(), 12);
    EXPECT_EQ(box_around(part.positions).size().x, 2);
  }
}

}  // namespace
}  // namespace cull
