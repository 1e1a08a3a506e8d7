#pragma once

#include <span>
#include <vector>
#include "geometry/volumes.hpp"

namespace cull {

// Volumes laid out for vector instructions: each coordinate in an array of its own, so that one
// load fetches it for many volumes. Arrays are filled up with volumes that are outside every plane,
// so no kernel needs a loop for the last few.

/// The most floats in a vector, and in a line of the cache.
inline constexpr std::size_t widest = 16;

struct alignas(sizeof(float) * widest) Row {
  std::array<float, widest> lanes;
};

/// Rows 0 to 2 are the lowest x, y and z, and rows 3 to 5 the highest.
struct BoxGroup {
  /// From at most `widest` boxes.
  explicit BoxGroup(std::span<const Aabb> boxes);
  Aabb box(std::size_t lane) const;

  std::array<Row, 6> rows{};
};

/// Which of those six rows holds the N vertex's coordinate on this axis.
inline int row_of_n(vec3 normal, int axis) { return normal[axis] >= 0 ? axis : axis + 3; }

struct BoxArrays {
  BoxArrays() = default;
  explicit BoxArrays(std::span<const Aabb> boxes);

  std::size_t count = 0;
  std::array<std::vector<Row>, 6> rows;
};

struct SphereArrays {
  SphereArrays() = default;
  explicit SphereArrays(std::span<const Sphere> spheres);

  std::size_t count = 0;
  std::array<std::vector<Row>, 4> rows;  ///< The centre's x, y and z, and the radius.
};

inline std::size_t groups_for(std::size_t count) { return (count + widest - 1) / widest; }

}  // namespace cull
