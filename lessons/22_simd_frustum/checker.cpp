#include "checker.hpp"

#include <cmath>
#include "geometry/polygon.hpp"
#include "geometry/sampling.hpp"

namespace cull {

namespace {

/// One box in one lane. The other lanes hold points that are well inside.
struct Input {
  TrialBox box;
  vec3 normal;
  float d;
  float lane;

  Plane plane() const { return {normalize(normal), d}; }
};

}  // namespace

ExerciseResult check_outside_bits(
    const std::function<unsigned(const BoxGroup&, const Plane&)>& answer) {
  return check(Exercise<Input>{
      .hard = {{{{3, 0, 0}}, x_axis, 0, 0},
               {{{0, 0, 0}}, x_axis, 0, 0},
               {{{0, 0, 0}}, -x_axis, 0, 0},
               {{{0, -3, 0}}, -y_axis, 1, 15}},
      .random =
          [](Random& random) {
            return Input{random_box(random, 8), random_direction(random), random.uniform(-4, 4),
                         static_cast<float>(random.below(widest))};
          },
      .fair =
          [](const Input& input) {
            if (!input.box.valid() || length(input.normal) < 0.1f ||
                input.lane != std::floor(input.lane) || input.lane < 0 || input.lane >= widest)
              return false;
            const Plane plane = input.plane();
            return std::abs(plane.distance(input.box.centre) -
                            dot(abs(plane.normal), input.box.half)) > 0.01f;
          },
      .fault = [&](const Input& input) -> std::string {
        const Plane plane = input.plane();
        const vec3 inside = (plane.d - 5) * plane.normal;
        const auto lane = static_cast<unsigned>(input.lane);
        std::vector<Aabb> boxes(widest, {inside, inside});
        boxes[lane] = input.box.aabb();
        const unsigned expected =
            against(plane, boxes[lane]) == Containment::outside ? 1U << lane : 0;
        const unsigned bits = answer(BoxGroup(boxes), plane);
        return bits == expected
                   ? ""
                   : fmt::format("You say {:016b}, but it is {:016b}.", bits, expected);
      },
      .numbers =
          [](Input& input) {
            return both(input.box.numbers(),
                        {&input.normal.x, &input.normal.y, &input.normal.z, &input.d, &input.lane});
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            const Plane plane = input.plane();
            result.input = fmt::format(
                "in lane {:g} the box {}, and the others inside; n = {}, d = {:g}", input.lane,
                describe(input.box.aabb()), describe(plane.normal), plane.d);
            const vec3 foot = input.box.centre - plane.distance(input.box.centre) * plane.normal;
            const std::vector<vec3> square = square_in(plane, foot, length(input.box.half) + 1);
            result.sketch.outline(corners_of(input.box.aabb()), {.ink = Ink::wrong, .width = 3});
            result.sketch.fill(square, {.ink = Ink::focus, .alpha = 0.2f});
            result.sketch.outline(square, {.ink = Ink::focus});
            result.sketch.arrow(foot, foot + plane.normal, {.ink = Ink::focus, .width = 3});
          }});
}

}  // namespace cull
