#include "culling/trace.hpp"

#include <algorithm>

#include "base/stopwatch.hpp"

namespace cull {

void Trace::record(std::initializer_list<Shape> shapes, Sentence sentence,
                   fmt::format_args values) const {
  Recording& recording = *recording_;
  const bool full = recording.steps.size() >= recording.limit;
  recording.overflowed |= full;
  if (full && (!recording.watched || (tree_ == nullptr && subject_ != recording.watched))) return;

  const Stopwatch stopwatch;
  std::vector<ObjectId> subjects;
  if (tree_ != nullptr) {
    tree_->gather(*subject_, subjects);
  } else if (subject_) {
    subjects.push_back(*subject_);
  }
  if (!full || std::ranges::count(subjects, recording.watched) > 0) {
    recording.steps.push_back(
        {fmt::vformat(sentence.format, values), sentence.where, shapes, std::move(subjects),
         *counters_, tree_ != nullptr ? subject_ : std::nullopt,
         recording.verdicts != nullptr ? recording.verdicts->drawn().size() : 0});
  }
  recording.ms += stopwatch.ms();
}

}  // namespace cull
