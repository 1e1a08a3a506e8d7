// Models as people really save them: odd names and encodings, far places, and too much of
// everything.

#include "scene/import/limits.hpp"
#include "scene/import/model.hpp"
#include "support/gltf.hpp"

namespace cull {
namespace {

std::string why_not(const Path& file, const ImportSettings& settings = {}) {
  return refusal([&] { import_model(file, settings); });
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

TEST(AsSaved, AGltfLoadsTheSameInAnyEncodingAndABadOneGivesItsLine) {
  Gltf gltf;
  gltf.node("wall", gltf.mesh(square_triangles()));
  const Scratch scratch;
  const std::string text = read_text(gltf.write(scratch));
  for (const std::string& bytes : {"\xEF\xBB\xBF" + text, as_utf16(text), "\r\n" + text + "\r\n"})
    EXPECT_EQ(import_model(scratch.write("Mur d’été.GLTF", bytes)).triangle_count(), 2);
  EXPECT_THAT(why_not(scratch.write("a.gltf", "{\n\"asset\": {},\n\"nodes\": [,]}")),
              HasSubstr("line 3"));
}

TEST(AsSaved, ADecimalCommaInAnObjIsADecimalPoint) {
  const Scratch scratch;
  const Path file =
      scratch.write("a.obj", "v 0,5 0 0\r\nv 1,75 0 0\r\nv 0,5 2,25 0\r\nf 1 2 3\r\n");
  for (const bool recentre : {false, true})
    EXPECT_TRUE(
        close_to(import_model(file, {.recentre = recentre}).bounds.size(), {1.25f, 2.25f, 0}));
}

TEST(AsSaved, ATextureIsFoundHoweverItsNameIsSpelt) {
  const Scratch scratch;
  const Path model = scratch.write(
      "a b.obj", "mtllib a b.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
  // As macOS stores it: a "u", and then the two dots.
  write_png(scratch.write("Meine Bilder/Tu\xCC\x88r.png", ""), {1, 1, {9, 8, 7, 255}});
  for (const char* name : {"Meine Bilder\\Tür.png", "meine bilder/TÜR.PNG",
                           ".\\Meine Bilder\\T\xFCr.png", "Meine%20Bilder/T%C3%BCr.png"}) {
    scratch.write("a b.mtl", fmt::format("newmtl m\nmap_Kd {}\n", name));
    EXPECT_EQ(import_model(model).textures.size(), 1) << name;
  }
  scratch.write("a b.mtl", "newmtl m\nmap_Kd Meine Bilder/Tor.png\n");
  EXPECT_THAT(import_model(model).warnings, ElementsAre(HasSubstr("Tor.png")));
}

TEST(AsSaved, AnEmptySolidDoesNotSpoilAnStl) {
  const Scratch scratch;
  const Path file = scratch.write("a.stl",
                                  "solid none\nendsolid none\nsolid t\nfacet normal 0 0 1\nouter "
                                  "loop\nvertex 0 0 0\nvertex 1 0 0\n"
                                  "vertex 0 1 0\nendloop\nendfacet\nendsolid t\nsolid\nendsolid\n");
  EXPECT_EQ(import_model(file).triangle_count(), 1);
}

TEST(AsSaved, RecentringKeepsTheCentimetresOfAModelOnAMap) {
  const Scratch scratch;
  const Path file = scratch.write("a.obj",
                                  "v 500000.01 5400000.02 100\nv 500020.04 5400000.02 100\nv "
                                  "500000.01 5400010.13 107\nf 1 2 3\n");
  EXPECT_THAT(import_model(file).warnings, ElementsAre(HasSubstr("recentre=on")));
  const Scene scene = import_model(file, {.z_up = true, .recentre = true});
  EXPECT_THAT(scene.warnings, IsEmpty());
  EXPECT_TRUE(close_to(scene.bounds.min, {-10.015f, 0, -5.055f}));
  EXPECT_TRUE(close_to(scene.bounds.max, {10.015f, 7, 5.055f}));
}

TEST(AsSaved, AFarMeshKeepsItsPlaceAndGetsSmallCoordinates) {
  Gltf gltf;
  const Aabb box{{40'000, 0, -70'000}, {40'002, 3, -69'999}};
  gltf.node("shed", gltf.mesh(box_triangles(box)));
  const Scene scene = import_model(gltf.write(Scratch()));
  EXPECT_TRUE(close_to(scene.boxes[0].centre(), box.centre(), 0.02f));
  EXPECT_TRUE(close_to(scene.meshes[0].box.max, {1, 3, 0.5f}));
}

TEST(AsSaved, SplittingMakesObjectsOfEachCopy) {
  Gltf gltf;
  std::vector<vec3> corners = box_triangles({vec3(0), vec3(1)});
  for (const vec3& corner : box_triangles({vec3(5), vec3(6)})) corners.push_back(corner);
  gltf.node("pair", gltf.mesh(corners));
  gltf.node("copy", 0, translation({0, 20, 0}));
  const Scene scene = import_model(gltf.write(Scratch()), {.split = 12});
  ASSERT_EQ(scene.size(), 4);
  EXPECT_EQ(scene.meshes.size(), 2);
  EXPECT_TRUE(close_to(scene.boxes[scene.find("copy_2").value()].min, {5, 25, 5}));
}

TEST(AsSaved, LoadingReportsHowFarItIsAndCanBeCancelled) {
  const Scratch scratch;
  const Path file = scratch.write("a.obj", triangle_obj);
  LoadStatus status;
  import_model(file, {}, status);
  EXPECT_GT(status.share(), 0.5f);
  status.cancel();
  EXPECT_THAT(refusal([&] { import_model(file, {}, status); }), HasSubstr("cancelled"));
}

TEST(Limits, AFileThatIsTooLargeIsNotRead) {
  const Scratch scratch;
  const Path file = scratch.write("a.obj", triangle_obj);
  std::filesystem::resize_file(file, (std::uintmax_t{1} << 30U) + 1);
  EXPECT_THAT(why_not(file), HasSubstr("limit of 1,024 MiB"));
}

TEST(Limits, CountsAreNotBelieved) {
  const Scratch scratch;
  EXPECT_THAT(why_not(scratch.write("a.off", "OFF\n353535235358 6 0\n0 0 0\n")),
              HasSubstr("promises"));
  EXPECT_THAT(
      why_not(scratch.write("a.ply", "ply\nformat ascii 1.0\nelement face 20000001\nend_header\n")),
      HasSubstr("limit of 20,000,000 triangles"));
  Gltf gltf;
  gltf.node("wall", gltf.mesh(square_triangles()));
  gltf.json["accessors"][0]["count"] = 4'000'000'000;
  EXPECT_THAT(why_not(gltf.write(scratch)), HasSubstr("limit of 20,000,000 triangles"));
  EXPECT_THAT(why_not(scratch.write("a.obj", repeated("\no a", max_model_objects + 1))),
              HasSubstr("limit of 1,000,000 objects"));
}

TEST(Limits, CopiesCount) {
  Gltf gltf;
  std::vector<vec3> corners;
  for (int i = 0; i < 2'000; ++i)
    corners.insert(corners.end(), {vec3(i), vec3(i) + x_axis, vec3(i) + y_axis});
  gltf.mesh(corners);
  for (int copy = 0; copy < 501; ++copy) gltf.node("copy", 0);
  EXPECT_THAT(why_not(gltf.write(Scratch()), {.split = 1}), HasSubstr("objects, once it is split"));
}

TEST(Limits, SoDoTheTrianglesOfCopies) {
  Gltf gltf;
  gltf.mesh(std::vector<vec3>(std::size_t{3} * 100'000, x_axis));
  for (int copy = 0; copy < 5'001; ++copy) gltf.node("copy", 0);
  EXPECT_THAT(why_not(gltf.write(Scratch())), HasSubstr("limit of 500,000,000 triangles"));
}

TEST(Limits, AHugeTextureIsLeftOutUnread) {
  const Scratch scratch;
  scratch.write("a.ppm", "P6\n20000 20000\n255\n");
  scratch.write("a.mtl", "newmtl m\nmap_Kd a.ppm\n");
  const Path model = scratch.write("a.obj", "mtllib a.mtl\nusemtl m\n" + std::string(triangle_obj));
  EXPECT_THAT(import_model(model).warnings, ElementsAre(HasSubstr("16384 pixels a side")));
}

TEST(Limits, NestingIsBounded) {
  const auto chain = [](std::size_t length, int last_child) {
    Gltf gltf;
    gltf.node("root", gltf.mesh(square_triangles()));
    for (std::size_t i = 1; i < length; ++i) {
      gltf.json["nodes"].back()["children"] = {i};
      gltf.json["nodes"].push_back({{"mesh", 0}});
    }
    if (last_child >= 0) gltf.json["nodes"].back()["children"] = {last_child};
    return why_not(gltf.write(Scratch()));
  };
  EXPECT_EQ(chain(max_nesting, -1), "accepted");
  EXPECT_THAT(chain(max_nesting + 1, -1), HasSubstr("500 levels of nesting"));
  EXPECT_THAT(chain(3, 0), HasSubstr("its own ancestor"));

  const Scratch scratch;
  EXPECT_THAT(why_not(scratch.write("a.gltf", repeated("[", 100'000))), HasSubstr("nests deeper"));
  EXPECT_THAT(why_not(scratch.write("a.dae", repeated("<node>", 100'000))), HasSubstr("nesting"));
  EXPECT_THAT(why_not(scratch.write("a.fbx", repeated("A: {", 100'000))), HasSubstr("nesting"));
}

TEST(Limits, SoIsNestingThatDoesNotShowInTheBytes) {
  const auto chain = [](std::size_t groups) {
    const std::string ac3d = "AC3Db\nOBJECT world\nkids 1\n" +
                             repeated("OBJECT group\nkids 1\n", groups) +
                             "OBJECT poly\nnumvert 3\n0 0 0\n1 0 0\n0 1 0\nnumsurf 1\nSURF 0x0\n"
                             "refs 3\n0 0 0\n1 0 0\n2 0 0\nkids 0\n";
    return why_not(Scratch().write("a.ac", ac3d));
  };
  EXPECT_EQ(chain(max_nesting - 1), "accepted");
  EXPECT_THAT(chain(max_nesting), HasSubstr("500 levels of nesting"));
}

}  // namespace
}  // namespace cull
