// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

#include <algorithm>

namespace cull {

std::span<const Aabb> without_the_tail(std::span<const Aabb> boxes, std::size_t lanes) {
  return boxes.first(boxes.size() / lanes * lanes);
}

/// The scalar test's early exit, carried over as it is.
std::vector<ObjectId> kept_unless_any_lane_is_out(std::span<const Aabb> boxes, std::size_t lanes,
                                                  const Frustum& frustum, Trace trace) {
  std::vector<ObjectId> kept;
  for (ObjectId first = 0; first < boxes.size(); first += lanes) {
    const auto vector = boxes.subspan(first, std::min(lanes, boxes.size() - first));
    const bool any_out = std::ranges::any_of(vector, [&](const Aabb& box) {
      return classify_np(frustum, box, Trace(trace.counters())) == Containment::outside;
    });
    for (ObjectId id = first; id < first + vector.size(); ++id) {
      if (!any_out) kept.push_back(id);
      trace.about(id).step(show(), "{} lane of its vector is outside: {}.", any_out ? "Some" : "No",
                           any_out ? "go on to the next vector" : "keep them");
    }
  }
  return kept;
}

}  // namespace cull
