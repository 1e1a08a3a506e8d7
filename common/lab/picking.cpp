#include "geometry/ray.hpp"
#include "lab/lab.hpp"
#include "lab/picture.hpp"
#include "scene/placed_triangle.hpp"

namespace cull {
namespace {

/// Keeps the object with the least score.
struct Best {
  std::optional<ObjectId> id;
  float score = std::numeric_limits<float>::max();

  void offer(ObjectId candidate, float candidate_score) {
    if (candidate_score < score) *this = {candidate, candidate_score};
  }
};

void offer_triangles(const Scene& scene, ObjectId id, const Ray& ray, Best& best) {
  if (hit(ray, scene.boxes[id]).value_or(best.score) >= best.score) return;
  const Mesh& mesh = scene.mesh_of(id);

  for (std::size_t i = 0; i < mesh.triangle_count(); ++i) {
    const auto corners = placed_triangle(scene, id, i);
    if (const auto t = hit(ray, corners[0], corners[1], corners[2])) best.offer(id, *t);
  }
}

}  // namespace

std::optional<ObjectId> pick(const Lab& lab, const Picture& picture, vec2 point, bool outlines) {
  if (lab.exhibiting || picture.cut) return std::nullopt;
  const Scene& scene = lab.scene();
  const Ray ray = ray_through(picture.view.to_clip, point);

  Best solid;
  for (const ObjectId id : picture.lifelike) offer_triangles(scene, id, ray, solid);
  for (const Solid& each : picture.solids) offer_triangles(scene, each.id, ray, solid);
  if (!outlines) return solid.id;

  // Outlines overlap. Of those in front of the solid, take the one whose centre the ray passes
  // nearest.
  Best outline;
  for (ObjectId id = 0; id < scene.size(); ++id) {
    if (scene.objects[id].role == Role::lid ||
        (is_kept(lab.verdicts()[id]) && lab.stepper.decided(id)))
      continue;
    const Sphere& sphere = scene.spheres[id];
    const float along = dot(sphere.centre - ray.origin, ray.direction);
    const float miss = distance(ray.at(along), sphere.centre);
    const bool covers = solid.id ? hit(ray, scene.boxes[id]) && along < solid.score &&
                                       sphere.radius < scene.spheres[*solid.id].radius
                                 : along > 0 && miss < sphere.radius;
    if (covers) outline.offer(id, miss);
  }
  return outline.id ? outline.id : solid.id;
}

}  // namespace cull
