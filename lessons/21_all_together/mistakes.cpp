// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

namespace cull {

/// Right for the first stage, whose list is the whole scene, and for no other.
std::vector<ObjectId> kept_by_index(std::span<const ObjectId> objects, const Verdicts& stage) {
  std::vector<ObjectId> kept;
  for (ObjectId i = 0; i < objects.size(); ++i) {
    if (is_kept(stage[i])) kept.push_back(objects[i]);
  }
  return kept;
}

/// It brings back what an earlier stage has removed.
std::vector<ObjectId> kept_by_last_alone(std::span<const ObjectId> /*objects*/,
                                         const Verdicts& stage) {
  return stage.drawn();
}

}  // namespace cull
