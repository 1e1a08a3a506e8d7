#include "checker.hpp"

#include <algorithm>
#include <cmath>

namespace cull {

namespace {

constexpr int most = 7;

/// The level is the lower left corner of a fixed grid, so that its size can be made smaller.
struct Input {
  vec2 size;
  std::array<float, std::size_t{most} * most> depths{};

  DepthLevel level() const {
    DepthLevel fine{ivec2(size)};
    for (int i = 0; i < fine.size.x * fine.size.y; ++i)
      fine.depths.push_back(depths[i / fine.size.x * most + i % fine.size.x]);
    return fine;
  }
};

Input random_level(Random& random) {
  Input input{{1 + random.below(most), 1 + random.below(most)}};
  for (float& depth : input.depths) depth = random.uniform(0, 1);
  return input;
}

/// Each fine texel goes to the coarse one that it lies under.
float farthest_under(const DepthLevel& fine, ivec2 coarse_size, ivec2 texel) {
  float farthest = 0;
  for (int i = 0; i < fine.size.x * fine.size.y; ++i) {
    const ivec2 under{i % fine.size.x, i / fine.size.x};
    if (min(under / 2, coarse_size - 1) == texel) farthest = std::max(farthest, fine.at(under));
  }
  return farthest;
}

void draw_level(const Input& input, ExerciseResult& result) {
  const DepthLevel fine = input.level();
  Words rows;
  for (int y = 0; y < fine.size.y; ++y) {
    Words row;
    for (int x = 0; x < fine.size.x; ++x) {
      const vec3 at(x, y, 0);
      const std::array square{at, at + x_axis, at + x_axis + y_axis, at + y_axis};
      row.push_back(fmt::format("{:g}", fine.at({x, y})));
      result.sketch.outline(square, {});
      result.sketch.fill(square, {.ink = Ink::occluded, .alpha = 0.8f * fine.at({x, y})});
      result.sketch.label(at + vec3(0.4f, 0.4f, 0), row.back());
    }
    rows.push_back("(" + join(row, ", ") + ")");
  }
  result.input =
      fmt::format("{}×{} texels, from row 0 up: {}", fine.size.x, fine.size.y, join(rows, ", "));
}

}  // namespace

ExerciseResult check_texel(const std::function<float(const DepthLevel&, ivec2, ivec2)>& answer) {
  return check(Exercise<Input>{
      .hard = {{{2, 2}, {0, 1}}, {{3, 2}, {0, 0, 1}}, {{1, 1}, {1}}},
      .random = random_level,
      .fair =
          [](const Input& input) {
            return input.size == floor(input.size) &&
                   input.size == clamp(input.size, 1.0f, float{most}) &&
                   std::ranges::all_of(input.depths,
                                       [](float depth) { return depth >= 0 && depth <= 1; });
          },
      .fault = [&](const Input& input) -> std::string {
        const DepthLevel fine = input.level();
        const ivec2 size = max(fine.size / 2, 1);
        for (int i = 0; i < size.x * size.y; ++i) {
          const ivec2 texel{i % size.x, i / size.x};
          const float depth = answer(fine, size, texel);
          if (const float expected = farthest_under(fine, size, texel); depth != expected)
            return fmt::format(
                "For texel ({}, {}) you say {:g}, but the farthest under it is {:g}.", texel.x,
                texel.y, depth, expected);
        }
        return {};
      },
      .numbers =
          [](Input& input) {
            std::vector<float*> numbers{&input.size.x, &input.size.y};
            for (float& depth : input.depths) numbers.push_back(&depth);
            return numbers;
          },
      .illustrate = draw_level,
      .random_inputs = 500});
}

}  // namespace cull
