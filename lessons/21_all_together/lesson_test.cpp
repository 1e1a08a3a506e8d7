#include <algorithm>
#include <numeric>
#include "checker.hpp"
#include "support/support.hpp"
#include "worth.hpp"

namespace cull {
namespace {

std::vector<int> sorted_by(std::span<const StageCost> stages, float limit,
                           float (*key)(StageCost)) {
  std::vector<int> order(stages.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int i) { return key(stages[i]) >= limit; });
  std::ranges::sort(order, {}, [&](int i) { return key(stages[i]); });
  return order;
}

float price_of_one(StageCost stage) { return stage.price / (1 - stage.keeps); }

TEST(Checker, WantsThePriceOfRemovingOneObject) {
  using Stages = std::span<const StageCost>;
  EXPECT_EQ(check_best_order([](Stages stages, float draw) {
              return sorted_by(stages, draw, price_of_one);
            }).status,
            ExerciseResult::Status::right);
  EXPECT_THAT(check_best_order([](Stages stages, float /*draw*/) {
                return sorted_by(stages, 1e30f, price_of_one);
              }).fault,
              HasSubstr("and [] only"));
  EXPECT_EQ(check_best_order([](Stages stages, float draw) {
              return sorted_by(stages, draw, [](StageCost s) { return s.price; });
            }).status,
            ExerciseResult::Status::wrong);
  EXPECT_THAT(
      check_best_order([](Stages /*stages*/, float /*draw*/) { return std::vector{7}; }).fault,
      HasSubstr("does not exist"));
}

TEST(Worth, RestsAStageThatDoesNotPayUntilTheCameraHasMoved) {
  Worth worth;
  EXPECT_FALSE(worth.should_run(10, 5, true));
  for (int run = 0; run < 3; ++run) {
    ASSERT_TRUE(worth.should_run(10, 100, true));
    worth.settle(10, 5);
  }
  for (int frame = 0; frame < 500; ++frame) ASSERT_FALSE(worth.should_run(10, 100, false));
  int frames = 1;
  while (!worth.should_run(10, 100, true) && frames < 1000) ++frames;
  EXPECT_EQ(frames, 90);
}

}  // namespace
}  // namespace cull
