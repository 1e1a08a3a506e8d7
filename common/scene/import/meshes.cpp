#include "scene/import/meshes.hpp"

#include <assimp/mesh.h>
#include <meshoptimizer.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "scene/import/normals.hpp"

namespace cull {
namespace {

vec3 to_glm(const aiVector3D& v) { return vec3(v.x, v.y, v.z) + 0.0f; }  // with no −0

bool is_direction(vec3 v) { return in_range(v) && length(v) > 1e-12f; }

/// Compared byte by byte, so it must have no padding.
struct Vertex {
  vec3 position;
  vec3 normal;
  vec2 uv;
  glm::u8vec4 colour;
};

Vertex vertex_of(const aiMesh& mesh, unsigned i) {
  Vertex vertex{to_glm(mesh.mVertices[i]), y_axis, vec2(0), glm::u8vec4(255)};
  if (mesh.HasNormals() && is_direction(to_glm(mesh.mNormals[i]))) {
    vertex.normal = normalize(to_glm(mesh.mNormals[i]));
  }
  if (mesh.HasTextureCoords(0) && in_range(to_glm(mesh.mTextureCoords[0][i]))) {
    // Assimp counts v from the bottom of a picture, and our pictures start at the top.
    vertex.uv = {mesh.mTextureCoords[0][i].x, 1 - mesh.mTextureCoords[0][i].y};
  }
  if (mesh.HasVertexColors(0)) {
    const aiColor4D c = mesh.mColors[0][i];
    const vec4 colour{c.r, c.g, c.b, c.a};
    if (!any(isnan(colour))) vertex.colour = round(clamp(colour, 0.0f, 1.0f) * 255.0f);
  }
  return vertex;
}

/// Gives each corner a vertex of its own, with a new normal.
void add_normals(std::vector<Vertex>& vertices, std::vector<std::uint32_t>& indices) {
  Mesh shape{.indices = indices};
  shape.positions.reserve(vertices.size());
  for (const Vertex& vertex : vertices) shape.positions.push_back(vertex.position);
  const std::vector<vec3> normals = corner_normals(shape);
  std::vector<Vertex> corners(indices.size());
  for (std::size_t i = 0; i < corners.size(); ++i) {
    corners[i] = vertices[indices[i]];
    corners[i].normal = normals[i];
  }
  vertices = std::move(corners);
  std::iota(indices.begin(), indices.end(), 0);
}

}  // namespace

bool make_safe(aiMesh& mesh, bool renew_normals) {
  const std::span vertices(mesh.mVertices, mesh.mNumVertices);
  Aabb box;
  for (const aiVector3D& vertex : vertices) {
    if (!in_range(to_glm(vertex))) {
      std::ranges::fill(vertices, aiVector3D());

      return false;
    }
    box.grow(to_glm(vertex));
  }
  mesh.mAABB = {{box.min.x, box.min.y, box.min.z}, {box.max.x, box.max.y, box.max.z}};

  const auto usable = [](const aiVector3D& normal) { return is_direction(to_glm(normal)); };
  if (mesh.HasNormals() &&
      (renew_normals || !std::all_of(mesh.mNormals, mesh.mNormals + mesh.mNumVertices, usable))) {
    delete[] mesh.mNormals;
    mesh.mNormals = nullptr;
  }
  return true;
}

bool has_triangles(const aiMesh& mesh) {
  return std::ranges::any_of(std::span(mesh.mFaces, mesh.mNumFaces),
                             [](const aiFace& face) { return face.mNumIndices == 3; });
}

Aabb box_of(const aiMesh& mesh) { return {to_glm(mesh.mAABB.mMin), to_glm(mesh.mAABB.mMax)}; }

vec3 take_out_offset(Mesh& mesh) {
  const Aabb box = box_around(mesh.positions);
  // The difference of two floats within a factor of two is exact.
  const vec3 offset =
      mix(vec3(0), box.centre(), greaterThan(abs(box.centre()), vec3(100 * largest(box.size()))));
  for (vec3& position : mesh.positions) position -= offset;
  return offset;
}

bool fits(const aiMesh& mesh, const mat4& transform) {
  const Aabb box = transformed(box_of(mesh), transform);
  return in_range(box.min) && in_range(box.max);
}

Mesh convert(const aiMesh& mesh) {
  std::vector<Vertex> vertices;
  vertices.reserve(mesh.mNumVertices);
  for (unsigned i = 0; i < mesh.mNumVertices; ++i) vertices.push_back(vertex_of(mesh, i));

  Mesh result;
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices != 3) continue;
    result.indices.insert(result.indices.end(), face.mIndices, face.mIndices + 3);
  }

  auto& indices = result.indices;
  if (!mesh.HasNormals()) add_normals(vertices, indices);
  std::vector<unsigned> remap(vertices.size());
  const std::size_t count =
      meshopt_generateVertexRemap(remap.data(), indices.data(), indices.size(), vertices.data(),
                                  vertices.size(), sizeof(Vertex));
  meshopt_remapIndexBuffer(indices.data(), indices.data(), indices.size(), remap.data());
  meshopt_remapVertexBuffer(vertices.data(), vertices.data(), vertices.size(), sizeof(Vertex),
                            remap.data());
  for (const Vertex& vertex : std::span(vertices.data(), count)) {
    result.positions.push_back(vertex.position);
    result.normals.push_back(vertex.normal);
    result.colours.push_back(vertex.colour);
    if (mesh.HasTextureCoords(0)) result.uvs.push_back(vertex.uv);
  }
  return result;
}

}  // namespace cull
