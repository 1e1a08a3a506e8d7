#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "scene/built_in/furniture.hpp"
#include "scene/built_in/generators.hpp"
#include "scene/built_in/site.hpp"
#include "scene/built_in/trees.hpp"
#include "scene/mesh_builder.hpp"

namespace cull {
namespace {

// Cells meet in the middle of the walls, and portals stand there.
constexpr float room = 7;
constexpr float half = room / 2;
constexpr float height = 3;
constexpr float thickness = 0.1f;  // on each side of a wall's middle
constexpr float door_half_width = 0.6f;
constexpr float door_height = 2.2f;
constexpr float objects_per_room = 10.3f;
constexpr Colour trim = rgb(0xF7F4EC);

/// The kinds of wall, each with a mesh: three with one door, then these.
constexpr int no_door = 3;
constexpr int twin_doors = 4;

/// Where its doors are, along the wall.
std::vector<float> doors_in(int kind) {
  const std::array<std::vector<float>, twin_doors + 1> places{
      {{0.0f}, {-0.75f}, {0.75f}, {}, {-1.05f, 1.05f}}};
  return places[kind];
}

void add_picture(MeshBuilder& mesh, Random& random, float x) {
  mesh.colour = rgb(0x5F4330);
  mesh.box({x - 0.6f, 1.3f, thickness}, {x + 0.6f, 2.15f, thickness + 0.03f});
  for (int band = 0; band < 3; ++band) {
    const float y = 1.36f + 0.243f * static_cast<float>(band);
    mesh.colour = {random.uniform(0.3f, 0.9f), random.uniform(0.4f, 0.8f),
                   random.uniform(0.3f, 0.9f)};
    mesh.panel({x - 0.54f, y}, {x + 0.54f, y + 0.243f}, thickness + 0.04f);
  }
}

/// Runs along x, with its middle in the plane z = 0.
Mesh wall(Random& random, int kind) {
  MeshBuilder mesh;
  const auto stretch = [&](float from, float to) {
    mesh.colour = mix(rgb(0xF2E9D8), rgb(0xDCE5E3), static_cast<float>(kind) / twin_doors);
    mesh.box({from, 0, -thickness}, {to, height, thickness});
    mesh.detail = true;
    mesh.colour = trim;
    mesh.box({from + 0.01f, 0, -thickness - 0.02f}, {to - 0.01f, 0.14f, thickness + 0.02f});
    mesh.detail = false;
  };
  float built = -half;
  for (const float door : doors_in(kind)) {
    const float left = door - door_half_width;
    const float right = door + door_half_width;
    stretch(std::exchange(built, right), left);
    const float depth = thickness + 0.03f;
    mesh.colour = rgb(0xEDE6D8);
    mesh.box({left, door_height, -thickness}, {right, height, thickness});
    mesh.detail = true;
    mesh.colour = rgb(0x9A7048);
    mesh.box({left - 0.1f, 0, -depth}, {left + 0.01f, door_height, depth});
    mesh.box({right - 0.01f, 0, -depth}, {right + 0.1f, door_height, depth});
    mesh.box({left - 0.1f, door_height - 0.01f, -depth}, {right + 0.1f, door_height + 0.1f, depth});
    mesh.detail = false;
  }
  stretch(built, half);
  mesh.detail = true;
  for (const float yaw : {0.0f, 180.0f}) {
    mesh.transform = rotation(yaw, y_axis);
    add_picture(mesh, random, kind == no_door ? 0 : 2.4f);
  }
  mesh.shade_foot(height);
  return mesh.take();
}

Mesh wooden_floor(Random& random) {
  constexpr int planks = 20;
  constexpr std::array rugs{rgb(0x9C4A42), rgb(0x476A87), rgb(0x71835B), rgb(0xC2A25C)};
  const Colour wood = rgb(0xC09A6B) * random.uniform(0.8f, 1.05f);
  MeshBuilder mesh;
  for (int i = 0; i < planks; ++i) {
    const auto edge = [](int plank) { return room * static_cast<float>(plank) / planks - half; };
    mesh.colour = wood * random.uniform(0.92f, 1.06f);
    mesh.patch({edge(i), -half}, {edge(i + 1), half}, 0);
  }
  // The planks have no backs. A slab under them closes the building from below.
  mesh.detail = true;
  const Corners slab = corners_of({{-half, -0.2f, -half}, {half, 0, half}});
  for (const int side : {0, 1, 2, 4, 5}) {
    const auto [a, b, c, d] = face_of(slab, side);
    mesh.polygon({a, b, c, d});
  }
  mesh.colour = random.pick(rugs);
  mesh.lathe(vec3(0), {{1.3f, 0.02f}, {1.1f, 0.02f}}, 28);
  mesh.colour = mix(mesh.colour, trim, 0.35f);
  mesh.lathe(vec3(0), {{1.1f, 0.02f}, {0, 0.02f}}, 28);
  return mesh.take();
}

Mesh ceiling() {
  MeshBuilder mesh;
  mesh.colour = trim;
  mesh.box({-half, height, -half}, {half, height + 0.2f, half});
  mesh.colour = rgb(0xFFF8DC);
  mesh.ball({0, height - 0.04f, 0}, {0.35f, 0.16f, 0.35f}, 12);
  return mesh.take();
}

/// The rooms that the walk goes through, in order.
constexpr std::array<ivec2, 8> tour{
    {{-1, 0}, {-1, -1}, {0, -1}, {0, 0}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}}};

bool on_tour(ivec2 a, ivec2 b) {
  for (std::size_t i = 0; i < tour.size(); ++i) {
    const ivec2 next = tour[(i + 1) % tour.size()];
    if ((tour[i] == a && next == b) || (tour[i] == b && next == a)) return true;
  }
  return false;
}

/// Every room has a door towards the centre, so that all can be reached.
ivec2 way_out(const Site& site, ivec2 square) {
  const bool along_x = square.y == 0 || (square.x != 0 && site.random_at(square, 1).chance(0.5f));
  return square - sign(square) * (along_x ? ivec2(1, 0) : ivec2(0, 1));
}

int door_between(const Site& site, const Grid& grid, ivec2 a, ivec2 b) {
  if (!grid.holds(b)) return b == ivec2(0, grid.high.y + 1) ? 0 : no_door;  // the entrance
  if (on_tour(a, b)) return 0;
  if (a + b == ivec2(0, 1)) return twin_doors;  // so that one view reaches a room in two ways
  Random random = site.random_at(a + b, 2);
  const bool needed = way_out(site, a) == b || way_out(site, b) == a;
  return needed || random.chance(0.2f) ? random.below(no_door) : no_door;
}

vec3 centre_of(ivec2 square) { return room * vec3(square.x, 0, square.y); }

Portal doorway(std::size_t number, const mat4& wall_transform, float door) {
  Portal portal{fmt::format("portal_{}", number)};
  for (const vec2 corner : {vec2(-1, 0), vec2(1, 0), vec2(1, 1), vec2(-1, 1)}) {
    const vec3 local{door + corner.x * door_half_width, corner.y * door_height, 0};
    portal.polygon.push_back(transformed(local, wall_transform));
  }
  portal.plane = plane_at(portal.polygon[0], wall_transform[2]);
  return portal;
}

}  // namespace

Scene generate_building(const SceneSource& source) {
  Site site(source);
  int next_door = 0;
  const auto walls = site.variants(twin_doors + 1, [&](Random& r) { return wall(r, next_door++); });
  const auto floors = site.variants(6, wooden_floor);
  // No sun falls indoors: these stand in for the lamps.
  const MaterialId lit_wall = site.scene.add(Material{.colour = {1.25f, 1.22f, 1.15f, 1}});
  const MaterialId lit_ceiling = site.scene.add(Material{.colour = {1.6f, 1.68f, 1.75f, 1}});
  const MeshId lid = site.scene.add(ceiling());
  const std::array<std::pair<std::string, std::vector<MeshId>>, 4> large{
      {{"table", site.variants(3, dining_table)},
       {"bookcase", site.variants(3, bookcase)},
       {"sofa", site.variants(4, sofa)},
       {"desk", site.variants(3, desk)}}};
  const auto lamps = site.variants(2, floor_lamp);
  const auto plants = site.variants(3, potted_plant);

  const Grid grid = grid_for(source.objects, objects_per_room, 3);
  const std::vector<ivec2> squares = grid.squares();
  std::map<std::pair<int, int>, int> cell_at;
  for (const ivec2 square : squares) {
    const int cell = static_cast<int>(site.scene.cells.size());
    const vec3 centre = centre_of(square);
    cell_at[{square.x, square.y}] = cell;
    site.scene.cells.push_back(
        box_cell(fmt::format("cell_{}", cell),
                 {centre - vec3(half, 0, half), centre + vec3(half, height, half)}));

    Random random = site.random_at(square);
    site.place("floor", random.pick(floors), translation(centre), Role::floor);
    site.place("ceiling", lid, translation(centre), Role::lid, lit_ceiling);

    const int first_piece = random.below(large.size());
    for (int side = 0; side < 4; ++side) {
      // Quarter turns without rounding, so that walls and portals meet exactly.
      const vec3 out = round(around_y(0.25f * static_cast<float>(side)));
      const mat4 facing = translation(centre) * mat4(mat3(cross(y_axis, out), y_axis, out));
      const auto& [kind, meshes] = large[(first_piece + side) % large.size()];
      site.place(kind, random.pick(meshes), facing * translation({-2.38f, 0, -2.38f}));
      if (side % 2 == 0) {
        const mat4 aside = facing * translation({2.9f, 0, -3.0f + 1.6f});
        site.place(side == 0 ? "lamp" : "plant", random.pick(side == 0 ? lamps : plants), aside);
      }

      // Of two neighbours, the later one builds the wall between them.
      const ivec2 beyond = square + ivec2(out.x, out.z);
      const auto neighbour = cell_at.find({beyond.x, beyond.y});
      if (grid.holds(beyond) && neighbour == cell_at.end()) continue;
      const int door = door_between(site, grid, square, beyond);
      const mat4 wall_transform = facing * translation({0, 0, half});
      site.place("wall", walls[door], wall_transform, Role::thing, lit_wall);
      for (const float place : doors_in(door)) {
        Portal portal = doorway(site.scene.portals.size(), wall_transform, place);
        portal.back = cell;
        portal.front = neighbour == cell_at.end() ? outdoors : neighbour->second;
        site.scene.portals.push_back(std::move(portal));
      }
    }
  }

  site.scene.backdrop = {.ground = rgb(0x93A377), .haze_distance = 160};
  site.scene.speed = 4;
  std::vector<vec3> corners{centre_of(tour[0]) + vec3(0, eye_level, 2.5f)};
  for (const ivec2 square : tour) corners.push_back(centre_of(square) + eye_level * y_axis);
  return site.finish(walk_through(corners, 1.6f), 0.15f);
}

}  // namespace cull
