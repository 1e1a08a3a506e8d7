#include "checker.hpp"

#include <algorithm>
#include "course/portal_exercise.hpp"

namespace cull {

namespace {

struct Input {
  TrialPortal source;
  TrialPortal pass;
};

/// Each lies wholly on one side of the other, as two doors of a convex room do.
bool is_fair(const Input& input) {
  const auto is_clear_of = [](const TrialPortal& portal, const TrialPortal& other) {
    const float side = other.plane().distance(portal.centre) > 0 ? 1 : -1;
    return std::ranges::all_of(portal.polygon(), [&](vec3 corner) {
      return side * other.plane().distance(corner) > 0.3f;
    });
  };
  return input.source.valid() && input.pass.valid() && is_clear_of(input.source, input.pass) &&
         is_clear_of(input.pass, input.source);
}

/// On a plane beyond `pass`, the outline of all that lines through both can reach: the corners of
/// one, seen through those of the other.
std::vector<vec3> lit_patch(const Input& input) {
  Plane beyond = input.pass.plane();
  if (beyond.distance(input.source.centre) > 0) beyond = beyond.flipped();
  beyond.d += 3;
  std::vector<vec3> spots;
  for (const vec3& from : input.source.polygon()) {
    for (const vec3& through : input.pass.polygon())
      spots.push_back(
          mix(from, through,
              beyond.distance(from) / (beyond.distance(from) - beyond.distance(through))));
  }
  return convex_outline(spots, beyond.normal, 0.01f);
}

std::string fault_in(const std::vector<Plane>& planes, const Input& input) {
  const std::vector<vec3> patch = lit_patch(input);
  const vec3 middle = centre_of(patch);
  const auto is_cut_off = [&](vec3 point, float by) {
    return std::ranges::any_of(planes,
                               [&](const Plane& plane) { return !(plane.distance(point) <= by); });
  };
  for (const vec3& spot : patch) {
    if (is_cut_off(spot, 0.02f))
      return fmt::format("A line through both polygons reaches {}, but your planes cut that off.",
                         describe(spot));
  }
  for (std::size_t i = 0; i < patch.size(); ++i) {
    const vec3 spot = mix(middle, (patch[i] + patch[(i + 1) % patch.size()]) / 2.0f, 1.05f);
    if (!is_cut_off(spot, 0))
      return fmt::format("No line through both polygons reaches {}, but your {} planes keep it.",
                         describe(spot), planes.size());
  }
  return {};
}

}  // namespace

ExerciseResult check_separating_planes(
    const std::function<std::vector<Plane>(std::span<const vec3>, std::span<const vec3>)>& answer) {
  return check(Exercise<Input>{
      .hard = {{{}, {{0, 0, -4}}},
               {{}, {{0, 0, 4}}},
               {{}, {{3, 0, -4}}},
               {{}, {.centre = {0, 0, -4}, .corners = 3}}},
      .random =
          [](Random& random) {
            return Input{random_portal(random), random_portal(random)};
          },
      .fair = is_fair,
      .fault =
          [&](const Input& input) {
            return fault_in(answer(input.source.polygon(), input.pass.polygon()), input);
          },
      .numbers = [](Input& input) { return both(input.source.numbers(), input.pass.numbers()); },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            result.input =
                fmt::format("source {}; pass {}", describe(input.source), describe(input.pass));
            const auto draw = [&](const std::vector<vec3>& polygon, const char* name, Ink ink) {
              result.sketch.outline(polygon, {.ink = ink, .width = 3});
              result.sketch.label(centre_of(polygon), name, ink);
            };
            draw(input.source.polygon(), "source", Ink::lime);
            draw(input.pass.polygon(), "pass", Ink::violet);
            draw(lit_patch(input), "what lines can reach", Ink::kept);
          }});
}

}  // namespace cull
