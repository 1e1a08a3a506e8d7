// Everything in this file is wrong on purpose.

#include "mistakes.hpp"

namespace cull {

/// Spares hidden nodes their queries as it does visible leaves. But a wrong guess about a visible
/// leaf costs a draw, and one about a hidden node costs the picture.
void ChcThatAssumesHidden::queue_hidden(Walk& walk, Candidate node) {
  const int hidden_for = history[node.id].hidden_for;
  if (hidden_for == 0 || (marks.frame() + node.id) % walk.with.assumed_frames == 0)
    return ChcPlusPlus::queue_hidden(walk, node);
  walk.trace.about(tree, node.id)
      .step(show(tree[node.id].box), "Mistake: it was hidden, so assume that it still is.");
}

/// 1 / (2 − c) has lost the n. Each further node only lowers c, so the best group is always 1.
std::size_t group_by_short_formula(std::span<const HiddenNode> nodes) {
  std::size_t best_count = 1;
  float best_value = 0;
  float all_hidden = 1;
  for (std::size_t n = 1; n <= nodes.size(); ++n) {
    all_hidden *= nodes[n - 1].chance;
    if (const float value = 1 / (2 - all_hidden); value > best_value) {
      best_value = value;
      best_count = n;
    }
  }
  return best_count;
}

}  // namespace cull
