#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "geometry/frustum.hpp"
#include "scene/scene.hpp"

namespace cull {

/// Where a volume lies. Only `outside` and `inside` are promises: `intersecting` means "cannot
/// tell".
enum class Containment : std::uint8_t { outside, intersecting, inside };

/// Why an object was dropped, or how it was kept.
enum class Verdict : std::uint8_t {
  outside,
  occluded,
  beyond_portals,
  too_small,
  facing_away,
  intersecting,
  inside
};

inline bool is_kept(Verdict verdict) { return verdict >= Verdict::intersecting; }

/// What a culler decides in one frame. Every object starts as outside the frustum, so that a
/// hierarchy drops a subtree by not visiting it.
class Verdicts {
 public:
  explicit Verdicts(ObjectId count = 0) { reset(count); }

  void reset(ObjectId count) {
    verdicts_.assign(count, Verdict::outside);
    drawn_.clear();
    parts_.clear();
    rest_.reset();
  }

  /// Keeps the object unless it is outside. Keeping it again does not draw it again.
  void decide(ObjectId id, Containment containment) {
    if (containment == Containment::outside || is_kept(verdicts_[id])) return;
    verdicts_[id] = containment == Containment::inside ? Verdict::inside : Verdict::intersecting;
    drawn_.push_back(id);
  }

  /// For a culler that draws as it goes: an object that it draws twice is listed twice.
  void submit(ObjectId id) {
    verdicts_[id] = Verdict::inside;
    drawn_.push_back(id);
  }

  /// Keeps a run of the object's triangles, in place of all of them. Give runs in rising order.
  void keep_part(ObjectId id, TriangleRange range);
  /// Draws only these runs of an object that is kept.
  void trim(ObjectId id, std::span<const TriangleRange> runs) {
    parts_[id].assign(runs.begin(), runs.end());
  }
  /// Empty for an object that is drawn whole.
  std::span<const TriangleRange> parts_of(ObjectId id) const;
  using Parts = std::map<ObjectId, std::vector<TriangleRange>>;
  const Parts& parts() const { return parts_; }

  /// Gives another reason than the frustum for not keeping an object.
  void drop(ObjectId id, Verdict reason) {
    if (!is_kept(verdicts_[id])) verdicts_[id] = reason;
  }

  /// Gives the reason for all that lies in the frustum and is neither kept nor dropped, so that a
  /// culler need not visit what it hides. It takes effect in settle().
  void drop_the_rest(Verdict reason) { rest_ = reason; }
  /// After drop_the_rest(), tests each box against the frustum. It is no part of a culler's time.
  void settle(const Scene& scene, const Frustum& frustum);

  Verdict operator[](ObjectId id) const { return verdicts_[id]; }
  ObjectId size() const { return static_cast<ObjectId>(verdicts_.size()); }
  ObjectId count(Verdict verdict) const;

  /// In the order in which they were kept.
  const std::vector<ObjectId>& drawn() const { return drawn_; }

 private:
  std::vector<Verdict> verdicts_;
  std::vector<ObjectId> drawn_;
  Parts parts_;
  std::optional<Verdict> rest_;
};

std::uint64_t triangles_drawn(const Verdicts& verdicts, const Scene& scene);

/// "outside", "intersecting" or "inside".
const char* name_of(Containment containment);
/// A few words for a legend.
const char* name_of(Verdict verdict);

}  // namespace cull
