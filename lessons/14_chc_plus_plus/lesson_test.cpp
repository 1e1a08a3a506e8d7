#include "checker.hpp"
#include "mistakes.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

ExerciseResult checked(std::size_t (*group_size)(std::span<const HiddenNode>)) {
  return check_group_size([=](std::span<const float> chances) {
    std::vector<HiddenNode> nodes;
    for (const float chance : chances) nodes.push_back({chance});
    return group_size(nodes);
  });
}

TEST(Checker, WantsTheBestGroup) {
  EXPECT_EQ(checked(group_by_queries).status, ExerciseResult::Status::right);
  EXPECT_THAT(checked(group_by_short_formula).fault, HasSubstr("You say 1, which is worth 1"));
  EXPECT_EQ(checked([](auto nodes) { return nodes.size(); }).status, ExerciseResult::Status::wrong);
  EXPECT_THAT(checked([](auto nodes) { return nodes.size() + 1; }).fault,
              HasSubstr("must be from 1"));
}

}  // namespace
}  // namespace cull
