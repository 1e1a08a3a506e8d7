#include "checker.hpp"

#include "geometry/plane.hpp"
#include "geometry/sampling.hpp"

namespace cull {

namespace {

struct Input {
  Facet own;
  vec3 eye;
  vec3 scale{1};
  float turn = 0;  ///< About Y, after the scale.
  vec3 offset{0};

  mat4 transform() const { return placement(offset, turn) * scaling(scale); }
  Facet placed() const {
    return {transformed(own[0], transform()), transformed(own[1], transform()),
            transformed(own[2], transform())};
  }

  /// The front is the side to which the transform carries a point in front of the triangle.
  Plane front() const {
    const auto [a, b, c] = placed();
    const Plane plane = plane_through(a, b, c);
    const vec3 before = own[0] + plane_through(own[0], own[1], own[2]).normal;
    return plane.distance(transformed(before, transform())) > 0 ? plane : plane.flipped();
  }
};

}  // namespace

ExerciseResult check_faces_away(
    const std::function<bool(const Facet&, const mat4&, vec3)>& answer) {
  constexpr Facet flat{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}};
  return check(Exercise<Input>{
      .hard = {{flat, {0, 0, 3}},
               {flat, {0, 0, -3}},
               {flat, {0, 0, 3}, {-1, 1, 1}},
               {flat, {0, 0, 3}, {1, 1, 1}, 0, {0, 0, 5}}},
      .random =
          [](Random& random) {
            return Input{
                {random_point(random, 2), random_point(random, 2), random_point(random, 2)},
                random_point(random, 8),
                random_point(random, 3),
                random.uniform(-180, 180),
                random_point(random, 4)};
          },
      .fair =
          [](const Input& input) {
            const auto [a, b, c] = input.own;
            return all(greaterThan(abs(input.scale), vec3(0.2f))) &&
                   length(cross(b - a, c - a)) > 0.3f &&
                   std::abs(input.front().distance(input.eye)) > 0.2f;
          },
      .fault = [&](const Input& input) -> std::string {
        const bool away = input.front().distance(input.eye) < 0;
        if (answer(input.own, input.transform(), input.eye) == away) return {};
        return fmt::format("The eye sees its {}, and you say otherwise.{}", away ? "back" : "front",
                           mirrors(input.transform()) ? " The transform mirrors." : "");
      },
      .numbers =
          [](Input& input) {
            std::vector<float*> numbers{&input.turn};
            for (vec3* v : {input.own.data(), &input.own[1], &input.own[2], &input.eye,
                            &input.scale, &input.offset})
              numbers = both(numbers, {&v->x, &v->y, &v->z});
            return numbers;
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            result.input = fmt::format(
                "the corners {}, {} and {}, scaled by {}, turned by {:g}° about Y and moved by {}; "
                "the eye {}",
                describe(input.own[0]), describe(input.own[1]), describe(input.own[2]),
                describe(input.scale), input.turn, describe(input.offset), describe(input.eye));
            const Facet placed = input.placed();
            const vec3 middle = (placed[0] + placed[1] + placed[2]) / 3.0f;
            result.sketch.outline(placed, {.ink = Ink::wrong, .width = 3});
            result.sketch.fill(placed, {.ink = Ink::wrong, .alpha = 0.3f});
            result.sketch.arrow(middle, middle + input.front().normal,
                                {.ink = Ink::kept, .width = 3});
            result.sketch.label(middle + input.front().normal, "front", Ink::kept);
            result.sketch.arrow(input.eye, middle, {.ink = Ink::focus});
            result.sketch.label(input.eye, "eye");
            for (std::size_t i = 0; i < placed.size(); ++i)
              result.sketch.label(placed[i], fmt::format("v{}", i));
          }});
}

}  // namespace cull
