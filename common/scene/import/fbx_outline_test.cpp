#include "scene/import/fbx_outline.hpp"

#include "scene/import/limits.hpp"
#include "scene/import/model.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

using Links = std::vector<std::pair<std::size_t, std::size_t>>;

constexpr std::size_t mesh_id = 9'000'000;

/// Node 1 is under the root, node 2 under node 1, and so on. The last one has the mesh.
Links chain_of(std::size_t nodes) {
  Links links{{mesh_id, nodes}};
  for (std::size_t id = 1; id <= nodes; ++id) links.emplace_back(id, id - 1);
  return links;
}

std::string text_fbx(std::size_t nodes, const Links& links) {
  std::string text = fmt::format(R"(; FBX 7.4.0 project file
FBXHeaderExtension:  {{
  FBXVersion: 7400
}}
Objects:  {{
  Geometry: {}, "Geometry::", "Mesh" {{
    Vertices: *9 {{
      a: 0,0,0,1,0,0,0,1,0
    }}
    PolygonVertexIndex: *3 {{
      a: 0,1,-3
    }}
  }}
)",
                                 mesh_id);
  for (std::size_t id = 1; id <= nodes; ++id)
    text += fmt::format("  Model: {0}, \"Model::n{0}\", \"Mesh\" {{\n  }}\n", id);
  text += "}\nConnections:  {\n";
  for (const auto& [child, parent] : links)
    text += fmt::format("  C: \"OO\",{},{}\n", child, parent);
  return text + "}\n";
}

/// Writes the records of a binary file. Their numbers have 8 bytes from version 7500 on.
class BinaryFbx {
 public:
  explicit BinaryFbx(unsigned version)
      : bytes(std::string("Kaydara FBX Binary  \0\x1A\0", 23) + little_endian(version, 4)),
        width_(version >= 7500 ? 8 : 4) {}

  void open(const std::string& name, const std::string& values = "") {
    starts_.push_back(bytes.size());
    bytes += std::string(2 * width_, '\0') + little_endian(values.size(), width_) +
             little_endian(name.size(), 1) + name + values;
  }

  void close() {
    bytes.append(3 * width_ + 1, '\0');
    bytes.replace(starts_.back(), width_, little_endian(bytes.size(), width_));
    starts_.pop_back();
  }

  std::string bytes;

 private:
  std::size_t width_;
  std::vector<std::size_t> starts_;
};

std::string binary_fbx(unsigned version, std::size_t nodes, const Links& links) {
  const auto id = [](std::size_t number) { return "L" + little_endian(number, 8); };
  BinaryFbx file(version);
  file.open("Objects");
  for (std::size_t node = 1; node <= nodes; ++node) {
    file.open("Model", id(node));
    file.close();
  }
  file.close();
  file.open("Connections");
  for (const auto& [child, parent] : links) {
    file.open("C", "S" + little_endian(2, 4) + "OO" + id(child) + id(parent));
    file.close();
  }
  file.close();
  return file.bytes;
}

std::string verdict_on(const std::string& fbx) {
  return refusal([&] { import_model(Scratch().write("a.fbx", fbx)); });
}

TEST(FbxOutline, FindsTheSameTreeInTextAndInBothBinaryVersions) {
  // A bone is also linked to a mesh, which is linked to its parent. That is no cycle of nodes.
  const Links links{{1, 0}, {2, 1}, {3, 1}, {4, 0}, {3, mesh_id}, {mesh_id, 1}};
  for (const std::string& fbx :
       {text_fbx(4, links), binary_fbx(7400, 4, links), binary_fbx(7500, 4, links)}) {
    const NodeTree tree = outline_fbx(fbx).tree;
    EXPECT_THAT(tree.roots, ElementsAre(0, 3));
    EXPECT_THAT(tree.children, ElementsAre(ElementsAre(1, 2), IsEmpty(), IsEmpty(), IsEmpty()));
  }
}

TEST(FbxOutline, GivesPartOfAFileThatIsCutAtAnyByte) {
  const std::string whole = binary_fbx(7500, 3, chain_of(3));
  std::size_t nodes = 0;
  for (std::size_t size = 0; size <= whole.size(); ++size) {
    const std::size_t found = outline_fbx(whole.substr(0, size)).tree.children.size();
    EXPECT_GE(found, std::exchange(nodes, found));
  }
  EXPECT_EQ(nodes, 3);
}

TEST(FbxOutline, ATreeThatIsTooDeepIsRefused) {
  EXPECT_EQ(verdict_on(text_fbx(max_nesting, chain_of(max_nesting))), "accepted");
  for (const std::size_t nodes : {max_nesting + 1, std::size_t{50'000}}) {
    for (const std::string& fbx :
         {text_fbx(nodes, chain_of(nodes)), binary_fbx(7400, nodes, chain_of(nodes))})
      EXPECT_THAT(verdict_on(fbx), HasSubstr("500 levels of nesting"));
  }
  EXPECT_THAT(verdict_on(text_fbx(2, {{1, 0}, {2, 1}, {1, 2}})), HasSubstr("its own ancestor"));
}

TEST(FbxOutline, SoAreRecordsThatAreTooDeep) {
  constexpr std::size_t depth = 50'000;
  BinaryFbx file(7400);
  for (std::size_t i = 0; i < depth; ++i) file.open("A");
  for (std::size_t i = 0; i < depth; ++i) file.close();
  EXPECT_EQ(outline_fbx(file.bytes).record_depth, depth);
  EXPECT_THAT(verdict_on(file.bytes), HasSubstr("500 levels of nesting"));
}

}  // namespace
}  // namespace cull
