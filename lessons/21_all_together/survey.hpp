#pragma once

#include "course/lesson.hpp"
#include "pipeline.hpp"

namespace cull {

/// Runs every lossless stage on each of the five scenes, and notes what share each removes.
class Survey {
 public:
  explicit Survey(ivec2 size) : size_(size) {}

  /// Does one scene. True if there is more to do.
  bool advance(TestBench& bench);
  std::vector<Figure> figures() const;

 private:
  ivec2 size_;
  Table table_{"Of the triangles that reach it, a stage removes",
               {"scene", "frustum", "portals", "horizon", "occlusion", "backfaces", "left"},
               {},
               "stages.csv"};
};

}  // namespace cull
