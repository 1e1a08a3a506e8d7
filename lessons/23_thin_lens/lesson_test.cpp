#include "checker.hpp"
#include "depth_blur.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

TEST(Checker, WantsTheOppositeRimBehindTheFocus) {
  EXPECT_EQ(check_sideways_reach([](float radius, float focus, float slope, float depth) {
              return sideways_reach({2 * radius, focus}, slope, depth);
            }).status,
            ExerciseResult::Status::right);
  EXPECT_THAT(check_sideways_reach([](float radius, float focus, float slope, float depth) {
                return slope * depth + radius * (1 - depth / focus);
              }).fault,
              HasSubstr("from the point -"));
  EXPECT_EQ(check_sideways_reach([](float radius, float /*focus*/, float slope, float depth) {
              return slope * depth + radius;
            }).status,
            ExerciseResult::Status::wrong);
}

TEST(DepthBlur, SpreadsALightOnlyOutOfFocus) {
  Image image{21, 21, std::vector<std::uint8_t>(std::size_t{4} * 21 * 21)};
  constexpr std::size_t middle = std::size_t{4} * (10 * 21 + 10);
  image.rgba[middle] = 225;
  const Camera camera{.fov = 90, .z_near = 1};
  const std::vector<float> at_near(image.rgba.size() / 4, 0);
  EXPECT_EQ(blurred_by_depth(image, at_near, camera, {0.5f, 1}).rgba, image.rgba);
  const Image blurred = blurred_by_depth(image, at_near, camera, {0.5f, 2});
  EXPECT_EQ(blurred.rgba[middle], 25);
  EXPECT_EQ(blurred.rgba[middle + 4], 25);
}

}  // namespace
}  // namespace cull
