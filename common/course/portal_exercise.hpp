#pragma once

#include "course/box_exercise.hpp"

namespace cull {

/// A flat convex polygon in the form in which its numbers can be made rounder one at a time.
struct TrialPortal {
  vec3 centre{0};
  vec2 half{1};
  vec2 turn{0};  ///< In degrees: about Y, and about its own width.
  int corners = 4;

  std::vector<vec3> polygon() const;
  Plane plane() const;
  bool valid() const { return half.x >= 0.3f && half.y >= 0.3f; }
  std::vector<float*> numbers() {
    return {&centre.x, &centre.y, &centre.z, &half.x, &half.y, &turn.x, &turn.y};
  }
};

TrialPortal random_portal(Random& random);
std::string describe(const TrialPortal& portal);

}  // namespace cull
