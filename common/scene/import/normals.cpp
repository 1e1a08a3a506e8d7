#include "scene/import/normals.hpp"

#include <numeric>

namespace cull {
namespace {

constexpr float crease_cosine = 0.6428f;  // 50°
/// Where more triangles meet, as at the tip of a fine cone, each keeps its own normal.
constexpr std::size_t most_that_meet = 256;

}  // namespace

std::vector<vec3> corner_normals(const Mesh& mesh) {
  std::vector<vec3> facing(mesh.triangle_count());
  for (std::size_t i = 0; i < facing.size(); ++i) {
    const auto [a, b, c] = mesh.triangle(i);
    const dvec3 across = cross(dvec3(b - a), dvec3(c - a));
    facing[i] = across == dvec3(0) ? vec3(0) : vec3(normalize(across));
  }

  // List the triangles point by point. Those at point p are from starts[p] to starts[p + 1].
  const Mesh welded = bare(mesh);
  std::vector<std::uint32_t> starts(welded.positions.size() + 1);
  for (const std::uint32_t point : welded.indices) ++starts[point];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint32_t> triangles(welded.indices.size());
  for (std::uint32_t corner = 0; corner < triangles.size(); ++corner)
    triangles[--starts[welded.indices[corner]]] = corner / 3;

  std::vector<vec3> normals(triangles.size());
  for (std::size_t corner = 0; corner < normals.size(); ++corner) {
    const std::uint32_t point = welded.indices[corner];
    const auto meeting =
        std::span(triangles).subspan(starts[point], starts[point + 1] - starts[point]);
    const vec3 own = facing[corner / 3];
    vec3 sum(0);
    if (meeting.size() > most_that_meet) {
      sum = own;
    } else {
      for (const std::uint32_t other : meeting) {
        if (dot(own, facing[other]) >= crease_cosine) sum += facing[other];
      }
    }
    normals[corner] = sum == vec3(0) ? y_axis : normalize(sum) + 0.0f;  // with no −0
  }
  return normals;
}

}  // namespace cull
