#include "exercise.hpp"

#include <algorithm>
#include "course/not_written_yet.hpp"

namespace cull {

/// Return the depth of one texel of the next coarser level of the pyramid. `fine.at({x, y})` is the
/// depth of a texel of the finer level, which has the size `fine.size`; 0 is near and 1 is far.
///
/// `coarse_size` is half of that, rounded down, and at least 1. Texel (x, y) lies over the fine
/// texels 2x and 2x + 1 across, and 2y and 2y + 1 up, as far as they exist. What is left over at an
/// odd size belongs to the last column or row. What lies behind the result must lie behind all of
/// those fine texels.
///
/// Check it with:  ./run 16 --check-exercise
float my_texel([[maybe_unused]] const DepthLevel& fine, [[maybe_unused]] ivec2 coarse_size,
               [[maybe_unused]] ivec2 texel) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
