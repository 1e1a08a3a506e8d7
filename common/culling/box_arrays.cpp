#include "culling/box_arrays.hpp"

#include <algorithm>

namespace cull {

namespace {

/// Far beyond any scene, and yet three times it is a finite float.
constexpr float nowhere = 1e30f;

}  // namespace

BoxGroup::BoxGroup(std::span<const Aabb> boxes) {
  for (std::size_t lane = 0; lane < widest; ++lane) {
    const Aabb box = lane < boxes.size() ? boxes[lane] : Aabb{vec3(nowhere), vec3(-nowhere)};
    for (int axis = 0; axis < 3; ++axis) {
      rows[axis].lanes[lane] = box.min[axis];
      rows[axis + 3].lanes[lane] = box.max[axis];
    }
  }
}

Aabb BoxGroup::box(std::size_t lane) const {
  const auto at = [&](int row) { return rows[row].lanes[lane]; };
  return {{at(0), at(1), at(2)}, {at(3), at(4), at(5)}};
}

BoxArrays::BoxArrays(std::span<const Aabb> boxes) : count(boxes.size()) {
  for (std::vector<Row>& array : rows) array.reserve(groups_for(count));
  for (std::size_t first = 0; first < count; first += widest) {
    const BoxGroup group(boxes.subspan(first, std::min(widest, count - first)));
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row].push_back(group.rows[row]);
  }
}

SphereArrays::SphereArrays(std::span<const Sphere> spheres) : count(spheres.size()) {
  for (std::vector<Row>& array : rows) array.resize(groups_for(count));
  for (std::size_t i = 0; i < groups_for(count) * widest; ++i) {
    const vec4 sphere =
        i < count ? vec4(spheres[i].centre, spheres[i].radius) : vec4(0, 0, 0, -nowhere);
    for (int row = 0; row < 4; ++row) rows[row][i / widest].lanes[i % widest] = sphere[row];
  }
}

}  // namespace cull
