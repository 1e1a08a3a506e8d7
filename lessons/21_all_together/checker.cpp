#include "checker.hpp"

#include <fmt/ranges.h>
#include <algorithm>
#include <numeric>
#include <set>

namespace cull {

namespace {

struct Input {
  std::vector<StageCost> stages;
  float draw_price;

  float cost_of(std::span<const int> order) const {
    if (order.empty()) return draw_price;
    return stages[order[0]].price + stages[order[0]].keeps * cost_of(order.subspan(1));
  }

  /// Every beginning of every permutation.
  std::vector<int> best_order() const {
    std::vector<int> order(stages.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> best;
    do {
      for (std::size_t count = 1; count <= order.size(); ++count) {
        if (cost_of(std::span(order).first(count)) < cost_of(best))
          best.assign(order.data(), order.data() + count);
      }
    } while (std::ranges::next_permutation(order).found);
    return best;
  }
};

/// The best order as a row of bars: as wide as its price, and as high as the share that reaches it.
void draw_order(const Input& input, ExerciseResult& result) {
  Words stages;
  for (const auto& [price, keeps] : input.stages)
    stages.push_back(
        fmt::format("stage {} costs {:g} and keeps {:g}", stages.size(), price, keeps));
  result.input = fmt::format("{}; drawing costs {:g}", join(stages, "; "), input.draw_price);
  vec3 corner{0, input.draw_price / 2, 0};
  const auto add_bar = [&](float price, const std::string& name, Ink ink) {
    const std::array bar{corner.x * x_axis, (corner.x + price) * x_axis, corner + price * x_axis,
                         corner};
    result.sketch.fill(bar, {.ink = ink, .alpha = 0.5f});
    result.sketch.outline(bar, {.ink = ink});
    result.sketch.label(corner, name, ink);
    corner.x += price;
  };
  for (const int stage : input.best_order()) {
    add_bar(input.stages[stage].price, fmt::format("stage {}", stage), nth_ink(stage));
    corner.y *= input.stages[stage].keeps;
  }
  add_bar(input.draw_price, "drawing", Ink::kept);
}

}  // namespace

ExerciseResult check_best_order(
    const std::function<std::vector<int>(std::span<const StageCost>, float)>& answer) {
  return check(Exercise<Input>{
      .hard = {{{{1, 0.5f}}, 9},
               {{{5, 0.5f}}, 9},
               {{{1, 0.9f}, {2, 0.1f}}, 90},
               {{{9, 0.1f}, {1, 0.5f}}, 90},
               {{{1, 1}, {1, 0}}, 9}},
      .random =
          [](Random& random) {
            Input input{std::vector<StageCost>(1 + random.below(5)), random.uniform(1, 60)};
            for (StageCost& stage : input.stages)
              stage = {random.uniform(0.1f, 9), random.uniform(0, 1)};
            return input;
          },
      .fair =
          [](const Input& input) {
            return input.draw_price > 0 && std::ranges::all_of(input.stages, [](StageCost stage) {
                     return stage.price > 0 && stage.keeps >= 0 && stage.keeps <= 1;
                   });
          },
      .fault = [&](const Input& input) -> std::string {
        const std::vector<int> order = answer(input.stages, input.draw_price);
        const std::set<int> distinct(order.begin(), order.end());
        if (distinct.size() != order.size() ||
            (!order.empty() &&
             (*distinct.begin() < 0 || *distinct.rbegin() >= std::ssize(input.stages))))
          return fmt::format("{} names a stage twice, or one that does not exist.", order);
        const std::vector<int> best = input.best_order();
        if (input.cost_of(order) <= 1.0001f * input.cost_of(best)) return {};
        return fmt::format("Your order {} costs {:.4g}, and {} only {:.4g}.", order,
                           input.cost_of(order), best, input.cost_of(best));
      },
      .numbers =
          [](Input& input) {
            std::vector<float*> numbers{&input.draw_price};
            for (StageCost& stage : input.stages)
              numbers.insert(numbers.end(), {&stage.price, &stage.keeps});
            return numbers;
          },
      .illustrate = draw_order,
      .random_inputs = 500});
}

}  // namespace cull
