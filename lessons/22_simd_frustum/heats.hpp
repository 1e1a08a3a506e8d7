#pragma once

#include <functional>
#include <memory>
#include "course/box_cloud.hpp"
#include "course/figures.hpp"

namespace cull {

/// Races the variants on ever more random boxes, one variant and size in each piece of work.
class Heats {
 public:
  explicit Heats(std::size_t most_boxes);

  /// True if there is more to do.
  bool advance();
  std::vector<Figure> figures() const;

 private:
  /// Makes its own layout of the boxes, and returns what culls them and counts the survivors.
  using Runner = std::function<std::size_t(const Frustum&)>;
  struct Variant {
    std::string name;
    std::function<Runner(const BoxCloud&)> prepare;
    bool plotted = false;
    std::vector<vec2> times;  ///< Boxes, and nanoseconds for each.
    float kept = 0;           ///< The share.
  };

  std::vector<std::size_t> counts_;
  std::vector<Variant> variants_;
  std::unique_ptr<BoxCloud> cloud_;
  std::size_t turn_ = 0;
};

}  // namespace cull
