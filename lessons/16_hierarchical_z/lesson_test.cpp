#include <algorithm>
#include "checker.hpp"
#include "mistakes.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

ExerciseResult check_halver(DepthPyramid::Halver halve) {
  return check_texel(
      [=](const DepthLevel& fine, ivec2 /*size*/, ivec2 texel) { return halve(fine).at(texel); });
}

TEST(Checker, WantsTheFarthestAndTheOddRow) {
  EXPECT_EQ(check_halver(halved).status, ExerciseResult::Status::right);
  EXPECT_EQ(check_halver(halver_with(Mistake::nearest)).status, ExerciseResult::Status::wrong);
  EXPECT_THAT(check_halver(halver_with(Mistake::odd_row_dropped)).input, HasSubstr("3"));
}

}  // namespace
}  // namespace cull
