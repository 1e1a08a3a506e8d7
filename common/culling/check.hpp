#pragma once

#include "culling/verdicts.hpp"

namespace cull {

/// What the reference pass makes of one verdict.
enum class Finding : std::uint8_t { rightly_culled, visible, wasted, wrongly_culled, given_up };

/// One frame's verdicts against the pixels that each object really owns.
struct Check {
  std::vector<std::uint32_t> pixels;
  std::vector<Finding> findings;
  ObjectId visible = 0;  ///< Objects that own a pixel, drawn or not.
  ObjectId wasted = 0;
  std::vector<ObjectId> wrongly_culled;  ///< With those that were given up.
  /// Of those, the ones that were drawn in part, and the pixels of the triangles that were not.
  std::map<ObjectId, std::uint32_t> lost_in_part;

  /// Whether objects were lost, and every one of them on purpose, as too small.
  bool all_given_up() const;
};

/// A rasteriser moves each corner to a grid, which can turn a sliver's back to the front and give
/// it a pixel.
inline constexpr std::uint32_t stray_pixels = 2;

/// `left_out` has the pixels of the triangles that were dropped from objects that were kept.
Check compare(const Verdicts& verdicts, std::vector<std::uint32_t> pixels,
              const std::map<ObjectId, std::uint32_t>& left_out = {});

}  // namespace cull
