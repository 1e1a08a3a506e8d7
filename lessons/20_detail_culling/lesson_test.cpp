#include "checker.hpp"
#include "mistakes.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

ExerciseResult check_estimate(float (*estimate)(const Sphere&, const Viewpoint&)) {
  return check_projected_radius(
      [=](const Sphere& sphere, vec3 eye, vec3 forward, float fov, float height) {
        return estimate(sphere, {{eye, eye + forward, fov}, height});
      });
}

TEST(Checker, WantsPixelsAndTheGuard) {
  EXPECT_EQ(check_estimate(projected_radius).status, ExerciseResult::Status::right);
  EXPECT_EQ(check_estimate(radius_on_near_plane).status, ExerciseResult::Status::wrong);
  EXPECT_THAT(check_estimate(radius_unguarded).fault, HasSubstr("infinity"));
}

}  // namespace
}  // namespace cull
