#include "culling/normal_cones.hpp"

#include <cmath>
#include <utility>
#include "culling/backfaces.hpp"
#include "scene/clusters.hpp"

namespace cull {

NormalCone cone_around(std::span<const vec3> corners) {
  std::vector<vec3> normals;
  for (std::size_t i = 0; i + 2 < corners.size(); i += 3) {
    const dvec3 across =
        cross(dvec3(corners[i + 1] - corners[i]), dvec3(corners[i + 2] - corners[i]));
    if (across != dvec3(0)) normals.emplace_back(normalize(across));
  }

  // The axis points to the middle of the normals' box.
  NormalCone cone{sphere_around(corners)};
  const vec3 middle = normals.empty() ? vec3(0) : box_around(normals).centre();
  if (length(middle) < 1e-3f) return cone;
  cone.axis = normalize(middle);
  cone.least = 1;
  for (const vec3& normal : normals) cone.least = std::min(cone.least, dot(cone.axis, normal));
  cone.sine = std::sqrt(std::max(1 - cone.least * cone.least, 0.0f)) + 2 * edge_on;
  return cone;
}

Facing facing_of(const NormalCone& cone, vec3 eye) {
  // Normals that spread over half of all directions never all face one way.
  if (cone.least <= 0) return Facing::both_ways;
  const vec3 v = cone.sphere.centre - eye;
  const float along = dot(v, cone.axis);
  const float needed = cone.sine * length(v) + cone.sphere.radius;
  if (along >= needed) return Facing::away;
  return -along >= needed ? Facing::towards : Facing::both_ways;
}

void ConeTrees::sort_triangles(Scene& scene) {
  for (Mesh& mesh : scene.meshes) make_clusters(mesh, Likeness::place_and_normal, smallest_cluster);
}

ConeTrees::ConeTrees(const Scene& sorted_scene) : scene_(sorted_scene) {
  for (const Mesh& mesh : scene_.meshes) {
    std::vector<Node>& tree = trees_.emplace_back();
    for (const TriangleRange& run : mesh.clusters) {
      tree.push_back({cone_around(corners_in(mesh, run)), run,
                      static_cast<std::uint32_t>(cluster_after(mesh, tree.size()))});
    }
  }
}

namespace {

constexpr float wide_cone = 0.8f;  // m, for 37° from the axis

void tell(const ConeTrees::Node& node, const mat4& transform, vec3 eye, Facing facing,
          Trace trace) {
  const auto& [sphere, axis, least, sine] = node.cone;
  const Sphere placed = transformed(sphere, transform);
  const Arrow arrow{placed.centre, placed.centre + 1.6f * placed.radius *
                                                       normalize(normal_matrix(transform) * axis)};
  const float along = dot(sphere.centre - eye, axis);
  const float needed = sine * distance(sphere.centre, eye) + sphere.radius;
  const std::uint32_t count = node.triangles.count;
  if (least <= 0) {
    trace.step(show(placed), "{} triangles, m = {:.2f}: their normals spread too wide to tell.",
               count, least);
  } else if (facing == Facing::away) {
    trace.step(show(placed, arrow),
               "{} triangles: v·axis = {:.3g} ≥ {:.3g}. All face away: drop them.", count, along,
               needed);
  } else if (facing == Facing::towards) {
    trace.step(show(placed, arrow), "{} triangles: v·axis = {:.3g} ≤ −{:.3g}. All face the eye.",
               count, along, needed);
  } else {
    trace.step(show(placed, arrow),
               "{} triangles: v·axis = {:.3g}, within ±{:.3g}. Some may face the eye.", count,
               along, needed);
  }
}

}  // namespace

std::span<const TriangleRange> ConeTrees::cull(ObjectId id, vec3 eye, const Settings& settings,
                                               Trace trace, std::vector<End>* ends) {
  const std::vector<Node>& tree = trees_[scene_.objects[id].mesh];
  const std::optional<vec3> own_eye = eye_for_mesh(scene_, id, eye);
  runs_.clear();
  if (!own_eye) {
    trace.step(show(), "It is two-sided or pressed flat, so it has no back: keep all of it.");
    return runs_ = {tree[0].triangles};
  }

  // The nodes stand in the order of a walk: the next one is the first child.
  for (std::uint32_t i = 0; i < tree.size();) {
    const Node& node = tree[i];
    const bool smallest =
        node.next == i + 1 || std::cmp_less_equal(node.triangles.count, settings.cluster_size);
    Facing facing = Facing::both_ways;
    // A wide cone seldom decides, so it is not worth a test if it has children.
    if (smallest || (settings.hierarchy && node.cone.least > wide_cone)) {
      ++trace.counters().other_tests;
      facing = facing_of(node.cone, *own_eye);
      if (trace.is_stepped()) tell(node, scene_.objects[id].transform, *own_eye, facing, trace);
    }
    if (facing == Facing::both_ways && !smallest) {
      ++i;
      continue;
    }
    if (facing != Facing::away) append_run(runs_, node.triangles);
    if (ends != nullptr) ends->push_back({&node, facing != Facing::away});
    i = node.next;
  }
  trace.step(show(), "The cones leave {} of its {} triangles, in {} runs.", triangles_in(runs_),
             tree[0].triangles.count, runs_.size());
  return runs_;
}

}  // namespace cull
