#include "tumbling.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include "course/studio.hpp"
#include "geometry/sampling.hpp"
#include "scene/mesh_builder.hpp"

namespace cull {

namespace {

Mesh toy(int kind) {
  constexpr std::array colours{rgb(0xE0BC62), rgb(0x5F8FBF), rgb(0x7FAF86), rgb(0xA58AC0)};
  MeshBuilder mesh;
  mesh.colour = colours[kind];
  if (kind == 0) {
    mesh.surface(10, 3, [](float u, float v) {
      return (1.2f + 0.25f * std::cos(2 * pi * v)) * around_y(u) +
             0.25f * std::sin(2 * pi * v) * y_axis;
    });
  } else if (kind == 1) {
    for (const vec3& arm : {x_axis, -x_axis, z_axis, -z_axis})
      mesh.box(0.8f * arm - 0.18f - 0.6f * abs(arm), 0.8f * arm + 0.18f + 0.6f * abs(arm));
  } else if (kind == 2) {
    mesh.lathe(vec3(0),
               {{0, -1.8f}, {0.3f, -1.2f}, {0.3f, -0.4f}, {0.3f, 0.4f}, {0.3f, 1.2f}, {0, 1.8f}},
               4);
  } else {
    mesh.box(vec3(-0.6f), vec3(0.6f));
  }
  return mesh.take();
}

}  // namespace

void make_cloud(Scene& scene) {
  if (!in_studio(scene)) return;
  constexpr std::array names{"ring", "cross", "bar", "die"};
  Scene cloud{.name = scene.name};
  for (int kind = 0; kind < std::ssize(names); ++kind) cloud.add(toy(kind));

  // It grows so that it stays as dense. The studio's own turn of a solid is its seed.
  const float reach = 1.65f * std::cbrt(static_cast<float>(scene.size()));
  const vec3 centre{0, scene.backdrop.ground_level + reach + 2, -4};
  Random random(std::bit_cast<std::uint32_t>(scene.objects.back().transform[0][0]));
  for (ObjectId id = 0; id < scene.size(); ++id) {
    const vec3 place = centre + random_point(random, reach);
    const vec3 axis = random_direction(random);
    const MeshId kind = id % names.size();
    cloud.add(Object{fmt::format("{}_{}", names[kind], id), kind, 0,
                     translation(place) * rotation(random.uniform(0, 360), axis)});
  }
  cloud.backdrop = scene.backdrop;
  cloud.camera = {.eye = centre + reach * vec3(1.2f, 0.7f, 3.1f),
                  .target = centre,
                  .fov = 50,
                  .z_near = 0.5f,
                  .z_far = 8 * reach};
  cloud.walk = scene.walk;
  for (CameraPath::Key& key : cloud.walk.keys)
    key.pose = {
        centre +
            3.3f * reach *
                around_y(static_cast<float>(key.frame) / static_cast<float>(scene.walk.length())) +
            0.7f * reach * y_axis,
        centre};
  scene = std::move(cloud);
}

Tumbling::Tumbling(const Scene& scene) {
  for (ObjectId id = 0; id < scene.size(); ++id) {
    if (scene.objects[id].role == Role::thing)
      homes_.push_back({id, scene.objects[id].transform, scene.spheres[id]});
  }
  std::ranges::stable_sort(homes_, {}, [&](const Home& home) {
    return distance(home.sphere.centre, scene.camera.target);
  });
}

void Tumbling::move(Scene& scene, int count, double seconds) {
  const std::size_t before = bodies_.size();
  bodies_.resize(std::min<std::size_t>(count, homes_.size()));
  for (std::size_t i = 0; i < std::max(before, bodies_.size()); ++i) {
    const auto& [id, transform, sphere] = homes_[i];
    if (i >= bodies_.size() || seconds == 0) {
      scene.move(id, transform);
    } else {
      Random random(id);
      const vec3 axis = random_direction(random);
      const vec3 way = random_direction(random);
      const double turned = seconds * random.uniform(20, 50);
      const vec3 sway =
          1.5f * sphere.radius * way * static_cast<float>(std::sin(glm::radians(turned)));
      scene.move(id, translation(sphere.centre + sway) *
                         rotation(static_cast<float>(std::fmod(turned, 360)), axis) *
                         translation(-sphere.centre) * transform);
    }
    if (i < bodies_.size()) bodies_[i] = id;
  }
  std::ranges::sort(bodies_);
}

}  // namespace cull
