#pragma once

#include "scene/scene.hpp"

namespace cull {

/// Replaces the studio's solids by a cloud of rings, crosses, bars and dice.
void make_cloud(Scene& scene);

/// Spins some objects about their centres, and sways them about their places. They pass through
/// each other.
class Tumbling {
 public:
  Tumbling() = default;
  explicit Tumbling(const Scene& scene);

  /// Sets the first `count` objects going, from the middle of the scene outwards. At time 0 they
  /// are at home.
  void move(Scene& scene, int count, double seconds);
  /// In rising order.
  const std::vector<ObjectId>& bodies() const { return bodies_; }

 private:
  struct Home {
    ObjectId id;
    mat4 transform;
    Sphere sphere;
  };
  std::vector<Home> homes_;
  std::vector<ObjectId> bodies_;
};

}  // namespace cull
