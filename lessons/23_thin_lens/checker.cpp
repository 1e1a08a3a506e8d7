#include "checker.hpp"

#include <algorithm>
#include <cmath>

namespace cull {

namespace {

struct Input {
  float radius;
  float focus;
  float slope;
  float depth;

  /// Where the line of sight from a point of the lens to the image's right edge is at some depth.
  vec3 along(float from, float z) const {
    return mix(vec3(from, 0, 0), vec3(slope * focus, 0, -focus), z / focus);
  }

  float best_point() const {
    float best = 0;
    for (int i = -8; i <= 8; ++i) {
      const float from = radius * static_cast<float>(i) / 8;
      if (along(from, depth).x > along(best, depth).x) best = from;
    }
    return best;
  }
};

}  // namespace

ExerciseResult check_sideways_reach(
    const std::function<float(float, float, float, float)>& answer) {
  return check(Exercise<Input>{
      .hard = {{1, 4, 1, 2}, {1, 4, 1, 4}, {1, 2, 1, 6}},
      .random =
          [](Random& random) {
            return Input{random.uniform(0.1f, 2), random.uniform(1, 20), random.uniform(0.2f, 2),
                         random.uniform(0.5f, 40)};
          },
      .fair =
          [](const Input& input) {
            return std::min({input.radius, input.focus, input.slope, input.depth}) >= 0.1f;
          },
      .fault = [&](const Input& input) -> std::string {
        const float expected = input.along(input.best_point(), input.depth).x;
        const float reach = answer(input.radius, input.focus, input.slope, input.depth);
        if (std::abs(reach - expected) < 1e-3f * (1 + expected)) return {};
        return fmt::format("You say {:.4g}, but it is {:.4g}, from the point {:g} of the lens.",
                           reach, expected, input.best_point());
      },
      .numbers =
          [](Input& input) {
            return std::vector{&input.radius, &input.focus, &input.slope, &input.depth};
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            result.input = fmt::format("radius {:g}, focus {:g}, slope {:g}, depth {:g}",
                                       input.radius, input.focus, input.slope, input.depth);
            const float end = 1.2f * std::max(input.focus, input.depth);
            Sketch& sketch = result.sketch;
            sketch.line(-input.radius * x_axis, input.radius * x_axis,
                        {.ink = Ink::cyan, .width = 4});
            sketch.dashes(vec3(0), -end * z_axis, {});
            for (const float from : {-input.radius, 0.0f, input.radius})
              sketch.line(from * x_axis, input.along(from, end), {.ink = Ink::focus});
            sketch.arrow(-input.depth * z_axis, input.along(input.best_point(), input.depth),
                         {.ink = Ink::kept, .width = 3});
            sketch.label(vec3(0), "lens", Ink::cyan);
            sketch.label(input.along(0, input.focus), "focus");
            sketch.label(-input.depth * z_axis, "depth", Ink::kept);
          }});
}

}  // namespace cull
