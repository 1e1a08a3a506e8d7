#include "checker.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

TEST(Checker, WantsMirrorsAndTheTransformHeeded) {
  EXPECT_EQ(check_faces_away([](const Facet& triangle, const mat4& transform, vec3 eye) {
              return faces_away(triangle, transformed(eye, inverse(transform)));
            }).status,
            ExerciseResult::Status::right);
  EXPECT_THAT(check_faces_away([](Facet triangle, const mat4& transform, vec3 eye) {
                for (vec3& corner : triangle) corner = transformed(corner, transform);
                return faces_away(triangle, eye);
              }).fault,
              HasSubstr("mirrors"));
  EXPECT_EQ(check_faces_away([](const Facet& triangle, const mat4& /*transform*/, vec3 eye) {
              return faces_away(triangle, eye);
            }).status,
            ExerciseResult::Status::wrong);
}

}  // namespace
}  // namespace cull
