#include "drawings.hpp"

#include <algorithm>
#include <cmath>
#include "scene/clusters.hpp"

namespace cull {

namespace {

/// It stands on the corner that is nearest to the middle of its cluster.
void draw_cone(const Mesh& mesh, const mat4& transform, const ConeTrees::Node& node, Ink ink,
               Sketch& sketch) {
  const NormalCone& cone = node.cone;
  const std::vector<vec3> corners = corners_in(mesh, node.triangles);
  const vec3 foot = std::ranges::min(
      corners, {}, [&](vec3 corner) { return distance(corner, cone.sphere.centre); });
  const float side = 0.14f * mesh.sphere.radius;
  const vec3 u = perpendicular(cone.axis);
  const vec3 v = cross(cone.axis, u);
  const vec3 apex = transformed(foot, transform);
  std::array<vec3, 14> rim;
  for (std::size_t i = 0; i < rim.size(); ++i) {
    const float angle = 2 * pi * static_cast<float>(i) / rim.size();
    const vec3 normal =
        cone.least * cone.axis + cone.sine * (std::cos(angle) * u + std::sin(angle) * v);
    rim[i] = transformed(foot + side * normal, transform);
  }
  for (std::size_t i = 0; i < rim.size(); ++i)
    sketch.fill(std::array{apex, rim[i], rim[(i + 1) % rim.size()]}, {ink, 1, 0.3f});
  sketch.outline(rim, {ink, 1.5f});
  sketch.line(apex, transformed(foot + 1.3f * side * cone.axis, transform), {ink, 2});
}

}  // namespace

void draw_clusters(const Scene& scene, ObjectId id, std::span<const ConeTrees::End> clusters,
                   Overlay& overlay) {
  constexpr std::size_t most_cones = 150;
  constexpr std::array inks{Ink::cyan, Ink::lime, Ink::tan,
                            Ink::violet};  // none that is like purple
  std::size_t kept_ones = 0;
  for (const auto& [node, kept] : clusters) {
    if (kept)
      overlay.pieces.push_back({id, inks[kept_ones++ % inks.size()], false, {node->triangles}});
    if (node->cone.least > 0 && clusters.size() <= most_cones)
      draw_cone(scene.mesh_of(id), scene.objects[id].transform, *node,
                kept ? Ink::kept : Ink::detail, overlay.observer);
  }
  overlay.legend.push_back({counted(kept_ones, "cluster") + " kept", Ink::kept, Mark::wash});
  overlay.legend.push_back(
      {fmt::format("{} culled whole", clusters.size() - kept_ones), Ink::detail, Mark::wash});
}

}  // namespace cull
