#include "exercise.hpp"

#include <algorithm>
#include "course/not_written_yet.hpp"

namespace cull {

/// Choose which stages to run, and in what order, so that an object costs least on average. Return
/// their indices. Each stage keeps its share of whatever reaches it, and what passes them all costs
/// `draw_price`.
///
/// For the order 1, 0:  price₁ + keeps₁ · (price₀ + keeps₀ · draw_price)
///
/// There are at most six stages, and all prices are positive. It can be done with one sort.
/// A stage may keep everything, and the result may be empty.
///
/// Check it with:  ./run 21 --check-exercise
std::vector<int> my_best_order([[maybe_unused]] std::span<const StageCost> stages,
                               [[maybe_unused]] float draw_price) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
