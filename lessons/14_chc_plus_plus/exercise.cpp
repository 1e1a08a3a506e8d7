#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// The size of the next multiquery. `chances[i]` is the chance that node i stays hidden; there is
/// at least one node, and the likeliest come first.
///
/// With c the product of the first n chances, a query on those n nodes is worth
/// n / (1 + (1 − c)·n). Return the n that is worth most; but return 1 if no group is worth more
/// than 1, which is what a node asked about on its own is worth.
///
/// Check it with:  ./run 14 --check-exercise
std::size_t my_group_size([[maybe_unused]] std::span<const float> chances) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
