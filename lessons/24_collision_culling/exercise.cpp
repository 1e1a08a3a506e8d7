#include "exercise.hpp"

#include "course/not_written_yet.hpp"

namespace cull {

/// For each of the objects, in their order: false if it is fully visible against all the others,
/// and else true. Test and draw each object at most twice.
///
///   gpu.clear(setting)   empties the z-buffer, and forgets the tests
///   gpu.test(id)         counts the object's samples that are at or behind the z-buffer
///   gpu.draw(id)         puts it into the z-buffer
///   gpu.results()        the counts of all the tests since clear(), in their order
/// A second pass in reverse gives its counts in reverse too.
///
/// Check it with:  ./run 24 --check-exercise
std::vector<bool> my_may_collide([[maybe_unused]] Projector& gpu,
                                 [[maybe_unused]] const Projector::Setting& setting,
                                 [[maybe_unused]] std::span<const ObjectId> objects) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
