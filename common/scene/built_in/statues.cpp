#include <algorithm>
#include <cmath>

#include "scene/built_in/generators.hpp"
#include "scene/built_in/site.hpp"

#include "scene/mesh_builder.hpp"

namespace cull {
namespace {

constexpr float spacing = 6;
constexpr float plinth_height = 0.7f;
constexpr float figure_size = 2.2f;
constexpr std::array stone_colours{rgb(0xF1EDE4), rgb(0xC9B45F), rgb(0x7FB0A0),
                                   rgb(0xDDC9A3), rgb(0xC4A3A0), rgb(0x9FA9BA)};

void add_plinth(MeshBuilder& mesh) {
  mesh.colour = rgb(0xCFC9BC);
  mesh.box({-0.85f, 0, -0.85f}, {0.85f, 0.15f, 0.85f});
  mesh.tapered_box({-0.68f, 0.15f, -0.68f}, {0.68f, plinth_height, 0.68f}, vec2(0.06f));
  mesh.shade_foot(plinth_height);
}

/// A ribbed rope that winds twice round an upright ring, and `lobes` times through it.
void add_knot(MeshBuilder& mesh, float lobes) {
  const auto spine = [=](float v) {
    const float a = 2 * pi * v;
    const float r = 0.66f + 0.27f * std::cos(lobes * a);
    return vec3(r * std::sin(2 * a), 1.04f - r * std::cos(2 * a), 0.3f * std::sin(lobes * a));
  };
  mesh.surface(10, 150, [&](float u, float v) {
    const vec3 along = normalize(spine(v + 1e-3f) - spine(v - 1e-3f));
    const vec3 across = normalize(cross(along, z_axis));
    const vec3 turn = around_y(u);
    return spine(v) + 0.16f * (turn.z * across + turn.x * cross(along, across));
  });
}

void add_twisted_urn(MeshBuilder& mesh, float flutes) {
  mesh.surface(48, 32, [=](float u, float v) {
    const float belly = 0.42f + 0.27f * std::sin(7.2f * v - 1.1f);
    const float ends = std::min(1.0f, 32 * std::min(v, 1 - v));
    const float flute = 1 + 0.1f * std::sin(2 * pi * flutes * (u + 0.25f * v));
    return belly * ends * flute * around_y(u) + 2.1f * std::min(v, 0.97f) * y_axis;
  });
}

void add_seed_pod(MeshBuilder& mesh, float ribs) {
  mesh.surface(50, 30, [=](float u, float v) {
    const float width = v < 1 ? std::sin(pi * v) : 0;
    const float bumps = 1 + 0.16f * width * std::sin(2 * pi * ribs * u) * std::sin(6 * pi * v);
    return bumps * (0.8f * width * around_y(u) - std::cos(pi * v) * y_axis) + 0.96f * y_axis;
  });
}

Mesh sculpture(Random& random, int number) {
  MeshBuilder mesh;
  add_plinth(mesh);
  mesh.transform = translation(plinth_height * y_axis);
  mesh.colour = random.pick(stone_colours);
  const float repeats = number % 2 == 0 ? 3 : 5;
  if (number % 3 == 0) add_knot(mesh, repeats);
  if (number % 3 == 1) add_twisted_urn(mesh, repeats + 3);
  if (number % 3 == 2) add_seed_pod(mesh, repeats + 2);
  return mesh.take();
}

/// Adds the model's meshes and materials to the scene. Returns its objects, scaled to statue size
/// and standing on a plinth's top.
std::vector<Object> adopt(Scene model, Scene& scene) {
  const vec3 foot{model.bounds.centre().x, model.bounds.min.y, model.bounds.centre().z};
  const float size = largest(model.bounds.size());
  const mat4 fit =
      placement(plinth_height * y_axis, 0, size > 0 ? figure_size / size : 1) * translation(-foot);
  for (Object& part : model.objects) {
    part.mesh += static_cast<MeshId>(scene.meshes.size());
    part.material += static_cast<MaterialId>(scene.materials.size());
    part.transform = fit * part.transform;
  }
  std::ranges::move(model.meshes, std::back_inserter(scene.meshes));
  std::ranges::move(model.materials, std::back_inserter(scene.materials));
  scene.from_file = true;
  scene.textures = std::move(model.textures);
  scene.warnings = std::move(model.warnings);
  return std::move(model.objects);
}

/// A model of one plain mesh becomes one mesh with its plinth, as the built-in statues are.
void join_with_plinth(Object& figure, Scene& scene) {
  Material& material = scene.materials[figure.material];
  MeshBuilder mesh;
  add_plinth(mesh);
  mesh.transform = figure.transform;
  mesh.colour = material.colour;
  mesh.append(scene.meshes[figure.mesh]);
  material.colour = vec4(1);
  scene.meshes[figure.mesh] = mesh.take();
  finish(scene.meshes[figure.mesh]);
  figure.transform = mat4(1);
}

std::vector<Object> statue_from(Scene model, Scene& scene) {
  std::vector<Object> parts = adopt(std::move(model), scene);
  const Material& first = scene.materials[parts[0].material];
  if (parts.size() == 1 && !first.texture && !first.see_through()) {
    join_with_plinth(parts[0], scene);
  } else {
    MeshBuilder plinth;
    add_plinth(plinth);
    parts.push_back({.mesh = scene.add(plinth.take())});
  }
  return parts;
}

/// Each design is the parts of one statue.
Scene set_out(Site& site, const std::vector<std::vector<Object>>& designs, int objects) {
  for (const ivec2 square : grid_for(objects, static_cast<float>(designs[0].size())).squares()) {
    Random random = site.random_at(square);
    const vec3 position = spacing * (vec3(square.x, 0, square.y) + vec3(0.5f, 0, 0.5f));
    const float yaw = random.uniform(0, 360);
    const mat4 spot = placement(position, yaw, random.uniform(0.85f, 1.15f));
    for (const Object& part : random.pick(designs)) {
      site.place("statue", part.mesh, spot * part.transform, Role::thing, part.material);
    }
  }

  site.scene.backdrop = {.ground = rgb(0x88A566), .grid = spacing, .haze_distance = 170};
  constexpr float s = spacing;
  return site.finish(walk_through({{0, eye_level, s},
                                   {0, eye_level, -2 * s},
                                   {3 * s, eye_level, -2 * s},
                                   {3 * s, eye_level, 2 * s},
                                   {0, eye_level, 2 * s}},
                                  2.5f),
                     0.3f);
}

}  // namespace

Scene generate_statues(const SceneSource& source) {
  Site site(source);
  std::vector<std::vector<Object>> designs;
  int number = 0;
  for (const MeshId mesh : site.variants(12, [&](Random& r) { return sculpture(r, number++); }))
    designs.push_back({{.mesh = mesh}});
  return set_out(site, designs, source.objects);
}

Scene generate_statues_of(Scene model, const SceneSource& source) {
  Site site(source);
  return set_out(site, {statue_from(std::move(model), site.scene)}, source.objects);
}

}  // namespace cull
