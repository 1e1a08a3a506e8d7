#include "scene/import/model.hpp"

#include <cmath>

#include "scene/mesh_builder.hpp"
#include "support/gltf.hpp"

namespace cull {
namespace {

Words names_in(const Scene& scene) {
  Words names;
  for (const Object& object : scene.objects) names.push_back(object.name);
  return names;
}

const Aabb unit_box{vec3(0), vec3(1)};

TEST(Import, NodesPlaceSharedMeshesUnderTheirOwnUniqueNames) {
  Gltf gltf;
  const int box = gltf.mesh(box_triangles(unit_box));
  gltf.node("a", box, translation({10, 0, 0}) * scaling(vec3(2)))["children"] = {3};
  gltf.node("a", box, scaling({-1, 1, 1}));
  gltf.node("a_2", box);
  gltf.json["nodes"].push_back({{"name", "child"}, {"mesh", box}, {"translation", {0, 3, 0}}});
  const Scene scene = import_model(gltf.write(Scratch()));

  EXPECT_THAT(names_in(scene), ElementsAre("a", "child", "a_3", "a_2"));
  EXPECT_EQ(scene.meshes.size(), 1);
  EXPECT_TRUE(close_to(scene.boxes[1].min, {10, 6, 0}));
  EXPECT_TRUE(close_to(scene.boxes[2].min, {-1, 0, 0}));
  EXPECT_TRUE(mirrors(scene.objects[2].transform));
}

TEST(Import, MakesMissingNormalsAndKeepsSharpEdges) {
  Gltf gltf;
  gltf.node("box", gltf.mesh(box_triangles(unit_box)));
  const Mesh mesh = import_model(gltf.write(Scratch())).meshes[0];
  EXPECT_EQ(mesh.positions.size(), 24);
  for (std::size_t i = 0; i < mesh.triangle_count(); ++i) {
    const auto [a, b, c] = mesh.triangle(i);
    EXPECT_TRUE(close_to(mesh.normals[mesh.indices[3 * i]], normalize(cross(b - a, c - a))));
  }
}

TEST(Import, MakesNormalsThatAreSmoothOnABall) {
  MeshBuilder builder;
  builder.ball(vec3(0), vec3(1), 24);
  const Mesh ball = builder.take();
  std::vector<vec3> corners;
  corners.reserve(ball.indices.size());
  for (const auto index : ball.indices)
    corners.push_back(round(ball.positions[index] * 1e4f) / 1e4f);
  Gltf gltf;
  gltf.node("ball", gltf.mesh(corners));
  const Mesh mesh = import_model(gltf.write(Scratch())).meshes[0];
  EXPECT_LT(mesh.positions.size(), corners.size() / 4);
  for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
    if (std::abs(mesh.positions[i].y) > 0.95f) continue;  // The poles have triangles of no area.
    EXPECT_TRUE(close_to(mesh.normals[i], mesh.positions[i], 0.05f));
  }
}

TEST(Import, ReadsColourSidesAndTransparency) {
  Gltf gltf;
  const Json red{{"baseColorFactor", {1, 0, 0, 0.5}}};
  gltf.node("solid", gltf.mesh(square_triangles(), {{"pbrMetallicRoughness", red}}));
  gltf.node("glass",
            gltf.mesh(square_triangles(), {{"pbrMetallicRoughness", red}, {"alphaMode", "BLEND"}}));
  gltf.node("leaf", gltf.mesh(square_triangles(), {{"alphaMode", "MASK"}, {"doubleSided", true}}));
  const Scene scene = import_model(gltf.write(Scratch()));

  EXPECT_TRUE(close_to(scene.material_of(0).colour, {1, 0, 0}));
  EXPECT_FALSE(scene.material_of(0).see_through());
  EXPECT_FALSE(scene.material_of(0).two_sided);
  EXPECT_EQ(scene.material_of(1).opacity, Opacity::blended);
  EXPECT_EQ(scene.material_of(1).colour.a, 0.5f);
  EXPECT_EQ(scene.material_of(2).opacity, Opacity::masked);
  EXPECT_TRUE(scene.material_of(2).two_sided);
}

TEST(Import, SkipsAMeshWithNanAndNamesIt) {
  Gltf gltf;
  std::vector<vec3> corners = square_triangles();
  gltf.node("good", gltf.mesh(corners));
  corners[4].y = NAN;
  gltf.node("spoilt", gltf.mesh(corners));
  gltf.node("flung", 0, scaling(vec3(1e30f)));
  const Scene scene = import_model(gltf.write(Scratch()));
  EXPECT_THAT(names_in(scene), ElementsAre("good"));
  EXPECT_THAT(scene.warnings,
              ElementsAre(AllOf(HasSubstr("spoilt"), HasSubstr("NaN")), HasSubstr("flung")));
}

TEST(Import, FindsTexturesAndWarnsOfMissingOnes) {
  const Scratch scratch;
  const Path model = scratch.write(
      "a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
  EXPECT_THAT(import_model(model).warnings, ElementsAre(HasSubstr("a.mtl")));

  scratch.write("a.mtl", "newmtl m\nKd 0 1 0\nmap_Kd maps\\Wall.PNG\n");
  const Scene without = import_model(model);
  EXPECT_THAT(without.warnings, ElementsAre(HasSubstr("Wall.PNG")));
  EXPECT_TRUE(close_to(without.material_of(0).colour, {0, 1, 0}));

  write_png(scratch.write("maps/wall.png", ""), {1, 1, {9, 8, 7, 255}});
  const Scene with = import_model(model);
  EXPECT_THAT(with.warnings, IsEmpty());
  EXPECT_EQ(with.textures.at(with.material_of(0).texture.value()).rgba[0], 9);
}

TEST(Import, MarkersBecomeCellsAndPortalsAndNoObjects) {
  Gltf gltf;
  const int box = gltf.mesh(box_triangles({vec3(-2), vec3(2)}));
  const int square = gltf.mesh(square_triangles());
  gltf.node("cell_hall", box);
  gltf.node("CELL_den", box, translation({0, 0, 4}) * scaling({-1, 1, 1}));
  gltf.node("Portal_door", square, translation({0, 0, 2}));
  gltf.node("portal_gate", square, translation({0, 0, -2}));
  gltf.node("cellar", square);
  const Scene scene = import_model(gltf.write(Scratch()));

  EXPECT_THAT(names_in(scene), ElementsAre("cellar"));
  EXPECT_THAT(scene.warnings, IsEmpty());
  ASSERT_EQ(scene.cells.size(), 2);
  EXPECT_EQ(scene.cells[1].planes.size(), 6);
  EXPECT_TRUE(scene.cells[1].holds({0, 0, 5}));
  ASSERT_EQ(scene.portals.size(), 2);
  EXPECT_EQ(scene.portals[0].polygon.size(), 4);
  EXPECT_EQ(std::pair(scene.portals[0].back, scene.portals[0].front), std::pair(0, 1));
  EXPECT_EQ(std::pair(scene.portals[1].back, scene.portals[1].front), std::pair(outdoors, 0));
}

TEST(Import, ABadMarkerIsNamed) {
  Gltf gltf;
  std::vector<vec3> two_boxes = box_triangles(unit_box);
  for (const vec3& corner : box_triangles({vec3(1), vec3(2)})) two_boxes.push_back(corner);
  gltf.node("cell_bent", gltf.mesh(two_boxes));
  gltf.node("portal_thick", gltf.mesh(box_triangles(unit_box)));
  gltf.node("portal_dart", gltf.mesh({vec3(0), {2, -1, 0}, x_axis, vec3(0), x_axis, {2, 1, 0}}));
  gltf.node("portal_adrift", gltf.mesh(square_triangles()));
  gltf.node("thing", 1);
  EXPECT_THAT(
      import_model(gltf.write(Scratch())).warnings,
      ElementsAre(HasSubstr("'cell_bent' is not convex"), HasSubstr("'portal_thick' is not flat"),
                  HasSubstr("'portal_dart' is not convex"),
                  HasSubstr("'portal_adrift' touches no cell")));
}

TEST(Import, FramesAModelOfAnySizeAnywhere) {
  for (const float size : {1e-3f, 1.0f, 1e5f}) {
    Gltf gltf;
    gltf.node("box", gltf.mesh(box_triangles(unit_box)), placement(vec3(100 * size), 0, size));
    const Scene scene = import_model(gltf.write(Scratch()));
    for (const vec3& corner : corners_of(scene.bounds)) {
      const dvec4 clip = view_projection(scene.camera) * dvec4(corner, 1);
      EXPECT_LT(largest(abs(clip / clip.w)), 1) << size;
      EXPECT_GT(length(vec2(clip / clip.w)), 0.1f) << size;
    }
    EXPECT_NEAR(scene.speed / size, 0.5f, 0.25f);
  }
}

TEST(Import, TurnsZUpToYUp) {
  const Scratch scratch;
  const Path file = scratch.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 2 3\nf 1 2 3\n");
  EXPECT_TRUE(close_to(import_model(file, {.z_up = true}).bounds.max, {1, 3, 0}));
}

constexpr std::string_view triangle_stl =
    "solid t\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\n"
    "endloop\nendfacet\nendsolid t\n";
constexpr std::string_view ply_header =
    "element vertex 3\nproperty float x\nproperty float y\nproperty float z\nelement face 1\n"
    "property list uchar int vertex_indices\nend_header\n";

std::string triangle_ply() {
  return fmt::format("ply\nformat ascii 1.0\n{}0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n", ply_header);
}

template <class Value>
std::string raw(const std::vector<Value>& values) {
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

TEST(Import, TextFormatsLoadTheSameInAnyEncoding) {
  const Scratch scratch;
  for (const auto& [name, text] : {std::pair{"Tür.OBJ", std::string(triangle_obj)},
                                   {"a.stl", std::string(triangle_stl)},
                                   {"a.ply", triangle_ply()}}) {
    for (const std::string& bytes : {text, "\xEF\xBB\xBF" + text, as_utf16(text)}) {
      const Scene scene = import_model(scratch.write(name, bytes));
      EXPECT_EQ(scene.triangle_count(), 1) << name;
      EXPECT_TRUE(close_to(scene.bounds.size(), {1, 1, 0})) << name;
    }
  }
}

TEST(Import, RefusesAFileCutAtAnyByte) {
  const std::string corners = raw<vec3>({vec3(0), x_axis, y_axis});
  const std::string binary_stl = std::string(80, ' ') + raw<int>({1, 0, 0, 0}) + corners + "  ";
  const std::string binary_ply = fmt::format("ply\nformat binary_little_endian 1.0\n{}{}\3{}",
                                             ply_header, corners, raw<int>({0, 1, 2}));
  const Scratch scratch;
  struct Sample {
    const char* name;
    std::string bytes;
    std::size_t optional_tail;
  };
  for (const auto& [name, bytes, optional_tail] : {Sample{"a.obj", std::string(triangle_obj), 1},
                                                   {"a.stl", std::string(triangle_stl), 3},
                                                   {"b.stl", binary_stl, 0},
                                                   {"a.ply", triangle_ply(), 1},
                                                   {"b.ply", binary_ply, 0}}) {
    EXPECT_EQ(import_model(scratch.write(name, bytes)).triangle_count(), 1) << name;
    for (std::size_t length = 0; length < bytes.size() - optional_tail; ++length) {
      const Path file = scratch.write(name, bytes.substr(0, length));
      EXPECT_THAT(refusal([&] { import_model(file); }), HasSubstr(name)) << length;
    }
  }
}

TEST(Import, RefusalsNameTheCause) {
  const Scratch scratch;
  const auto loading = [](const Path& file) { return refusal([&] { import_model(file); }); };
  EXPECT_THAT(loading(scratch / "gone.obj"), HasSubstr("No such file"));
  EXPECT_THAT(loading(scratch.write("a.glb", "")), HasSubstr("is empty"));
  EXPECT_THAT(loading(scratch.write("a.docx", "hello")), HasSubstr("unknown kind"));
  EXPECT_THAT(loading(scratch.write("a.gltf", R"({"asset": {"vers)")), HasSubstr("truncated"));
  EXPECT_THAT(loading(scratch.write("a.obj", "v 0 0 0\nv 1 1 1\nl 1 2\n")),
              HasSubstr("no triangles"));

  Gltf gltf;
  gltf.node("box", gltf.mesh(box_triangles(unit_box)));
  const Path file = gltf.write(scratch);
  scratch.write("scene.bin", "short");
  EXPECT_THAT(loading(file), AllOf(HasSubstr("scene.gltf"), HasSubstr("truncated")));
}

}  // namespace
}  // namespace cull
